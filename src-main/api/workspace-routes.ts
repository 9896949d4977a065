import { Hono } from 'hono';
import type { z } from 'zod';
import type { Endpoint } from '../../src-shared/api/endpoint.ts';
import { workspaceApi } from '../../src-shared/api/workspace.ts';
import { Refusal } from '../../src-shared/text/message.ts';
import type { Workspace } from '../app/workspace/workspace.ts';
import type { Desktop } from './engine-calls.ts';
import { parseInput } from './parse-input.ts';
import { uploadPath } from './uploads.ts';

/** The calls that need no open project. */
export function workspaceRoutes(
  workspace: Workspace,
  uploadFolder: string,
  desktop?: Desktop,
): Hono {
  const routes = new Hono();

  function on<Input extends z.ZodType, Output>(
    { name, input }: Endpoint<Input, Output>,
    answer: (input: z.output<Input>) => NoInfer<Output> | Promise<NoInfer<Output>>,
  ): void {
    routes.post(`/${name}`, async ({ req }) =>
      Response.json((await answer(parseInput(await req.text(), input))) ?? null),
    );
  }

  on(workspaceApi.state, () => ({ ...workspace.state(), hasDialogs: desktop !== undefined }));
  on(workspaceApi.setPreferences, (preferences) => workspace.setPreferences(preferences));
  on(workspaceApi.restore, ({ name }) => workspace.restore(name));
  on(workspaceApi.close, () => workspace.close());
  on(workspaceApi.openExample, ({ example }) => workspace.openExample(example));
  on(workspaceApi.openUpload, ({ upload }) =>
    workspace.openCopyOf(uploadPath(uploadFolder, upload)),
  );
  on(workspaceApi.open, ({ path }) => {
    const { projects, missing } = workspace.state();
    const isListed = [...projects, ...missing].some((project) => project.path === path);
    if (!isListed) throw new Refusal('project.missing', { file: path });
    workspace.open(path);
  });
  on(workspaceApi.openWithDialog, async () => {
    const path = await desktop?.chooseProject(workspace.folder);
    if (path) workspace.open(path);
  });
  on(workspaceApi.create, async ({ name }) => {
    const suggested = workspace.pathFor(name);
    const path = desktop ? await desktop.placeProject(suggested) : suggested;
    if (path) workspace.create(path);
  });
  return routes;
}
