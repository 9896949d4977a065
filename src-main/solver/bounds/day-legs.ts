import { cheapestOf } from '../cheapest.ts';
import { type Arcs, arcsOf } from './arcs.ts';
import type { Cover } from './forest-bound.ts';
import { Memory } from './memory.ts';

/** A day is cut into so many ticks. Times are rounded down to whole ones, so a true day still fits. */
const TICKS = 200;
const STOPS_REMEMBERED = 4;
/** Enough neighbours for `Memory` to give near stops different colours. */
const NEIGHBOURS = 32;

/** Stops to be covered in days of limited length. */
export interface Days {
  /** No way by other stops is quicker than its `out` or its `back`. */
  cover: Cover;
  stopSeconds: number[];
  /** For travel and stops together. */
  limitSeconds: number;
  /** How many days have stops. */
  fewest: number;
  most: number;
}

/** The legs that fit in a day, on a clock of ticks. */
export interface DayLegs {
  /** Turned round: they list where each stop is reached from. Their costs are ticks, stop included. */
  arcs: Arcs;
  /** By arc: its travel, and the colours that it keeps in memory, adds, and cannot be taken with. */
  seconds: Float64Array;
  kept: Int32Array;
  added: Int32Array;
  barred: Int32Array;
  /** By stop: the tick at which it is done if it comes first, and the last at which it can be. */
  firstTicks: number[];
  lastTicks: number[];
}

export function dayLegsOf({ cover, stopSeconds, limitSeconds }: Days): DayLegs {
  const { count } = cover;
  const ticksIn = (seconds: number): number => Math.floor((TICKS * seconds) / limitSeconds);
  const outs = stopSeconds.map((seconds, stop) => cover.out(stop) + seconds);
  const backs = stopSeconds.map((_, stop) => cover.back(stop));

  // A walk must move on in time, so each leg takes a tick at least, and the day grows to allow for it.
  const roundedUp = new Set<number>();
  const ticks = new Float64Array(count * count).fill(Infinity);
  for (let to = 0; to < count; to++) {
    for (let from = 0; from < count; from++) {
      const seconds = cover.between(from, to) + stopSeconds[to]!;
      if (from === to || outs[from]! + seconds + backs[to]! > limitSeconds) continue;
      ticks[to * count + from] = Math.max(1, ticksIn(seconds));
      if (ticksIn(seconds) === 0) roundedUp.add(to);
    }
  }

  const arcs = arcsOf(ticks, count);
  const tails = stopSeconds.flatMap((_, stop) =>
    Array<number>(arcs.first[stop + 1]! - arcs.first[stop]!).fill(stop),
  );
  const byLeg = (value: (from: number, to: number) => number): number[] =>
    tails.map((to, arc) => value(arcs.heads[arc]!, to));
  const memory = new Memory(nearestStops(cover), STOPS_REMEMBERED);
  return {
    arcs,
    seconds: Float64Array.from(byLeg((from, to) => cover.between(from, to))),
    kept: Int32Array.from(byLeg((from, to) => memory.bitsWhere(from, (s) => memory.has(to, s)))),
    added: Int32Array.from(byLeg((from, to) => (memory.has(to, from) ? memory.bitOf[from]! : 0))),
    barred: Int32Array.from(byLeg((from, to) => (memory.has(from, to) ? memory.bitOf[to]! : 0))),
    firstTicks: outs.map(ticksIn),
    lastTicks: backs.map((back) => ticksIn(limitSeconds - back) + roundedUp.size),
  };
}

/** For each stop, the others by the time there and back. */
function nearestStops(cover: Cover): number[][] {
  return Array.from({ length: cover.count }, (_, stop) =>
    cheapestOf(cover.count, NEIGHBOURS, (other) =>
      other === stop ? Infinity : cover.between(stop, other) + cover.between(other, stop),
    ),
  );
}
