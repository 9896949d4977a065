import type { WeekProblem } from './problem.ts';

/** Something to be done once: a lone task, or any one task of a group. */
export interface Need {
  tasks: number[];
  /** The needs that must come earlier, and later. */
  earlier: number[];
  later: number[];
}

export interface Needs {
  needs: Need[];
  /** For each task. */
  needOf: Int32Array;
}

export function needsOf({ tasks, oneOf = [], before = [] }: WeekProblem): Needs {
  const grouped = new Set(oneOf.flat());
  const alone = [...tasks.keys()].filter((task) => !grouped.has(task)).map((task) => [task]);
  const needs = [...alone, ...oneOf]
    .filter((members) => members.length > 0)
    .map((members): Need => ({ tasks: members, earlier: [], later: [] }));
  const needOf = new Int32Array(tasks.length);
  needs.forEach((need, index) => need.tasks.forEach((task) => (needOf[task] = index)));
  for (const [first, second] of before) {
    needs[needOf[first]!]!.later.push(needOf[second]!);
    needs[needOf[second]!]!.earlier.push(needOf[first]!);
  }
  return { needs, needOf };
}
