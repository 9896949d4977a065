import { sum } from '../../../src-shared/sum.ts';
import type { Effort } from '../effort.ts';
import { coverWith, forestBound } from './forest-bound.ts';
import { doubtOf } from './rounding.ts';
import type { TripRules } from './trip-pricing.ts';

/** Entries that are nearer than this to a whole number are not worth a cut or a branch. */
const LEAST_DOUBT = 0.1;
/** How many sets are tried against the length of a day, and the rounds of the bound for each. */
const MOST_TIMED = 20;
const TIMING_ROUNDS = 30;

/** Legs whose use can be limited, with how often a mix of trips uses them. */
export interface LegSet {
  key: string;
  has: (from: number, to: number) => boolean;
  uses: number;
}

/** The first `size` stops of `grown`. */
interface Region {
  grown: number[];
  size: number;
  entries: number;
  /** How many packs its cameras fill. */
  packs: number;
  /** How much a branch on its entries promises. */
  promise: number;
}

/**
 * Looks at the regions of a mix. Every plan enters a region as often as its cameras need packs and its
 * work needs days: `cuts` are the ways into those that the mix enters less often, for which the next
 * whole number must do. `branch` is the one whose entries are most worth settling.
 */
export function surveyRegions(
  rules: TripRules,
  flows: Float64Array,
  effort: Effort,
): { cuts: [LegSet, least: number][]; branch?: LegSet } {
  const all = rules.stopSeconds.map((_, seed) => grownFrom(rules, flows, seed));
  effort.spend(8 * rules.count ** 3);
  const bestOfEach = (value: (region: Region) => number): Region[] => {
    const bests = all.map((regions) => regions.reduce((a, b) => (value(b) > value(a) ? b : a)));
    const distinct = new Map(bests.map((region) => [stopsOf(region).join(), region]));
    return [...distinct.values()]
      .filter((region) => value(region) > 0)
      .sort((a, b) => value(b) - value(a));
  };
  const overloaded = bestOfEach(({ packs, entries }) => packs - entries - LEAST_DOUBT);
  if (overloaded.length > 0)
    return { cuts: overloaded.map((region) => [waysInto(region), region.packs]) };
  const doubtful = bestOfEach(({ promise }) => promise).slice(0, MOST_TIMED);
  const overlong = doubtful.filter(
    (region) => !mayFit(rules, stopsOf(region), Math.floor(region.entries), effort),
  );
  return {
    cuts: overlong.map((region) => [waysInto(region), Math.ceil(region.entries)]),
    branch: doubtful[0] && waysInto(doubtful[0]),
  };
}

/** Adds the stop with the most flow to the region, again and again. */
function grownFrom(
  { count, legs, stretches, room }: TripRules,
  flows: Float64Array,
  seed: number,
): Region[] {
  const width = count + 1;
  const attachment = new Float64Array(count);
  const [grown, regions]: [number[], Region[]] = [[], []];
  let [inner, usable, held, remoteness] = [0, 0, 0, Infinity];
  for (let stop = seed, next = -1; stop >= 0; stop = next, next = -1) {
    const size = grown.push(stop);
    inner += attachment[stop]!;
    attachment[stop] = -Infinity;
    for (let other = 0, most = 0; other < count; other++) {
      attachment[other]! += flows[stop * width + other]! + flows[other * width + stop]!;
      if (attachment[other]! > most) most = attachment[(next = other)]!;
    }
    usable += stretches[stop]!.usable;
    held += stretches[stop]!.held;
    remoteness = Math.min(remoteness, legs[count * width + stop]! + legs[stop * width + count]!);
    const entries = size - inner;
    const packs = Math.max(1, Math.ceil(Math.max(-usable, held) / Math.max(1, room)));
    // One more entry costs most where a region is far away, and one fewer where it is large.
    const promise =
      (Math.max(0, doubtOf(entries) - LEAST_DOUBT) * remoteness * size) /
      Math.sqrt(Math.max(1, entries));
    regions.push({ grown, size, entries, packs, promise });
  }
  return regions;
}

function stopsOf({ grown, size }: Region): number[] {
  return grown.slice(0, size).sort((a, b) => a - b);
}

function waysInto(region: Region): LegSet {
  const inside = new Set(stopsOf(region));
  return {
    key: [...inside].join(),
    has: (from, to) => !inside.has(from) && inside.has(to),
    uses: region.entries,
  };
}

/** False if it is proven that so few trips cannot do those stops. */
function mayFit(
  { count, legs, stopSeconds, limitSeconds }: TripRules,
  stops: number[],
  trips: number,
  effort: Effort,
): boolean {
  const travelSeconds = trips * limitSeconds - sum(stops, (stop) => stopSeconds[stop]!);
  if (travelSeconds < 0 || travelSeconds === Infinity) return travelSeconds > 0;
  const at = (index: number): number => stops[index] ?? count;
  const cover = coverWith(stops.length, (from, to) => legs[at(from) * (count + 1) + at(to)]!);
  const [known, work] = [travelSeconds + 1, TIMING_ROUNDS * stops.length ** 2];
  const share = { fewestRoutes: trips, mostRoutes: trips, of: 'total', known, work } as const;
  return forestBound(cover, share, effort) <= travelSeconds;
}

/** The pair of stops whose legs are most worth settling, of those that `isOpen` lets be. */
export function doubtfulPair(
  { count, legs }: TripRules,
  flows: Float64Array,
  isOpen: (pair: LegSet) => boolean,
): LegSet | undefined {
  const width = count + 1;
  let [best, most]: [LegSet | undefined, number] = [undefined, 0];
  flows.forEach((flow, leg) => {
    if (flow === 0) return;
    const [a, b] = [Math.floor(leg / width), leg % width];
    const uses = flow + flows[b * width + a]!;
    // Trips that cover all stops once may not make a plan. Barring their legs in turn leads to the next best.
    const promise = (doubtOf(uses) + 1e-6) * Math.sqrt(1 + legs[leg]!);
    const has = (from: number, to: number): boolean =>
      (from === a && to === b) || (from === b && to === a);
    const pair = { key: `${Math.min(a, b)}-${Math.max(a, b)}`, has, uses };
    if (promise > most && isOpen(pair)) [best, most] = [pair, promise];
  });
  return best;
}
