import { availableParallelism } from 'node:os';
import type { Job } from './job.ts';
import type { TaskModule, TaskModuleName } from './task-modules.ts';
import { runThread, threadEntry } from './thread.ts';

type InputOf<Task> = Task extends (input: infer Input, job: never) => unknown ? Input : never;
type OutputOf<Task> = Task extends (...args: never[]) => infer Output ? Awaited<Output> : never;
type JobOf<Task> = Task extends (input: never, job: Job<infer Draft>) => unknown ? Job<Draft> : Job;

/** How many threads one job keeps busy. Each has its own working memory, hence the cap. */
export const THREAD_COUNT = Math.min(availableParallelism(), 4);

/** Runs an export of `tasks/<module>.ts` in a thread. Input is copied, except shared buffers. */
export function runTask<Name extends TaskModuleName, Task extends keyof TaskModule<Name>>(
  module: Name,
  task: Task,
  input: InputOf<TaskModule<Name>[Task]>,
  job: JobOf<TaskModule<Name>[Task]>,
): Promise<OutputOf<TaskModule<Name>[Task]>> {
  const result = runThread(threadEntry('workers/task-thread.ts'), { module, task, input }, job);
  return result as Promise<OutputOf<TaskModule<Name>[Task]>>;
}
