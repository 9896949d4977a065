/** The modules whose exports can run in a thread. Each takes `(input, job)`. */
export const TASK_MODULES = {
  terrain: () => import('./tasks/terrain.ts'),
  solver: () => import('./tasks/solver.ts'),
  week: () => import('./tasks/week.ts'),
  season: () => import('./tasks/season.ts'),
  stability: () => import('./tasks/stability.ts'),
  patrol: () => import('./tasks/patrol.ts'),
};

export type TaskModuleName = keyof typeof TASK_MODULES;
export type TaskModule<Name extends TaskModuleName> = Awaited<
  ReturnType<(typeof TASK_MODULES)[Name]>
>;

export interface TaskRequest {
  module: TaskModuleName;
  task: string;
  input: unknown;
}
