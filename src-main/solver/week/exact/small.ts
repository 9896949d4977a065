import type { Model } from '../model.ts';
import type { WeekProblem } from '../problem.ts';

const MOST_TASKS = 12;

/** The tasks of a small week, numbered as the bits of a set. */
export interface Small {
  tasks: number[];
  /** For each, the tasks that it cannot follow: itself, its group, and those that wait for it. */
  notAfter: number[];
  /** Whether any two teams could swap their weeks. */
  areTeamsAlike: boolean;
  /** The tasks of a set with the rest of their groups. */
  met(set: number): number;
  /** Whether what a day's set waits for is in it, or in `before`. */
  isInTurn(set: number, before: number): boolean;
  placedBy(set: number): number;
  weightOf(set: number): number;
}

/** Undefined where the week is too large, or has rules that the exact method does not cover. */
export function smallWeek(model: Model): Small | undefined {
  const { problem, slots, needs, needOf } = model;
  const tasks = needs.flatMap((need) => need.tasks);
  const isPlain = slots.every(({ drive, start, pinned }) => !drive && !start && !pinned?.length);
  const isPriced = model.hasDoses || problem.earlier?.changeSeconds;
  if (tasks.length > MOST_TASKS || !isPlain || isPriced) return undefined;

  const all = 2 ** tasks.length - 1;
  const bitsOf = (some: number[]): number =>
    tasks.reduce((set, task, bit) => (some.includes(needOf[task]!) ? set | (1 << bit) : set), 0);
  const table = (join: (rest: number, task: number) => number): ((set: number) => number) => {
    const values = new Float64Array(all + 1);
    for (let set = 1; set <= all; set++) {
      values[set] = join(values[set & (set - 1)]!, tasks[31 - Math.clz32(set & -set)]!);
    }
    return (set) => values[set & all]!;
  };
  const met = table((rest, task) => rest | bitsOf([needOf[task]!]));
  const awaited = table((rest, task) => rest | bitsOf(needs[needOf[task]!]!.earlier));
  return {
    tasks,
    notAfter: tasks.map((task) => bitsOf([needOf[task]!, ...needs[needOf[task]!]!.later])),
    areTeamsAlike: areTeamsAlike(problem),
    met,
    isInTurn: (set, before) => (awaited(set) & ~met(set | before)) === 0,
    placedBy: table((rest, task) => rest + model.handlings[task]!.placed),
    weightOf: table((rest, task) => rest + model.weights[needOf[task]!]!),
  };
}

function areTeamsAlike({ teams, tasks, pinnedDays = [] }: WeekProblem): boolean {
  const kinds = teams.map(({ carry, pace = 1, daySeconds }) => [carry, pace, ...daySeconds].join());
  return new Set(kinds).size === 1 && pinnedDays.length === 0 && !tasks.some(({ pin }) => pin);
}
