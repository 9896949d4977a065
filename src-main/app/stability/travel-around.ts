import { datesOf } from '../../../src-shared/planning/round.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { NO_WAY } from '../../../src-shared/terrain/walking.ts';
import type { Travel } from '../../solver/model/places.ts';
import type { Project } from '../../store/project.ts';
import { sharedCells } from '../../terrain/grid.ts';
import { legTicks } from '../../terrain/walking/legs.ts';
import { UNREACHED } from '../../terrain/walking/pace.ts';
import { toSeconds } from '../../terrain/walking/readings.ts';
import { coverLegs, UNKNOWN } from '../../terrain/walking/search-orders.ts';
import type { Job } from '../../workers/job.ts';
import type { PreparedRound } from '../planning/prepare-round.ts';
import { chooseParkings, roadsBetween } from '../planning/round-roads.ts';
import { travelByDay } from '../planning/round-travel.ts';
import { type ClosedDays, closedDays } from '../terrain/closed-days.ts';
import { completeMeanRates } from '../terrain/doses.ts';
import { runSearches } from '../terrain/run-searches.ts';
import { terminalsAt, type Walker, walkerFor } from '../terrain/walker.ts';

/** Places, and the legs between them that a plan could use. */
interface WantedLegs {
  places: LonLat[];
  isWanted: (from: number, to: number) => boolean;
}

/** The round's closures, by the days of its problem, which after a repair begin in mid-week. */
function closuresAhead(project: Project, { round, days, closures }: PreparedRound): ClosedDays[] {
  const dates = datesOf(round);
  const past = dates.length - days.length;
  const firstOf = (closure: ClosedDays): number => closure.days[0] ?? dates.length;
  return closedDays(project, dates, closures)
    .map((each) => ({
      ...each,
      days: each.days.map((day) => day - past).filter((day) => day >= 0),
    }))
    .sort((a, b) => firstOf(a) - firstOf(b));
}

async function walkSecondsOf(
  walker: Walker,
  { places, isWanted }: WantedLegs,
  job: Job,
): Promise<Int32Array> {
  const map = walker.map();
  const terminals = terminalsAt(map, places);
  const count = places.length;
  const ticks = sharedCells(Int32Array, count ** 2);
  const eachLeg = (change: (ticks: number, from: number, to: number) => number): void =>
    ticks.forEach(
      (value, leg) => (ticks[leg] = change(value, Math.floor(leg / count), leg % count)),
    );

  eachLeg((_, from, to) => (from !== to && isWanted(from, to) ? UNKNOWN : UNREACHED));
  const orders = coverLegs(count, (leg) => ticks[leg] === UNKNOWN);
  const ramps = terminals.map((terminal) => terminal.ramps);
  await runSearches('findTicks', { network: map.network, ramps, orders, ticks }, job);
  eachLeg((value, from, to) => {
    if (from === to) return 0;
    if (!isWanted(from, to)) return NO_WAY;
    return toSeconds(legTicks(map, terminals[from]!, terminals[to]!, value), walker.settings.pace);
  });
  return ticks;
}

async function exposureOf(
  walker: Walker,
  places: LonLat[],
  walkSeconds: Int32Array,
  job: Job,
): Promise<Travel['exposure']> {
  const means = sharedCells(Float32Array, walkSeconds.length);
  walkSeconds.forEach((seconds, leg) => (means[leg] = seconds > 0 ? NaN : 0));
  await completeMeanRates(means, walker.map(), places, job);
  const walkDoses = sharedCells(Float64Array, means.length);
  means.forEach((mean, leg) => (walkDoses[leg] = (mean * Math.max(0, walkSeconds[leg]!)) / 3600));
  return { walkDoses, ratesPerHour: places.map((_, place) => means[place * (places.length + 1)]!) };
}

/**
 * The travel of a round with one more site at any of `spots`: over the round's places, then the
 * spots, and then their parking places. No leg joins two spots, and nothing is cached.
 */
export async function travelAround(
  project: Project,
  prepared: PreparedRound,
  spots: readonly LonLat[],
  job: Job,
): Promise<Travel> {
  const { round, sites, places, problem } = prepared;
  const closures = closuresAhead(project, prepared);
  const more = { known: places.slice(sites.length), spots };
  const { parkings, tables } = await chooseParkings(project, prepared, closures, more, job);
  const all = [...places, ...spots, ...parkings];
  const isWanted = (from: number, to: number): boolean =>
    Math.min(from, to) < places.length ||
    tables.some((parkingOf) => parkingOf[from] === to || parkingOf[to] === from);

  const ahead = closures.filter(({ days }) => days.length > 0);
  const travel = await travelByDay({ round, sites, walk: prepared.walk }, ahead, async (day) => {
    const walker = walkerFor(project, day.walk);
    const walkSeconds = await walkSecondsOf(walker, { places: all, isWanted }, job);
    const exposure = problem.exposure && (await exposureOf(walker, all, walkSeconds, job));
    return { walkSeconds, roads: await roadsBetween(project, day, all, tables, job), exposure };
  });
  return { placeCount: all.length, ...travel };
}
