import { Random } from '../../solver/random.ts';
import type { Effort } from './effort.ts';
import { obstaclesOf } from './obstacles.ts';
import { strataOf } from './orders.ts';
import type { SeasonProblem, UnservedReason } from './problem.ts';

/** What the steps of a season's search share. */
export interface Search {
  problem: SeasonProblem;
  effort: Effort;
  /** For each site, what rules it out, if anything does. */
  obstacles: (UnservedReason | undefined)[];
  /** The sites that can be served at all. */
  served: number[];
  /** Empty unless the season is spread. */
  strata: number[][];
  random: Random;
}

export function searchOf(problem: SeasonProblem, effort: Effort, seed: number): Search {
  const obstacles = obstaclesOf(problem, effort);
  const served = obstacles.flatMap((obstacle, site) => (obstacle ? [] : site));
  const strata = problem.spread ? strataOf(problem, effort, served) : [];
  return { problem, effort, obstacles, served, strata, random: new Random(seed) };
}
