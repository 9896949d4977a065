import { solveFile } from '../../app/solve/solve-file.ts';
import type { SearchOptions } from '../shared-options.ts';
import type { Terminal } from '../terminal.ts';

export async function run(
  [path]: [string],
  { timeLimit, seed }: SearchOptions,
  terminal: Terminal,
): Promise<void> {
  const solution = await solveFile(path, { timeLimit, seed }, terminal.job, terminal.warn);
  const { status, cost, lowerBound, routes, startLoads } = solution;
  terminal.print(JSON.stringify({ status, cost, lowerBound, routes, startLoads }));
}
