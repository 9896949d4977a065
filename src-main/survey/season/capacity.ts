import { sum } from '../../../src-shared/sum.ts';
import { least } from '../../solver/cheapest.ts';
import { fieldBeds, hasTreks, homeOf } from '../../solver/model/nights.ts';
import {
  dayCountOf,
  driveTime,
  networkOf,
  quickestTravel,
  shiftOf,
  walkTime,
} from '../../solver/model/shifts.ts';
import type { WeekProblem } from '../../solver/model/week.ts';
import type { SeasonProblem } from './problem.ts';

/**
 * What a round can do, simplified so that millions of schedules can be tried: all teams are one,
 * as slow and as lightly laden as the least of them, and all stations are one base. The real
 * planners have the last word.
 */
export interface RoundCapacity {
  base: number;
  placeCount: number;
  legSeconds: Int32Array;
  carry: number;
  /** With no length of day, a round is one trip, with no call at the base. */
  isOneTrip: boolean;
  /** For each round, the length of every team-day, or of every trek that could be made, the longest first. */
  days: number[][];
  /** The share of all that time which may be filled. */
  fill: number;
  /** For a round that proved fuller than its sketch, the most time that it may take. */
  mostSeconds: Map<number, number>;
}

/** Stands for a leg with no way: longer than any walk, and small enough to add up. */
export const NO_WAY_SECONDS = 10_000_000;

/** What is left of a trek's later days by the walks to its beds and the odd ends of days. */
const TREK_DAY_SHARE = 0.75;

export function emptyWeek({ travel, teams }: SeasonProblem, round: number): WeekProblem {
  return { ...travel, teams: teams[round]!, tasks: [], spares: 0 };
}

/**
 * On foot, or where all teams go the same way, by its parking places if that is quicker. A leg from or
 * to the base is from or to whichever station or lift is nearest.
 */
function legSecondsOf(given: WeekProblem): Int32Array {
  const week = quickestTravel(given);
  const { placeCount, base, teams } = week;
  const slowest = teams.reduce((a, b) => ((b.pace ?? 1) < (a.pace ?? 1) ? b : a));
  const roads = networkOf(week, slowest);
  const isShared = teams.every((team) => networkOf(week, team) === roads);
  const homes = teams.map((team) => homeOf(week, team));
  const ends = (side: 'dropOff' | 'pickUp'): number[] => [
    ...new Set([
      ...homes,
      ...teams.flatMap(({ lifts = [] }) => lifts.flatMap((lift) => lift?.[side] ?? [])),
    ]),
  ];
  const [starts, finishes] = [ends('dropOff'), ends('pickUp')];
  const walk = (from: number, to: number): number => walkTime(week, slowest, from, to);
  const leg = (from: number, to: number): number => {
    if (!roads || !isShared) return walk(from, to);
    const [first, second] = [from, to].map((place) =>
      place === base ? base : (roads.parkingOf[place] ?? base),
    );
    return Math.min(
      walk(from, to),
      walk(from, first!) + driveTime(week, slowest, first!, second!) + walk(second!, to),
    );
  };

  return Int32Array.from({ length: placeCount ** 2 }, (_, at) => {
    const [from, to] = [Math.floor(at / placeCount), at % placeCount];
    if (from === to) return 0;
    const seconds = least(from === base ? starts : [from], (start) =>
      least(to === base ? finishes : [to], (finish) => leg(start, finish)),
    );
    return Math.min(seconds, NO_WAY_SECONDS);
  });
}

/** The time that a team has for each day out, or for each run of days that one trek could take. */
function outingsOf(week: WeekProblem, team: number): number[] {
  const mostNights = hasTreks(week) && fieldBeds(week).length > 0 ? week.nights!.most : 0;
  const outings: number[] = [];
  for (let day = 0, nights = Infinity; day < dayCountOf(week); day++) {
    const { limitSeconds } = shiftOf(week, team, day);
    if (limitSeconds === 0) nights = Infinity;
    else if (nights++ < mostNights) outings[outings.length - 1]! += TREK_DAY_SHARE * limitSeconds;
    else [nights, outings[outings.length]] = [0, limitSeconds];
  }
  return outings;
}

/** All but the matrix, which is costly and the same whatever the teams carry and however long they work. */
export function teamCapacityOf(
  problem: SeasonProblem,
): Pick<RoundCapacity, 'carry' | 'isOneTrip' | 'days'> {
  const isOneTrip = !problem.travel.baseCalls;
  const loads = problem.teams[0]!.map(({ carry, vehicle }) =>
    vehicle && problem.travel.roads ? Math.max(carry, vehicle.room ?? problem.cameras) : carry,
  );
  return {
    isOneTrip,
    carry: isOneTrip ? sum(loads) : Math.min(...loads),
    days: problem.teams.map((teams, round) => {
      const week = emptyWeek(problem, round);
      return teams.flatMap((_, team) => outingsOf(week, team)).sort((a, b) => b - a || 0);
    }),
  };
}

export function roundCapacityOf(problem: SeasonProblem): RoundCapacity {
  const { base, placeCount } = problem.travel;
  const legSeconds = legSecondsOf(emptyWeek(problem, 0));
  return {
    base,
    placeCount,
    legSeconds,
    fill: 1,
    mostSeconds: new Map(),
    ...teamCapacityOf(problem),
  };
}

export function leg({ legSeconds, placeCount }: RoundCapacity, from: number, to: number): number {
  return legSeconds[from * placeCount + to]!;
}

export function thereAndBack(capacity: RoundCapacity, from: number, to: number): number {
  return leg(capacity, from, to) + leg(capacity, to, from);
}
