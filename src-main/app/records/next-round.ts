import { addDays, daysBetween, type IsoDate } from '../../../src-shared/calendar.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { type Plan, taskStops } from '../../../src-shared/plan.ts';
import { MOST_CAMERAS } from '../../../src-shared/round-limits.ts';
import { type Project, transact } from '../../store/project.ts';
import { withTasksDue } from '../../survey/next-round.ts';
import { currentRound, saveRound } from '../planning/current-round.ts';
import { currentPlan, setCurrentPlan } from '../planning/saved-plans.ts';
import { currentSchedule } from '../season/saved-season.ts';
import { keepDrafts, visitsOfPlan } from './checklist.ts';
import { fieldState, surveyTarget } from './field-state.ts';

/** For a survey that does not name its cameras: the plan's spares, and what came and went. */
function sparesLeft(project: Project, plan: Plan): number {
  const visitsFor = visitsOfPlan(project, plan);
  let spares = plan.round.spares ?? 0;
  for (const { task, outcome } of taskStops(plan).flatMap((stop) =>
    visitsFor(stop.siteId, stop.task),
  )) {
    if (task === 'collect') spares += Number(outcome === 'done');
    else if (task !== 'check') spares -= Number(outcome !== 'skipped');
  }
  return Math.max(0, Math.min(spares, MOST_CAMERAS));
}

/** Turns the round that has been recorded into the start of the next. Its plan stays saved. */
export function startNextRound(project: Project): void {
  transact(project, () => {
    const [round, plan, field] = [currentRound(project), currentPlan(project), fieldState(project)];
    const tasks = withTasksDue(round.tasks, field, surveyTarget.read(project).nights)
      .filter(({ siteId }) => siteId !== round.baseId)
      .slice(0, LIMITS.roundStops);
    const counted = plan ? sparesLeft(project, plan) : round.spares;
    const start = plan && round.start ? nextStart(round.start, field.today) : round.start;
    saveRound(project, {
      ...round,
      tasks,
      spares: field.spares === null ? counted : null,
      // In a season, the schedule says when the next round is.
      start: currentSchedule(project) ? null : start,
    });
    setCurrentPlan(project, null);
    keepDrafts(project, {});
  });
}

/** The same weekday, at least a week on and not in the past. */
function nextStart(start: IsoDate, today: IsoDate): IsoDate {
  return addDays(start, 7 * Math.max(1, Math.ceil(daysBetween(start, today) / 7)));
}
