import type { Stop } from '../solver/stop.ts';
import { type JobSignal, shouldStop } from './job.ts';

/** How far a search that has found nothing yet may overrun. */
const GRACE_MILLISECONDS = 1_000;

/** Stops at `deadline`, in milliseconds since 1970, or when the job is asked to. */
export function untilDeadline(deadline: number, job: { signal: JobSignal }): Stop {
  return (_, bestCost) =>
    shouldStop(job) || Date.now() >= deadline + (bestCost === Infinity ? GRACE_MILLISECONDS : 0);
}
