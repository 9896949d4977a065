import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import type { PlaceTrouble, WalkingOverrides } from '../../../src-shared/terrain/walking.ts';
import type { Project } from '../../store/project.ts';
import { readEarlier, saveFootprint } from '../../store/terrain-footprints.ts';
import { readTicks, saveTicks, type TickMatrix } from '../../store/terrain-times.ts';
import { footprintOf } from '../../terrain/walking/footprint.ts';
import { legTicks } from '../../terrain/walking/legs.ts';
import { UNREACHED } from '../../terrain/walking/pace.ts';
import { toSeconds } from '../../terrain/walking/readings.ts';
import { coverLegs, UNKNOWN } from '../../terrain/walking/search-orders.ts';
import type { Job } from '../../workers/job.ts';
import { carryOver } from './carry-over.ts';
import { runSearches } from './run-searches.ts';
import { distinctPlaces, terminalsAt, type Walker, walkerFor } from './walker.ts';

export interface WalkingTimes {
  /** At `from * places.length + to`; `NO_WAY` where there is none. The diagonal is 0. */
  seconds: Int32Array;
  troubles: (PlaceTrouble | null)[];
  /** How many whole searches from or to a place it took beyond what the project had cached. */
  searches: number;
}

export async function walkingTimes(
  project: Project,
  places: readonly LonLat[],
  overrides: WalkingOverrides,
  job: Job,
): Promise<WalkingTimes> {
  const walker = walkerFor(project, overrides);
  const { distinct, indexes } = distinctPlaces(places);
  const matrix = readTicks(project, walker.key, distinct);
  const isKnown = !matrix.ticks.includes(UNKNOWN);
  const searches = isKnown ? 0 : await complete(project, walker, distinct, matrix, job);

  const seconds = new Int32Array(places.length ** 2);
  indexes.forEach((row, from) => {
    indexes.forEach((column, to) => {
      const ticks = from === to ? 0 : matrix.ticks[row * distinct.length + column]!;
      seconds[from * places.length + to] = toSeconds(ticks, walker.settings.pace);
    });
  });
  return { seconds, troubles: indexes.map((index) => matrix.troubles[index]!), searches };
}

async function complete(
  project: Project,
  walker: Walker,
  places: readonly LonLat[],
  matrix: TickMatrix,
  job: Job,
): Promise<number> {
  const { ticks } = matrix;
  const map = walker.map();
  const terminals = terminalsAt(map, places);
  const count = places.length;
  terminals.forEach(({ ramps, trouble }, place) => {
    matrix.troubles[place] = trouble;
    ticks[place * count + place] = 0;
    for (let other = 0; ramps.length === 0 && other < count; other++) {
      ticks[place * count + other] = ticks[other * count + place] = UNREACHED;
    }
  });

  const footprint = footprintOf(map, terminals);
  const earlier = footprint && readEarlier(project, walker.key, places);
  if (earlier) await carryOver(ticks, earlier, { map, terminals, footprint }, job);

  const orders = coverLegs(count, (leg) => ticks[leg] === UNKNOWN);
  const ramps = terminals.map((terminal) => terminal.ramps);
  await runSearches('findTicks', { network: map.network, ramps, orders, ticks }, job);
  terminals.forEach((from, row) => {
    terminals.forEach((to, column) => {
      const leg = row * count + column;
      ticks[leg] = legTicks(map, from, to, ticks[leg]!);
    });
  });
  saveTicks(project, walker.key, places, matrix);
  if (footprint) saveFootprint(project, walker.key, footprint);
  return orders.length;
}
