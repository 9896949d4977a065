import type { TeamState } from '../../../src-shared/planning/restart.ts';
import { hasTreks, homeOf } from '../../solver/model/nights.ts';
import type { DayOrder, WeekProblem, WeekTask, WeekTeam } from '../../solver/model/week.ts';

/** A team's state in the solver's numbers. */
export interface TeamStart extends TeamState {
  /** The station at which it is, or last slept. */
  base: number;
  /** Where a team that is at no station goes on from, and where its vehicle is if not there. */
  place: number | undefined;
  parked: number | undefined;
  /** When it can set off, and what is then gone and left of the first day. */
  clock: number;
  workedSeconds: number;
  secondsLeft: number;
}

/** The solver takes a day of no length for a day off, and the team would never come home. */
const LEAST_DAY_SECONDS = 1;

function restOfTask({ firstDay, lastDay, ...task }: WeekTask, pastDays: number): WeekTask {
  return {
    ...task,
    ...(firstDay !== undefined && { firstDay: firstDay - pastDays }),
    ...(lastDay !== undefined && { lastDay: lastDay - pastDays }),
  };
}

const isOutOn = ({ outFromDay }: TeamState, day: number): boolean =>
  day >= (outFromDay ?? Infinity);

function restOfTeam(
  whole: WeekProblem,
  team: WeekTeam,
  teamStart: TeamStart,
  day: number,
): WeekTeam {
  const {
    where,
    base,
    place,
    parked,
    clock,
    secondsLeft,
    workedSeconds,
    nightsAway = 0,
  } = teamStart;
  const isAway = place !== undefined || base !== homeOf(whole, team);
  // The way home from a trek may take days.
  const isLeaving =
    hasTreks(whole) && isAway && isOutOn(teamStart, day + Number(where === 'finished'));
  const [first = 0, ...later] = team.daySeconds
    .slice(day - 1)
    .map((seconds, index) => (isOutOn(teamStart, day + index) && !isLeaving ? 0 : seconds));
  const rest = {
    ...team,
    dayStarts: team.dayStarts && [clock, ...team.dayStarts.slice(day)],
    lifts: team.lifts?.slice(day - 1),
    closedPlaces: team.closedPlaces?.slice(day - 1),
    ...(isLeaving && { isLeaving }),
  };
  if (place === undefined) {
    const today = where === 'finished' ? 0 : Math.min(first, Math.max(0, secondsLeft));
    return { ...rest, daySeconds: [today, ...later], ...(isAway && { wakesAt: base }) };
  }
  const { cameras, uncleaned, broken, devices } = teamStart;
  const start = { place, parked, base, cameras, broken: broken + uncleaned, devices };
  if (where === 'finished') {
    const daySeconds = [0, Math.max(LEAST_DAY_SECONDS, later[0] ?? 0), ...later.slice(1)];
    return { ...rest, daySeconds, start: { ...start, day: 1, nightsAway: nightsAway + 1 } };
  }
  const daySeconds = [Math.max(LEAST_DAY_SECONDS, secondsLeft), ...later];
  return { ...rest, daySeconds, start: { ...start, nightsAway, workedSeconds } };
}

/**
 * A round's problem from `day` on, which becomes its day 0. A team that drops out in the field only
 * comes home. Cameras that must be cleaned fill the pack like broken ones. After a day trip, an extra
 * team that does nothing else hands as many in at the base that night; after a trek, none are counted on.
 */
export function restProblem(whole: WeekProblem, day: number, starts: TeamStart[]): WeekProblem {
  const teams = whole.teams.map((team, index) => restOfTeam(whole, team, starts[index]!, day));
  const afield = hasTreks(whole) ? [] : starts.filter(({ place }) => place !== undefined);
  const idle = afield
    .filter((teamStart) => isOutOn(teamStart, day))
    .map((each) => starts.indexOf(each));
  const uncleaned = afield.reduce((sum, teamStart) => sum + teamStart.uncleaned, 0);
  if (uncleaned > 0) {
    idle.push(teams.length);
    const start = { place: whole.base, cameras: uncleaned };
    teams.push({ carry: uncleaned, daySeconds: [LEAST_DAY_SECONDS], start });
  }
  return {
    ...whole,
    tasks: whole.tasks.map((task) => restOfTask(task, day - 1)),
    teams,
    otherDays: whole.otherDays?.map((other) => ({
      ...other,
      days: other.days.map((each) => each - day + 1),
    })),
    pinnedDays: idle.map((team): DayOrder => ({ team, day: 0, visits: [] })),
  };
}
