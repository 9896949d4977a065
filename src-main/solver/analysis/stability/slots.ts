import type { Aim } from '../../../../src-shared/planning/aim.ts';
import type { WeekProblem } from '../../model/week.ts';

/** Places at which a stop might be, with the times between them and the places of a week. */
export interface Spots {
  count: number;
  /** By place and then by spot, at a pace of 1. Negative where there is no way. */
  toSpot: Int32Array[];
  fromSpot: Int32Array[];
  /** By spot, the most travel that the aim allows. No limit unless stated. */
  allowedSeconds?: Float64Array;
}

export function someSpots({ toSpot, fromSpot }: Spots, chosen: Int32Array): Spots {
  const pick = (times: Int32Array): Int32Array => chosen.map((spot) => times[spot]!);
  return { count: chosen.length, toSpot: toSpot.map(pick), fromSpot: fromSpot.map(pick) };
}

/**
 * A whole plan but for one stop, which comes between the places `from` and `to` and may be at any
 * spot. Its score follows from the two legs, so one slot answers for every spot at once.
 */
export interface InsertionSlot {
  /** Both are −1 if the plan leaves the stop undone. */
  team: number;
  day: number;
  from: number;
  to: number;
  pace: number;
  maxLegSeconds: number;
  /** What the day has left for the two legs. */
  roomSeconds: number;
  /** The time of the team that makes the stop, without those two legs. */
  ownSeconds: number;
  /** The time of the busiest other team. */
  otherSeconds: number;
  /** Of all teams, without the two legs. Only evidence with an `aim` needs it. */
  travelSeconds: number;
}

/** All that is known of a stop that may be anywhere. */
export interface Evidence {
  /** Whether the kept slots keep the whole order, or only each team's share of the tasks. */
  keeps: 'order' | 'split';
  /** Without one, plans are judged by the busiest team. */
  aim?: Aim;
  /** Those of the plan under study. */
  kept: InsertionSlot[];
  /** Other valid plans. */
  rivals: InsertionSlot[];
  /** No plan scores less than the least of these, the kept slots and the rivals. */
  bounds: InsertionSlot[];
}

/** Added to a score for each step down in the aims that come before time. No time is this long. */
export const TIER_SECONDS = 2 ** 32;
/** A plan that travels more than its aim allows scores this plus its travel. */
export const OVER_SECONDS = TIER_SECONDS / 4;

const NO_LIMITS = { maxLegSeconds: Infinity, roomSeconds: Infinity };

/** A slot on a team's one trip, in a plan that as yet takes no time. */
export function slotBetween(
  week: WeekProblem,
  team: number,
  from: number,
  to: number,
): InsertionSlot {
  const rules = {
    pace: week.teams[team]!.pace ?? 1,
    maxLegSeconds: week.maxLegSeconds ?? Infinity,
  };
  const times = { ownSeconds: 0, otherSeconds: 0, travelSeconds: 0 };
  return { team, day: 0, from, to, ...NO_LIMITS, ...rules, ...times };
}

/** A plan without the stop. It scores the same at every spot within reach of `base`. */
export function flatSlot(base: number, otherSeconds: number, travelSeconds: number): InsertionSlot {
  const times = { pace: Infinity, ownSeconds: -Infinity, otherSeconds, travelSeconds };
  return { team: -1, day: -1, from: base, to: base, ...NO_LIMITS, ...times };
}

/** The two legs through a spot. Infinity if the slot cannot take them. */
export function viaSeconds(slot: InsertionSlot, there: number, on: number): number {
  const { pace, maxLegSeconds, roomSeconds } = slot;
  if (there < 0 || on < 0) return Infinity;
  const first = pace === 1 ? there : Math.round(there / pace);
  const second = pace === 1 ? on : Math.round(on / pace);
  const isBarred = first > maxLegSeconds || second > maxLegSeconds || first + second > roomSeconds;
  return isBarred ? Infinity : first + second;
}

export function scoreOf(
  slot: InsertionSlot,
  there: number,
  on: number,
  allowed = Infinity,
): number {
  const via = viaSeconds(slot, there, on);
  if (via === Infinity) return via;
  const travel = slot.travelSeconds + via;
  return travel > allowed
    ? OVER_SECONDS + travel
    : Math.max(slot.ownSeconds + via, slot.otherSeconds);
}
