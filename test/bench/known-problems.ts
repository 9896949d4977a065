import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../src-main/installation.ts';
import { NO_LEG, type Problem } from '../../src-main/solver/model/problem.ts';
import { matrixOf } from '../solver/problems.ts';

const SHARED = join(ROOT, '..', 'shared');
const TOURS = join(SHARED, 'data', 'tours');

/** A problem that is not in the repository, with its best known cost. Undefined if it is not at hand. */
export async function knownProblem(file: string) {
  if (!existsSync(TOURS)) return void console.log(`      skipped ${file}: not in ${TOURS}`);
  const { readProblem } = await import(
    pathToFileURL(join(SHARED, 'acceptance', 'lib', 'problems.mjs')).href
  );
  const { times, ...rules } = readProblem(join(TOURS, file));
  const matrix = matrixOf(times.length, (from, to) => times[from][to] ?? NO_LEG);
  const rows = readFileSync(join(TOURS, 'best-known.csv'), 'utf8').split('\n');
  const best = Number(rows.find((row) => row.startsWith(`${file},`))!.split(',')[1]);
  return { problem: { ...rules, ...matrix } as Problem, best };
}
