// How time and memory grow with the grid, on made-up hills with land cover.
import { legPaths } from '../../src-main/app/terrain/leg-paths.ts';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { Random } from '../../src-main/solver/random.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { at, CELL, projectOn } from '../walking/fixtures.ts';
import { landscape } from './landscape.ts';
import { peakMegabytes, report, timed } from './measure.ts';

async function matrixOn(size: number, siteCount: number) {
  const project = projectOn({ size, ...landscape });
  const random = new Random(1);
  const coordinate = () => random.next() * size * CELL;
  const places = Array.from({ length: siteCount }, () => at([coordinate(), coordinate()]));
  const { seconds } = await timed(() => walkingTimes(project, places, {}, quietJob()));
  return { project, places, seconds };
}

// First, so that the peak is its own.
const largest = await matrixOn(5000, 100);
report('100 sites on 25 million cells', `${largest.seconds.toFixed(1)} s`, {
  text: '60 s',
  met: largest.seconds <= 60,
});
const pairs = largest.places.map((from) => {
  const away = ({ lon, lat }: typeof from) =>
    Math.hypot(lon - from.lon, lat - from.lat) || Infinity;
  return [from, largest.places.reduce((a, b) => (away(b) < away(a) ? b : a))] as const;
});
const paths = await timed(() => legPaths(largest.project, pairs, {}, quietJob()));
report('the path from each to its nearest', `${paths.seconds.toFixed(1)} s`);
report('peak memory', `${peakMegabytes()} MB`, { text: '1,060 MB', met: peakMegabytes() <= 1060 });

const [small, large] = [(await matrixOn(1000, 16)).seconds, (await matrixOn(3163, 16)).seconds];
report('16 sites on 1 and 10 million cells', `${small.toFixed(1)} s and ${large.toFixed(1)} s`, {
  text: 'in line with the cells, within half as much again',
  met: large <= 15 * small,
});
