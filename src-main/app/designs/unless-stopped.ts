import { Cancelled } from '../../../src-shared/text/message.ts';
import { type Job, newSignal, requestCancel, shouldStop } from '../../workers/job.ts';

const LOOK_MILLISECONDS = 100;

/**
 * For work that is worth nothing half done, as a search that is cut short makes its design look dear.
 * Stop cancels it, and gives undefined.
 */
export async function unlessStopped<Result>(
  { signal, report }: Job,
  work: (job: Job) => Promise<Result>,
): Promise<Result | undefined> {
  if (shouldStop({ signal })) return undefined;
  const inner = { signal: newSignal(), report };
  const look = setInterval(() => {
    if (shouldStop({ signal })) requestCancel(inner.signal);
  }, LOOK_MILLISECONDS);
  try {
    return await work(inner);
  } catch (error) {
    if (error instanceof Cancelled) return undefined;
    throw error;
  } finally {
    clearInterval(look);
  }
}
