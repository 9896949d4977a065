import { solveOneRoute } from './one-route.ts';
import type { Outcome, Problem, SolveOptions } from './problem.ts';

/** The one entry point. It returns as soon as the outcome is proven, or when `stop` says so. */
export function solve(problem: Problem, options: SolveOptions): Outcome {
  return solveOneRoute(problem, options);
}
