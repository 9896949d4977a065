import { sum } from '../../../src-shared/sum.ts';
import { sharedCells } from '../../terrain/grid.ts';
import {
  changesBetween,
  type EarlierTimes,
  type Footprint,
  type NetworkChanges,
} from '../../terrain/walking/footprint.ts';
import type { Direction, Network } from '../../terrain/walking/network.ts';
import { UNREACHED } from '../../terrain/walking/pace.ts';
import { coverLegs, type TraceOrder, UNKNOWN } from '../../terrain/walking/search-orders.ts';
import type { Ramp } from '../../terrain/walking/search.ts';
import { mayCutShort, type NetworkTerminal } from '../../terrain/walking/terminal.ts';
import type { WalkingMap } from '../../terrain/walking/walking-map.ts';
import { partCount } from '../../terrain/walking/wavefront.ts';
import type { Job } from '../../workers/job.ts';
import type { Sounding } from '../../workers/tasks/terrain.ts';
import { runSearches } from './run-searches.ts';

/** Finding which legs an edit can touch takes about as long as this many searches. */
const SEARCHES_TO_TELL = 6;

/** Corridors that allow a detour of more than this share of a leg save nothing. */
const MOST_SLACK = 0.5;

interface GroundNow {
  map: WalkingMap;
  terminals: readonly NetworkTerminal[];
  footprint: Footprint;
}

/** A leg, by its index in the matrix and by its ends, with its ticks before the edit. */
interface KnownLeg {
  leg: number;
  from: number;
  to: number;
  ticks: number;
}

type BothWays = Record<Direction, Sounding>;

/** What a few searches from the changes themselves tell. */
interface AroundChanges {
  network: Network;
  /** Those of the places come first. `addedNodes` are indexes into them. */
  ramps: Ramp[][];
  addedNodes: number[];
  /** Between every place and the nearest such node. */
  added: BothWays;
  altered: BothWays;
  /** No two of the added nodes are more ticks apart. */
  span: number;
}

/**
 * Fills in the unknown legs that follow from their times before an edit. A leg is as it was if the
 * way to the changes and on from them takes longer than the leg did. Any other stays unknown,
 * unless all that it can meet is a new trail.
 */
export async function carryOver(
  ticks: Int32Array,
  earlier: EarlierTimes,
  now: GroundNow,
  job: Job,
): Promise<void> {
  const count = now.terminals.length;
  const changes = changesBetween(earlier.footprint, now.footprint, now.map);
  // Trying each new node for each leg must not take longer than the searches that it saves.
  if (!changes || changes.added.length * count > now.map.network.nodeCount) return;
  const legs = comparableLegs(earlier, now).filter(({ leg }) => ticks[leg] === UNKNOWN);
  const keep = (some: KnownLeg[]): void => some.forEach((each) => (ticks[each.leg] = each.ticks));
  if (changes.added.length + changes.altered.length === 0) return keep(legs);

  const indexes = new Set(legs.map(({ leg }) => leg));
  if (coverLegs(count, (leg) => indexes.has(leg)).length <= SEARCHES_TO_TELL) return;

  const around = await searchAround(changes, now, job);
  const { clear = [], near = [] } = Object.groupBy(
    legs.filter((leg) => slackOf(leg, around.altered) < 0),
    (leg) => (slackOf(leg, around.added) < 0 ? 'clear' : 'near'),
  );
  keep(clear);
  keep(await withAddedNodes(near, around, job));
}

/** Those between places that are tied to the network as they were, and joined only through it. */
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

/** The ticks that a leg has left once it has gone to some nodes and on from them. */
function slackOf({ from, to, ticks }: KnownLeg, nodes: BothWays): number {
  return Math.min(ticks, UNREACHED - 1) - nodes.to.ticks[from]! - nodes.from.ticks[to]!;
}

function sounding(order: TraceOrder): Sounding {
  return { ...order, ticks: sharedCells(Int32Array, order.others.length).fill(UNREACHED) };
}

const largest = (values: readonly number[] | Int32Array): number =>
  [...values].reduce((most, value) => Math.max(most, value), 0);

async function searchAround(
  changes: NetworkChanges,
  { map: { network }, terminals }: GroundNow,
  job: Job,
): Promise<AroundChanges> {
  const ramps: Ramp[][] = terminals.map((terminal) => terminal.ramps);
  const placeAt = (nodes: number[]): number =>
    ramps.push(nodes.map((node) => ({ node, there: 0, back: 0 }))) - 1;
  const orders: Sounding[] = [];
  function bothWays(nodes: number[], others: number[]): BothWays {
    const place = placeAt(nodes);
    const [from, to] = (['from', 'to'] as const).map((direction) => ({
      ...sounding({ place, direction, others }),
      leastTicks: sharedCells(Int32Array, partCount(network)),
    }));
    if (nodes.length > 0) orders.push(from!, to!);
    return { from: from!, to: to! };
  }

  const addedNodes = changes.added.map((node) => placeAt([node]));
  const added = bothWays(changes.added, [...terminals.keys()]);
  const altered = bothWays(changes.altered, [...terminals.keys()]);
  const half = addedNodes.length >> 1;
  const middle = bothWays(changes.added.slice(half, half + 1), addedNodes);
  await runSearches('takeSoundings', { network, ramps, orders }, job);
  const span = largest(middle.to.ticks) + largest(middle.from.ticks);
  return {
    network,
    ramps: ramps.slice(0, terminals.length + addedNodes.length),
    addedNodes,
    added,
    altered,
    span,
  };
}

/**
 * The legs with the ticks of the quickest way through an added node, where that beats their own.
 * Each end is searched only along the corridor that joins it to those nodes. None if those are wide.
 */
async function withAddedNodes(
  legs: readonly KnownLeg[],
  { network, ramps, addedNodes, added, span }: AroundChanges,
  job: Job,
): Promise<KnownLeg[]> {
  const slack = (leg: KnownLeg): number => Math.min(span, slackOf(leg, added));
  if (sum(legs, slack) > MOST_SLACK * sum(legs, ({ ticks }) => ticks)) return [];

  function corridors(direction: Direction, guide: Sounding): Map<number, Sounding> {
    const orders = new Map<number, Sounding>();
    for (const [place, own] of Map.groupBy(legs, (leg) => leg[direction])) {
      const mostTicks = guide.ticks[place]! + largest(own.map(slack));
      const corridor = { remaining: guide.leastTicks!, mostTicks };
      orders.set(place, sounding({ place, direction, others: addedNodes, corridor }));
    }
    return orders;
  }
  const [leaving, arriving] = [corridors('from', added.to), corridors('to', added.from)];
  const orders = [...leaving.values(), ...arriving.values()];
  await runSearches('takeSoundings', { network, ramps, orders }, job);

  return legs.map((leg) => {
    const [there, onward] = [leaving.get(leg.from)!.ticks, arriving.get(leg.to)!.ticks];
    let { ticks } = leg;
    for (let at = 0; at < there.length; at++) ticks = Math.min(ticks, there[at]! + onward[at]!);
    return { ...leg, ticks };
  });
}
