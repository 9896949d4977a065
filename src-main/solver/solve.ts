import { solveOneRoute } from './one-route.ts';
import type { Outcome, Problem, SolveOptions } from './problem.ts';
import { solveTeams } from './teams/solve-teams.ts';

/** The one entry point. It returns as soon as the outcome is proven, or when `stop` says so. */
export function solve(problem: Problem, options: SolveOptions): Outcome {
  return (problem.teams ?? 1) > 1 ? solveTeams(problem, options) : solveOneRoute(problem, options);
}
