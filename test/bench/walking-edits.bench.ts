// The time matrix after one edit of the map, beside the first search of the same ground. Each time
// includes loading the ground and building its network.
import assert from 'node:assert/strict';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { Random } from '../../src-main/solver/random.ts';
import { putFeatures } from '../../src-main/store/area-features.ts';
import type { Project } from '../../src-main/store/project.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import type { NewFeature } from '../../src-shared/terrain/area.ts';
import type { LonLat } from '../../src-shared/terrain/geo.ts';
import { at, CELL, line, point, projectOn, type XY } from '../walking/fixtures.ts';
import { landscape } from './landscape.ts';
import { report, timed } from './measure.ts';

const SIZE = 2000;
const SIDE = SIZE * CELL;

/** A river with two bridges, on which two trails cross the whole area. */
const MAP = [
  line('waterway', [0.4 * SIDE, -50], [0.4 * SIDE, SIDE + 50]),
  ...[0.25, 0.7].map((share) => line('trail', [0, share * SIDE], [SIDE, share * SIDE])),
];

const JUNCTION: XY = [0.6 * SIDE, 0.25 * SIDE];
const EDITS: [what: string, feature: NewFeature, hasTarget: boolean][] = [
  [
    'a trail of 2 km that leaves another',
    line('trail', JUNCTION, [JUNCTION[0] + 1200, JUNCTION[1] + 1600]),
    true,
  ],
  ['a ford', point('ford', [0.4 * SIDE, 0.5 * SIDE]), true],
  [
    'a barrier of 2 km',
    line('barrier', [0.7 * SIDE, 0.5 * SIDE], [0.7 * SIDE + 2000, 0.5 * SIDE]),
    false,
  ],
];

const matrixOf = (project: Project, places: LonLat[]) =>
  timed(() => walkingTimes(project, places, {}, quietJob()));

for (const count of [100, 30]) {
  const random = new Random(1);
  const places = Array.from({ length: count }, () =>
    at([SIDE * random.next(), SIDE * random.next()]),
  );
  const project = projectOn({ size: SIZE, ...landscape, features: MAP });
  const first = await matrixOf(project, places);
  report(`${count} sites on 4 million cells`, `${first.seconds.toFixed(2)} s`);

  let last = first.result;
  for (const [what, feature, hasTarget] of EDITS) {
    putFeatures(project, [feature]);
    const { result, seconds } = await matrixOf(project, places);
    const changed = result.seconds.filter((time, leg) => time !== last.seconds[leg]).length;
    const share = seconds / first.seconds;
    report(
      `  after ${what}`,
      `${seconds.toFixed(2)} s, ${(100 * share).toFixed(0)}% of the first; ${changed} legs changed`,
      hasTarget ? { text: '20%', met: share <= 0.2 } : undefined,
    );
    last = result;
  }
  const features = [...MAP, ...EDITS.map(([, feature]) => feature)];
  const fresh = await matrixOf(projectOn({ size: SIZE, ...landscape, features }), places);
  assert.deepEqual(last.seconds, fresh.result.seconds);
}
