// The time matrix after one edit of the map, beside the first search of the same ground. Each time
// includes loading the ground and building its network.
import assert from 'node:assert/strict';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { Random } from '../../src-main/solver/random.ts';
import { putFeatures } from '../../src-main/store/area-features.ts';
import type { Project } from '../../src-main/store/project.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import type { NewFeature } from '../../src-shared/terrain/area.ts';
import { at, CELL, line, point, projectOn } from '../walking/fixtures.ts';
import { landscape } from './landscape.ts';
import { report, timed } from './measure.ts';

/** A river, and two trails that bridge it. */
const mapOf = (side: number) => [
  line('waterway', [0.4 * side, -50], [0.4 * side, side + 50]),
  ...[0.25, 0.7].map((share) => line('trail', [0, share * side], [side, share * side])),
];

function editsOf(side: number): Record<string, NewFeature> {
  const [x, y] = [0.6 * side, 0.25 * side];
  return {
    'a trail of 2 km that leaves another': line('trail', [x, y], [x + 1600, y + 1200]),
    'a ford': point('ford', [0.4 * side, 0.5 * side]),
    'a barrier of 2 km': line('barrier', [x, 2 * y], [x + 2000, 2 * y]),
  };
}

async function editOn(size: number, count: number) {
  const side = size * CELL;
  const random = new Random(1);
  const places = Array.from({ length: count }, () =>
    at([side * random.next(), side * random.next()]),
  );
  const matrixOf = (project: Project) => timed(() => walkingTimes(project, places, {}, quietJob()));
  const project = projectOn({ size, ...landscape, features: mapOf(side) });
  const first = await matrixOf(project);
  report(`${count} sites on ${size ** 2 / 1e6} million cells`, `${first.seconds.toFixed(2)} s`);

  let last = first.result;
  for (const [what, feature] of Object.entries(editsOf(side))) {
    putFeatures(project, [feature]);
    const { result, seconds } = await matrixOf(project);
    const changed = result.seconds.filter((time, leg) => time !== last.seconds[leg]).length;
    const share = seconds / first.seconds;
    report(
      `  after ${what}`,
      `${seconds.toFixed(2)} s, ${(100 * share).toFixed(0)}% of the first; ${changed} legs changed`,
      feature.kind === 'barrier' ? undefined : { text: '20%', met: share <= 0.2 },
    );
    last = result;
  }
  if (size > 2000) return;
  const features = [...mapOf(side), ...Object.values(editsOf(side))];
  const fresh = await matrixOf(projectOn({ size, ...landscape, features }));
  assert.deepEqual(last.seconds, fresh.result.seconds);
}

await editOn(5000, 100);
await editOn(2000, 100);
await editOn(2000, 30);
