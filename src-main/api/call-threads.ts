import { Worker } from 'node:worker_threads';
import { Refusal } from '../../src-shared/text/message.ts';
import { exchangeCalls, type Remote } from '../workers/calls.ts';
import { threadEntry } from '../workers/thread.ts';
import type { JobRequest } from './jobs.ts';
import type { PlainReply } from './reply.ts';

interface EndpointCall {
  name: string;
  body: string;
  projectPath: string | null;
  uploadFolder: string;
}

/** The call of a job is only checked, and comes back to be started. */
type CallOutcome = PlainReply | { job: JobRequest };

export interface ThreadCalls {
  answer(call: EndpointCall): Promise<CallOutcome>;
}

/**
 * A call goes to the first thread whose pattern it fits. Tiles come by the dozen, and keep the
 * heights in memory. Every screen waits for the basics. The rest share the survey, which is slow
 * to work out after a large change, and all commands are among them.
 */
const LANES = [/^map\//, /^(project\/summary|sites\/list)$/, /^/];

/** The threads of `call-thread.ts`. One that has crashed is started again for the next call. */
export class CallThreads {
  readonly #threads = new Map<RegExp, { worker: Worker; remote: Remote<ThreadCalls> }>();
  readonly #unanswered = new Set<Promise<unknown>>();

  /** They load while the page does. */
  constructor() {
    for (const lane of LANES) this.#start(lane);
  }

  answer(call: EndpointCall): Promise<CallOutcome> {
    const lane = LANES.find((pattern) => pattern.test(call.name))!;
    const outcome = (this.#threads.get(lane)?.remote ?? this.#start(lane)).answer(call);
    this.#unanswered.add(outcome);
    return outcome.finally(() => this.#unanswered.delete(outcome));
  }

  /** A change that has been asked for is still saved. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#unanswered);
    await Promise.all([...this.#threads.values()].map(({ worker }) => worker.terminate()));
  }

  #start(lane: RegExp): Remote<ThreadCalls> {
    // The GeoTIFF library fails to load in a thread that has no `workerData`.
    const worker = new Worker(threadEntry('api/call-thread.ts'), { workerData: {} });
    const lost = new Promise<never>((_, reject) => {
      let cause: Error | undefined;
      worker.on('error', (error: Error) => (cause = error));
      worker.on('exit', () => {
        this.#threads.delete(lane);
        reject(cause ?? new Refusal('api.interrupted'));
      });
    });
    const remote = exchangeCalls<ThreadCalls>(worker, {}, lost);
    this.#threads.set(lane, { worker, remote });
    return remote;
  }
}
