import { daysBetween } from '../../../src-shared/calendar.ts';
import { dateOf } from '../../../src-shared/local-time.ts';
import {
  isSameDay,
  isTaskStop,
  type PastDay,
  type Plan,
  type PlanDay,
  type TaskStop,
} from '../../../src-shared/plan.ts';
import type { Visit } from '../../../src-shared/records.ts';
import { dayCount } from '../../../src-shared/round.ts';
import type { Project } from '../../store/project.ts';
import { visitsOfPlan } from '../records/checklist.ts';

/** A planned task, and what is recorded of it. */
export interface Step {
  planned: PlanDay;
  stop: TaskStop;
  visits: Visit[];
  /** The day of the round on which it was recorded: as planned, unless its date says otherwise. */
  doneOnDay?: number;
}

/** In the order of the plan. */
export function stepsOf(project: Project, plan: Plan): Step[] {
  const visitsFor = visitsOfPlan(project, plan);
  const { start } = plan.round;
  const dayOf = (visit: Visit, planned: PlanDay): number => {
    const day = start === null ? 0 : daysBetween(start, dateOf(visit.at)) + 1;
    return day >= 1 && day <= dayCount(plan.round) ? day : planned.day;
  };
  return plan.days.flatMap((planned) =>
    planned.stops.filter(isTaskStop).map((stop) => {
      const visits = visitsFor(stop.siteId, stop.task);
      const last = visits.at(-1);
      return { planned, stop, visits, doneOnDay: last && dayOf(last, planned) };
    }),
  );
}

export const isRecorded = ({ visits }: Step): boolean => visits.length > 0;

export function isUnderWay(project: Project, plan: Plan): boolean {
  const steps = stepsOf(project, plan);
  return (plan.repair !== undefined || steps.some(isRecorded)) && !steps.every(isRecorded);
}

/** What lies behind a repair from `day`: the days before it, and any later task with a record. */
export function pastOf(project: Project, plan: Plan, day: number): PastDay[] {
  const past = structuredClone(plan.repair?.past ?? []);
  for (const { planned, stop, visits } of stepsOf(project, plan)) {
    if (planned.day >= day && visits.length === 0) continue;
    if (!past.some((known) => isSameDay(known, planned))) {
      past.push({ team: planned.team, day: planned.day, date: planned.date, tasks: [] });
    }
    const { siteId, site, task, number } = stop;
    const visitIds = visits.map(({ id }) => id);
    const camerasDone = visits.filter(({ outcome }) => outcome !== 'skipped').length;
    const { tasks } = past.find((known) => isSameDay(known, planned))!;
    tasks.push({ siteId, site, task, number, visitIds, camerasDone });
  }
  return past.sort((a, b) => a.day - b.day || a.team - b.team);
}
