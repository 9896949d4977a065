import { stationIdsOf } from '../../../src-shared/planning/round-sites.ts';
import { LIMITS } from '../../../src-shared/project/limits.ts';
import { addDays, daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { type Project, transact } from '../../store/project.ts';
import { withTasksDue } from '../../survey/next-round.ts';
import { currentRound, saveRound, withOthers } from '../planning/current-round.ts';
import { currentPlan, setCurrentPlan } from '../planning/saved-plans.ts';
import { currentSchedule } from '../season/saved-season.ts';
import { fieldState, targetBySite } from '../survey/field-state.ts';
import { withSparesAfter } from '../survey/stock.ts';
import { dueOwnTasks } from '../survey/tasks.ts';

/** Turns the round that has been recorded into the start of the next. Its plan and what was typed in it stay. */
export function startNextRound(project: Project): void {
  transact(project, () => {
    const [round, plan, field] = [currentRound(project), currentPlan(project), fieldState(project)];
    const start = plan && round.start ? nextStart(round.start, field.today) : round.start;
    const left = withTasksDue(round, field, targetBySite(project));
    const tasks = withOthers(left, dueOwnTasks(project, { ...round, start }))
      .filter(({ siteId }) => !stationIdsOf(round).includes(siteId))
      .slice(0, LIMITS.roundStops);
    saveRound(project, {
      ...withSparesAfter(project, round, plan),
      tasks,
      // In a season, the schedule says when the next round is.
      start: currentSchedule(project) ? null : start,
    });
    setCurrentPlan(project, null);
  });
}

/** The same weekday, at least a week on and not in the past. */
function nextStart(start: IsoDate, today: IsoDate): IsoDate {
  return addDays(start, 7 * Math.max(1, Math.ceil(daysBetween(start, today) / 7)));
}
