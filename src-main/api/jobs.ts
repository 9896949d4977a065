import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import type { JobStatus } from '../../src-shared/api/endpoint.ts';
import { Refusal } from '../../src-shared/text/message.ts';
import { exchangeCalls } from '../workers/calls.ts';
import { type Job, type JobSignal, newSignal, requestCancel, requestStop } from '../workers/job.ts';
import { runThread, threadEntry } from '../workers/thread.ts';
import type { RouteContext, RoutePlaces } from './route.ts';

export interface JobRequest extends RoutePlaces {
  name: string;
  input: unknown;
}

/** What a job's thread can ask of the thread that started it. */
export type JobHost = Required<Pick<RouteContext, 'systemProxy'>>;

interface StartedJob {
  signal: JobSignal;
  status: JobStatus;
  result: Promise<unknown>;
  ended: Promise<void>;
}

const POLL_MILLISECONDS = 200;
/** How long a result waits for a page that may have been closed. */
const KEEP_MILLISECONDS = 600_000;
/** Tells a job of this engine from one that ended with the engine before it. */
const OWN_MARK = `${process.pid}-`;

/** The running jobs. Pages poll them, as Electron's `protocol.handle` passes no abort signal. */
export class Jobs {
  readonly #jobs = new Map<string, StartedJob>();

  start(request: JobRequest, host: JobHost): string {
    const id = OWN_MARK + randomUUID();
    const signal = newSignal();
    const status: JobStatus = { finished: false, progress: {} };
    const job: Job = {
      signal,
      report: (progress) => (status.progress = { draft: status.progress.draft, ...progress }),
    };
    const { port1, port2: port } = new MessageChannel();
    exchangeCalls(port1, host);
    const result = runThread(threadEntry('api/job-thread.ts'), { ...request, port }, job, [port]);
    const finish = (): void => {
      port1.close();
      status.finished = true;
      setTimeout(() => this.#jobs.delete(id), KEEP_MILLISECONDS).unref();
    };
    this.#jobs.set(id, { signal, status, result, ended: result.then(finish, finish) });
    return id;
  }

  /** Answers when the job ends, or after a moment if it does not. */
  async status(id: string): Promise<JobStatus> {
    const job = this.#find(id);
    await Promise.race([job.ended, sleep(POLL_MILLISECONDS)]);
    return job.status;
  }

  takeResult(id: string): Promise<unknown> {
    return this.#find(id).result.finally(() => this.#jobs.delete(id));
  }

  stop(id: string): void {
    const job = this.#jobs.get(id);
    if (job) requestStop(job.signal);
  }

  cancel(id: string): void {
    const job = this.#jobs.get(id);
    if (job) requestCancel(job.signal);
  }

  /** Resolves once no job has the project open. */
  async cancelAll(): Promise<void> {
    const jobs = [...this.#jobs.values()];
    for (const job of jobs) requestCancel(job.signal);
    await Promise.all(jobs.map((job) => job.ended));
  }

  #find(id: string): StartedJob {
    const job = this.#jobs.get(id);
    if (!job) throw new Refusal(id.startsWith(OWN_MARK) ? 'api.stale' : 'api.interrupted');
    return job;
  }
}
