import { type CallPort, exchangeCalls } from '../workers/calls.ts';
import { serveThread } from '../workers/thread.ts';
import { findRoute } from './find-route.ts';
import type { JobHost, JobRequest } from './jobs.ts';
import { answerRoute } from './route.ts';

await serveThread(async (request: JobRequest & { port: CallPort }, job) => {
  const { systemProxy } = exchangeCalls<JobHost>(request.port, {});
  const route = (await findRoute(request.name))!;
  return answerRoute(route, request.input, request, { job, systemProxy });
});
