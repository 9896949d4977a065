import { Refusal } from '../../../src-shared/text/message.ts';
import { sharedCells } from '../../terrain/grid.ts';
import type { Job } from '../../workers/job.ts';
import { hasRoomFor, THREAD_BYTES } from '../../workers/room.ts';
import { runTask, THREAD_COUNT } from '../../workers/run-task.ts';
import * as tasks from '../../workers/tasks/terrain.ts';

type TerrainTasks = typeof tasks;

/** Up to this many nodes in all, the searches are over before a thread would have started. */
const NODES_WITHOUT_THREADS = 4_000_000;

/** Each thread has its own ticks for every node, so the largest grids get fewer threads. */
const MOST_NODES_IN_THREADS = 80_000_000;

/** Left for the caller's heap to grow into, since V8 ends the process when that fails. */
const HEAP_BYTES = 24 * 2 ** 20;

/** None if the caller had better search itself. */
function threadsFor(nodeCount: number, searches: number): number {
  if (nodeCount * searches <= NODES_WITHOUT_THREADS) return 0;
  let count = Math.min(
    THREAD_COUNT,
    searches,
    Math.max(1, Math.floor(MOST_NODES_IN_THREADS / nodeCount)),
  );
  while (count > 0 && !hasRoomFor(count * (THREAD_BYTES + 4 * nodeCount))) count--;
  if (count === 0 && !hasRoomFor(HEAP_BYTES + 4 * nodeCount)) throw new Refusal('job.outOfMemory');
  return count;
}

/** Shares a task's searches between threads, and gives what each thread returned. */
export async function runSearches<Name extends keyof TerrainTasks>(
  name: Name,
  request: Omit<Parameters<TerrainTasks[Name]>[0], 'counters'>,
  job: Job,
): Promise<ReturnType<TerrainTasks[Name]>[]> {
  const input = { ...request, counters: sharedCells(Int32Array, 2) };
  const { network, orders } = request;
  if (orders.length === 0) return [];
  const count = threadsFor(network.nodeCount, orders.length);
  if (count === 0) return [tasks[name](input as never, job) as ReturnType<TerrainTasks[Name]>];
  const threads = Array.from({ length: count }, () =>
    runTask('terrain', name, input as never, job as never),
  );
  const results = [];
  const outcomes = await Promise.allSettled(threads);
  for (const outcome of outcomes) {
    if (outcome.status === 'fulfilled') results.push(outcome.value);
    else if (!hadNoRoom(outcome.reason) || outcomes.every(({ status }) => status === 'rejected')) {
      throw outcome.reason;
    }
  }
  return results as ReturnType<TerrainTasks[Name]>[];
}

/** Such a thread has taken no order, and left its share to the others. */
function hadNoRoom(error: unknown): boolean {
  return error instanceof Refusal && error.reason.key === 'walking.outOfMemory';
}
