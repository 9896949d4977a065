// How time and memory grow with the grid, on made-up hills with land cover.
import { legPaths } from '../../src-main/app/terrain/leg-paths.ts';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { Random } from '../../src-main/solver/random.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { at, CELL, FOREST, GRASS, projectOn } from '../walking/fixtures.ts';
import { peakMegabytes, report, timed } from './measure.ts';

const height = (x: number, y: number) =>
  400 * Math.sin(x / 2100) * Math.cos(y / 1700) + 40 * Math.sin(x / 310 + y / 430);

async function matrixOn(size: number, siteCount: number) {
  const cover = (row: number, column: number) =>
    ((row >> 4) * (column >> 3)) % 3 ? FOREST : GRASS;
  const project = projectOn({ size, height, cover });
  const random = new Random(1);
  const coordinate = () => random.next() * size * CELL;
  const places = Array.from({ length: siteCount }, () => at([coordinate(), coordinate()]));
  const { seconds } = await timed(() => walkingTimes(project, places, {}, quietJob()));
  return { project, places, seconds };
}

// First, so that the peak is its own.
const largest = await matrixOn(5000, 100);
report('100 sites on 25 million cells', `${largest.seconds.toFixed(0)} s`);
const pairs = largest.places.map((from) => {
  const away = ({ lon, lat }: typeof from) =>
    Math.hypot(lon - from.lon, lat - from.lat) || Infinity;
  return [from, largest.places.reduce((a, b) => (away(b) < away(a) ? b : a))] as const;
});
const paths = await timed(() => legPaths(largest.project, pairs, {}, quietJob()));
report('the path from each to its nearest', `${paths.seconds.toFixed(1)} s`);
report('peak memory', `${peakMegabytes()} MB`, { text: '1,500 MB', met: peakMegabytes() <= 1500 });

const [small, large] = [(await matrixOn(1000, 16)).seconds, (await matrixOn(3163, 16)).seconds];
report('16 sites on 1 and 10 million cells', `${small.toFixed(1)} s and ${large.toFixed(1)} s`, {
  text: 'in line with the cells, within half as much again',
  met: large <= 15 * small,
});
