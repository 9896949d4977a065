import { Hono } from 'hono';
import type { Workspace } from '../app/workspace/workspace.ts';
import { CallThreads } from './call-threads.ts';
import type { Desktop } from './engine-calls.ts';
import { Jobs } from './jobs.ts';
import { replyWith, respond, respondToFailure } from './reply.ts';
import { appendToUpload } from './uploads.ts';
import { workspaceRoutes } from './workspace-routes.ts';

export interface Api {
  fetch(request: Request): Response | Promise<Response>;
  /** Ends the jobs and closes the project. */
  close(): Promise<void>;
}

const reply = (output: unknown): Response => respond(replyWith(output));

/** Everything under /api. Whatever reads or changes the open project is handed to a thread. */
export function createApi(workspace: Workspace, uploadFolder: string, desktop?: Desktop): Api {
  const threads = new CallThreads();
  const jobs = new Jobs();
  const systemProxy = async (url: string): Promise<string> =>
    (await desktop?.systemProxy(url)) ?? 'DIRECT';
  const app = new Hono();

  app.onError(respondToFailure);
  app.route('/api', workspaceRoutes(workspace, uploadFolder, desktop));

  app.post('/api/uploads/:batch/:name', async ({ req }) => {
    const upload = `${req.param('batch')}/${req.param('name')}`;
    await appendToUpload(uploadFolder, upload, new Uint8Array(await req.arrayBuffer()));
    return reply(upload);
  });

  app.get('/api/jobs/:id', async ({ req }) => reply(await jobs.status(req.param('id'))));
  app.get('/api/jobs/:id/result', async ({ req }) => reply(await jobs.takeResult(req.param('id'))));
  app.post('/api/jobs/:id/stop', ({ req }) => reply(jobs.stop(req.param('id'))));
  app.post('/api/jobs/:id/cancel', ({ req }) => reply(jobs.cancel(req.param('id'))));

  app.post('/api/:subject/:action', async ({ req }) => {
    const name = `${req.param('subject')}/${req.param('action')}`;
    const body = await req.text();
    const { projectPath } = workspace;
    const outcome = await threads.answer({ name, body, projectPath, uploadFolder });
    return 'job' in outcome ? reply(jobs.start(outcome.job, { systemProxy })) : respond(outcome);
  });

  return {
    fetch: (request) => app.fetch(request),
    async close() {
      // First the jobs, for which a command may be waiting.
      await jobs.cancelAll();
      await threads.close();
      workspace.close();
    },
  };
}
