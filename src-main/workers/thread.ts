import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type MessagePort, parentPort, Worker, workerData } from 'node:worker_threads';
import type { Progress } from '../../src-shared/api/endpoint.ts';
import { Cancelled, type Message, Refusal } from '../../src-shared/text/message.ts';
import { IS_BUILT, outsideArchive, ROOT } from '../installation.ts';
import { reasonFor } from './failure.ts';
import { isCancelled, type Job, type JobSignal } from './job.ts';
import { hasRoomFor, THREAD_BYTES } from './room.ts';

type Reply = { progress: Progress } | { result: unknown } | { refusal: Message };

/** How long a cancelled thread has to end by itself before it is ended. */
const GRACE_MILLISECONDS = 1_000;

/** V8 would set aside 512 MB for each thread's code, and a cap on memory counts all of it. */
const resourceLimits = { codeRangeSizeMb: 64 };

/** Where the program of a thread or a process is: in the source tree as it stands, or among the built files. */
export function threadEntry(sourcePath: string): URL {
  const built = join(outsideArchive(ROOT), 'out', 'main', `${basename(sourcePath, '.ts')}.js`);
  return pathToFileURL(IS_BUILT ? built : join(ROOT, 'src-main', sourcePath));
}

/** Runs one request in a new thread, which calls `serveThread`. A crash fails only this call. */
export function runThread(
  entry: URL,
  request: unknown,
  job: Job,
  transferList: MessagePort[] = [],
): Promise<unknown> {
  if (!hasRoomFor(THREAD_BYTES)) return Promise.reject(new Refusal('job.outOfMemory'));
  const worker = new Worker(entry, {
    workerData: { request, signal: job.signal },
    transferList,
    resourceLimits,
  });
  const { promise, resolve, reject } = Promise.withResolvers<unknown>();
  let warned = false;
  const watch = setInterval(() => {
    if (warned) void worker.terminate();
    warned = isCancelled(job);
  }, GRACE_MILLISECONDS);

  worker.on('message', (reply: Reply) => {
    if ('progress' in reply) job.report(reply.progress);
    else if ('result' in reply) resolve(reply.result);
    else if (isCancelled(job)) reject(new Cancelled());
    else reject(new Refusal(reply.refusal.key, reply.refusal.values));
  });
  worker.on('error', reject);
  worker.on('exit', (code) => {
    reject(isCancelled(job) ? new Cancelled() : new Error(`a thread ended with code ${code}`));
  });
  return promise.finally(() => {
    clearInterval(watch);
    void worker.terminate();
  });
}

/** The other end of `runThread`. */
export async function serveThread<Request>(
  answer: (request: Request, job: Job) => unknown,
): Promise<void> {
  const { request, signal } = workerData as { request: Request; signal: JobSignal };
  const send = (reply: Reply): void => parentPort?.postMessage(reply);
  try {
    send({ result: await answer(request, { signal, report: (progress) => send({ progress }) }) });
  } catch (error) {
    send({ refusal: reasonFor(error) });
  }
}
