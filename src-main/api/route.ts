import type { z } from 'zod';
import type { Endpoint } from '../../src-shared/api/endpoint.ts';
import { withProject } from '../store/open-project.ts';
import type { Project } from '../store/project.ts';
import type { Job } from '../workers/job.ts';
import { uploadPath } from './uploads.ts';

export interface RouteContext<Draft = unknown> {
  project: Project;
  job: Job<Draft>;
  /** The path of a file that the user sent. Files that were sent together share a folder. */
  uploadPath: (upload: string) => string;
  /** The way to an address, as a proxy script would give it. Only the window knows the system's. */
  systemProxy?: (url: string) => Promise<string>;
}

export interface RoutePlaces {
  projectPath: string;
  uploadFolder: string;
}

export interface ApiRoute {
  endpoint: Endpoint;
  /** `input` has passed the endpoint's schema. */
  answer(input: unknown, context: RouteContext): unknown;
}

export function route<Input extends z.ZodType, Output, Draft>(
  endpoint: Endpoint<Input, Output, Draft>,
  answer: (
    input: z.output<Input>,
    context: RouteContext<Draft>,
  ) => NoInfer<Output> | Promise<NoInfer<Output>>,
): ApiRoute {
  return { endpoint, answer };
}

/** A connection for each call: the idle app holds no lock, and the file is whole for copying. */
export function answerRoute(
  route: ApiRoute,
  input: unknown,
  { projectPath, uploadFolder }: RoutePlaces,
  given: Pick<RouteContext, 'job' | 'systemProxy'>,
): Promise<unknown> {
  return withProject(projectPath, (project) =>
    route.answer(input, {
      ...given,
      project,
      uploadPath: (upload) => uploadPath(uploadFolder, upload),
    }),
  );
}
