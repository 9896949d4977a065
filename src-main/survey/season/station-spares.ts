import { checkWeek } from '../../solver/model/check-week.ts';
import { basesOf, homeOf } from '../../solver/model/nights.ts';
import { sparesOf, walkTime } from '../../solver/model/shifts.ts';
import type { DayOrder, WeekProblem } from '../../solver/model/week.ts';
import type { SeasonVisit } from './visits.ts';

// Counts of spares are by station, the base first.

export function withSpares(week: WeekProblem, [atBase = 0, ...others]: number[]): WeekProblem {
  return {
    ...week,
    spares: atBase,
    stations: week.stations?.map(({ place }, index) => ({ place, spares: others[index]! })),
  };
}

/**
 * Cameras can be taken from one station to another between rounds, so each gets
 * what the sites nearest to it lack, and the rest go round in turn.
 */
export function sharedOut(week: WeekProblem, visits: SeasonVisit[], spares: number): number[] {
  const bases = basesOf(week);
  const manned = [...bases.keys()].filter((base) =>
    week.teams.some((team) => homeOf(week, team) === bases[base]),
  );
  const [lacking, shares] = [bases.map(() => 0), bases.map(() => 0)];
  for (const { place, cameras } of visits) {
    const seconds = (base: number): number => walkTime(week, week.teams[0]!, bases[base]!, place);
    lacking[manned.reduce((a, b) => (seconds(b) < seconds(a) ? b : a))]! -= cameras.stock;
  }
  for (let left = spares; left > 0; left--) {
    const want = (base: number): number => Math.max(0, lacking[base]!) - shares[base]!;
    shares[manned.reduce((a, b) => (want(b) > want(a) ? b : a))]!++;
  }
  return shares;
}

/** The fewest with which a plan can be walked. A share that it leaves on the shelf need not be carried there. */
export function sparesNeeded(week: WeekProblem, days: readonly DayOrder[]): number[] {
  const faults = (counts: number[]): number =>
    checkWeek(withSpares(week, counts), days).violations.length;
  const needed = [...sparesOf(week)[0]!];
  const allowed = faults(needed);
  for (const base of needed.keys()) {
    for (let least = 0; least < needed[base]!;) {
      const tried = (least + needed[base]!) >> 1;
      if (faults(needed.with(base, tried)) <= allowed) needed[base] = tried;
      else least = tried + 1;
    }
  }
  return needed;
}
