import { sum } from '../../../src-shared/sum.ts';
import { sharedCells } from '../../terrain/grid.ts';
import {
  changesBetween,
  type EarlierTimes,
  type Footprint,
} from '../../terrain/walking/footprint.ts';
import { partCount } from '../../terrain/walking/frontier.ts';
import type { Direction, Network } from '../../terrain/walking/network.ts';
import { UNREACHED } from '../../terrain/walking/pace.ts';
import { coverLegs, type TraceOrder, UNKNOWN } from '../../terrain/walking/search-orders.ts';
import type { Ramp } from '../../terrain/walking/search.ts';
import { mayCutShort, type NetworkTerminal } from '../../terrain/walking/terminal.ts';
import type { WalkingMap } from '../../terrain/walking/walking-map.ts';
import type { Job } from '../../workers/job.ts';
import type { Sounding } from '../../workers/tasks/terrain.ts';
import { runSearches } from './run-searches.ts';

/** Finding which legs an edit can touch takes about as long as this many searches. */
const SEARCHES_TO_TELL = 4;

/** Corridors that allow a detour of more than this share of a leg save nothing. */
const MOST_SLACK = 0.5;

interface GroundNow {
  map: WalkingMap;
  terminals: readonly NetworkTerminal[];
  footprint: Footprint;
}

interface Places {
  network: Network;
  ramps: Ramp[][];
}

/** A leg, by its index in the matrix and by its ends, with its ticks before the edit. */
interface KnownLeg {
  leg: number;
  from: number;
  to: number;
  ticks: number;
}

/** The searches to and from the nearest of some nodes, with the ticks of every place. */
type Surroundings = Record<Direction, Required<Pick<Sounding, 'ticks' | 'leastTicks'>>>;

/**
 * Fills in the unknown legs that follow from their times before an edit. A leg is as it was if the
 * way to the change and on from it takes longer than the leg did. Any other stays unknown, unless
 * all that it can meet is a new trail.
 */
export async function carryOver(
  ticks: Int32Array,
  earlier: EarlierTimes,
  now: GroundNow,
  job: Job,
): Promise<void> {
  const { network } = now.map;
  const places = { network, ramps: now.terminals.map(({ ramps }) => ramps) };
  const count = places.ramps.length;
  const changes = changesBetween(earlier.footprint, now.footprint, now.map);
  // Trying each new node for each leg must not take longer than the searches that it saves.
  if (!changes || changes.added.length * count > network.nodeCount) return;
  const { added, altered } = changes;

  const wanted = comparableLegs(earlier, now).filter(({ leg }) => ticks[leg] === UNKNOWN);
  const indexes = new Set(wanted.map(({ leg }) => leg));
  const isFew = coverLegs(count, (leg) => indexes.has(leg)).length <= SEARCHES_TO_TELL;
  if (isFew && added.length + altered.length > 0) return;

  const { clear: kept } = await sortByReach(places, wanted, altered, job);
  const { clear, near, around } = await sortByReach(places, kept, added, job);
  for (const each of clear) ticks[each.leg] = each.ticks;
  if (!around || near.length === 0) return;
  const quickest = await byWayOf(places, near, added, around, job);
  if (quickest) for (const each of near) ticks[each.leg] = Math.min(each.ticks, quickest(each));
}

/** Those between places that are tied to the network as they were, and only through it. */
function comparableLegs(
  earlier: EarlierTimes,
  { map, terminals, footprint }: GroundNow,
): KnownLeg[] {
  const known = new Set(earlier.footprint.terminals);
  const same = [...terminals.keys()].filter((place) => known.has(footprint.terminals[place]!));
  return same.flatMap((from) =>
    same.flatMap((to) => {
      const leg = from * terminals.length + to;
      const ticks = earlier.ticks[leg]!;
      const isLost = ticks === UNKNOWN || mayCutShort(map, terminals[from]!, terminals[to]!);
      return isLost ? [] : { leg, from, to, ticks };
    }),
  );
}

const onNode = (node: number): Ramp => ({ node, there: 0, back: 0 });
const sounding = (order: TraceOrder): Sounding => ({
  ...order,
  ticks: sharedCells(Int32Array, order.others.length),
});

/** Parts the legs that cannot pass any of `nodes` in their time from those that may. */
async function sortByReach(
  { network, ramps }: Places,
  legs: KnownLeg[],
  nodes: readonly number[],
  job: Job,
): Promise<{ clear: KnownLeg[]; near: KnownLeg[]; around?: Surroundings }> {
  if (nodes.length === 0 || legs.length === 0) return { clear: legs, near: [] };
  const search = (direction: Direction): Sounding & Surroundings[Direction] => ({
    ...sounding({ place: ramps.length, direction, others: [...ramps.keys()] }),
    leastTicks: sharedCells(Int32Array, partCount(network)),
  });
  const around = { to: search('to'), from: search('from') };
  const orders = Object.values(around);
  await runSearches(
    'takeSoundings',
    { network, ramps: [...ramps, nodes.map(onNode)], orders },
    job,
  );
  const { clear = [], near = [] } = Object.groupBy(legs, ({ from, to, ticks }) => {
    const least = around.to.ticks[from]! + around.from.ticks[to]!;
    return least > ticks || least >= UNREACHED ? 'clear' : 'near';
  });
  return { clear, near, around };
}

/**
 * The ticks of each leg by way of one of `nodes`, exact wherever they beat the leg's own. Each place
 * is searched only along the corridor that joins it to them. Undefined if those are too wide.
 */
async function byWayOf(
  { network, ramps: own }: Places,
  legs: readonly KnownLeg[],
  nodes: readonly number[],
  around: Surroundings,
  job: Job,
): Promise<((leg: KnownLeg) => number) | undefined> {
  const ramps = [...own, ...nodes.map((node) => [onNode(node)])];
  const others = nodes.map((_, index) => own.length + index);

  // No two of the nodes are further apart than by way of the middle one.
  const middle = others[others.length >> 1]!;
  const spokes = DIRECTIONS.map((direction) => sounding({ place: middle, direction, others }));
  await runSearches('takeSoundings', { network, ramps, orders: spokes }, job);
  const span = sum(spokes, ({ ticks }) => largest(ticks));

  const spare = ({ from, to, ticks }: KnownLeg): number =>
    Math.min(span, ticks - around.to.ticks[from]! - around.from.ticks[to]!);
  if (sum(legs, spare) > MOST_SLACK * sum(legs, ({ ticks }) => ticks)) return undefined;

  const [leaving, arriving] = DIRECTIONS.map((direction) => {
    const { ticks, leastTicks: remaining } = around[direction === 'from' ? 'to' : 'from'];
    const orders = new Map<number, Sounding>();
    for (const [place, itsLegs] of Map.groupBy(legs, (leg) => leg[direction])) {
      const corridor = { remaining, mostTicks: ticks[place]! + largest(itsLegs.map(spare)) };
      orders.set(place, sounding({ place, direction, others, corridor }));
    }
    return orders;
  });
  const orders = [...leaving!.values(), ...arriving!.values()];
  await runSearches('takeSoundings', { network, ramps, orders }, job);

  return ({ from, to }) => {
    const [there, onward] = [leaving!.get(from)!.ticks, arriving!.get(to)!.ticks];
    let least = UNREACHED;
    for (let at = 0; at < there.length; at++) least = Math.min(least, there[at]! + onward[at]!);
    return least;
  };
}

const DIRECTIONS = ['from', 'to'] as const;

function largest(values: Iterable<number>): number {
  return Iterator.from(values).reduce((most, value) => Math.max(most, value), 0);
}
