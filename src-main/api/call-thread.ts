// Answers the calls that are not jobs. It lasts, so what their modules remember is there next time.
import { parentPort } from 'node:worker_threads';
import { takeTurns } from '../../src-shared/take-turns.ts';
import { Refusal, say } from '../../src-shared/text/message.ts';
import { BUSY_MILLISECONDS, untilWritable } from '../store/connection.ts';
import { exchangeCalls } from '../workers/calls.ts';
import { quietJob } from '../workers/job.ts';
import type { ThreadCalls } from './call-threads.ts';
import { findRoute } from './find-route.ts';
import { parseInput } from './parse-input.ts';
import { refusalReply, replyWith } from './reply.ts';
import { answerRoute } from './route.ts';

const inTurn = takeTurns();

/** Commands keep their order, and queries go past one that waits for a job to finish saving. */
function whenWritable(path: string, command: () => Promise<unknown>): Promise<unknown> {
  const deadline = Date.now() + BUSY_MILLISECONDS;
  return inTurn(() => untilWritable(path, deadline).then(command));
}

exchangeCalls(parentPort!, {
  async answer({ name, body, projectPath, uploadFolder }) {
    const route = await findRoute(name);
    if (!route) return refusalReply(say('api.stale'), 404);
    const input = parseInput(body, route.endpoint.input);
    if (!projectPath) throw new Refusal('workspace.noProject');
    const places = { projectPath, uploadFolder };
    if (route.endpoint.job) return { job: { name, input, ...places } };
    const run = (): Promise<unknown> => answerRoute(route, input, places, { job: quietJob() });
    return replyWith(await (route.endpoint.changes ? whenWritable(projectPath, run) : run()));
  },
} satisfies ThreadCalls);
