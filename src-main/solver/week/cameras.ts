import type { WeekProblem, WeekTask } from './problem.ts';

/** What a task does to the cameras that a team has with it. It places first, and then takes down. */
export interface Handling {
  placed: number;
  /** Taken down and fit to be placed at once. */
  reusable: number;
  /** The change in cameras held, of any kind. */
  heldChange: number;
  /** The change in the base's stock, once the team is back there. */
  stockChange: number;
}

export function handlingOf({ viaBase }: WeekProblem, task: WeekTask): Handling {
  const { kind, cameras = 1, broken = kind === 'replace' ? cameras : 0 } = task;
  const placed = kind === 'place' || kind === 'replace' ? cameras : 0;
  const taken = kind === 'collect' || kind === 'replace' ? cameras : 0;
  const working = Math.max(0, taken - broken);
  return {
    placed,
    reusable: viaBase ? 0 : working,
    heldChange: taken - placed,
    stockChange: working - placed,
  };
}
