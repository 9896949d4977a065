import { datesOf } from '../../../src-shared/planning/round.ts';
import type { DayOrder, WeekProblem } from '../../solver/model/week.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { type WorkingDay, workingDays } from './daylight.ts';
import type { RoundFacts } from './round-facts.ts';
import { refuseContradictions } from './round-rules.ts';
import { type RoundTravel, roundTravel } from './round-travel.ts';
import { weekProblem } from './week-problem.ts';

/** All that is needed to put a round in order, and to make a plan of any order. */
export interface PreparedRound extends RoundFacts, RoundTravel {
  days: WorkingDay[];
  /** After a repair, what each team has left of the first of `days`. */
  firstDays?: WorkingDay[];
  /** Its task `i` is the round's task `i`, at `places[i + 1]`. */
  problem: WeekProblem;
}

/** Both are counted from 0. */
export function workingDayOf(
  { days, firstDays }: PreparedRound,
  { team, day }: Pick<DayOrder, 'team' | 'day'>,
): WorkingDay {
  return (day === 0 ? firstDays?.[team] : undefined) ?? days[day]!;
}

export async function prepareRound(
  project: Project,
  facts: RoundFacts,
  job: Job,
): Promise<PreparedRound> {
  refuseContradictions(facts);
  const found = await roundTravel(project, facts, datesOf(facts.round), job);
  const days = workingDays(facts, facts.sites[0]!, facts.timeZone);
  const problem = weekProblem(facts, found.travel, days);
  return { ...facts, ...found, days, problem };
}
