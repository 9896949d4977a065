import { z } from 'zod';
import {
  type Checklist,
  type ChecklistLine,
  type Drafts,
  draftsSchema,
} from '../../../src-shared/checklist.ts';
import {
  firstUnit,
  isSameDay,
  isTaskStop,
  type PastDay,
  type Plan,
  type PlanDay,
  type TaskStop,
} from '../../../src-shared/plan.ts';
import type { Visit } from '../../../src-shared/records.ts';
import type { TaskKind } from '../../../src-shared/round.ts';
import { teamName } from '../../../src-shared/team.ts';
import type { Project } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { fieldState, loadSurvey } from './field-state.ts';

const savedDrafts = defineSetting('visitDrafts', z.object({ drafts: draftsSchema.default({}) }));

/** Saves what has been typed but not yet recorded. */
export function keepDrafts(project: Project, drafts: Drafts): void {
  savedDrafts.write(project, { drafts });
}

/**
 * The visits entered for a plan, and those entered since it was made for no plan or for another
 * edition of it. A skip on a day before a repair is old news: the repair has planned the task again.
 */
export function visitsSince(project: Project, plan: Plan): Visit[] {
  const { id, madeAt, recordsSince = madeAt, repair } = plan;
  return loadSurvey(project).visits.filter(({ planStop, enteredAt, outcome }) => {
    if (outcome === 'skipped' && repair && planStop && planStop.day < repair.day) return false;
    return planStop?.planId === id || enteredAt >= recordsSince;
  });
}

/** Finds the visits that answer a task of a plan. */
export function visitsOfPlan(
  project: Project,
  plan: Plan,
): (siteId: number, task: TaskKind) => Visit[] {
  const byTask = Map.groupBy(visitsSince(project, plan), ({ siteId, task }) => `${siteId} ${task}`);
  return (siteId, task) => byTask.get(`${siteId} ${task}`) ?? [];
}

/** What had been recorded of a day before the plan was repaired. */
function pastLines(
  project: Project,
  planId: number,
  { team, day, tasks }: PastDay,
): ChecklistLine[] {
  const wanted = new Set(tasks.flatMap(({ visitIds }) => visitIds));
  const visits = loadSurvey(project).visits.filter(({ id }) => wanted.has(id));
  return tasks.flatMap(({ siteId, site, task, number, visitIds }) =>
    visits
      .filter(({ id }) => visitIds.includes(id))
      .map((recorded, index) => ({
        key: `visit ${recorded.id}`,
        planStop: { planId, team, day, stop: number, unit: index + 1 },
        siteId,
        site,
        task,
        standing: '',
        lacksCamera: false,
        recorded,
      })),
  );
}

/** A plan in walking order, with a line for each camera of each task. */
export function checklistOf(project: Project, plan: Plan): Checklist {
  const visitsFor = visitsOfPlan(project, plan);
  const standingAt = new Map(
    fieldState(project).sites.map(({ siteId, standing }) => [siteId, standing]),
  );

  function linesOf({ team, day }: PlanDay, stop: TaskStop): ChecklistLine[] {
    const { siteId, site, task, number } = stop;
    // A task that was skipped and then made up for shows as done.
    const visits = visitsFor(siteId, task).toSorted(
      (a, b) => Number(a.outcome === 'skipped') - Number(b.outcome === 'skipped'),
    );
    const seen = new Set(visits.map(({ camera }) => camera));
    const standing = task === 'place' ? [] : (standingAt.get(siteId) ?? []);
    const waiting = standing
      .filter(({ camera }) => !seen.has(camera))
      .toSorted((a, b) => Number(a.state === 'working') - Number(b.state === 'working'));
    const first = firstUnit(plan, stop);
    return Array.from({ length: stop.cameras }, (_, index) => ({
      // Without the plan, so that what was typed outlives an edit of it.
      key: `${siteId} ${task} ${first + index}`,
      planStop: { planId: plan.id, team, day, stop: number, unit: first + index },
      siteId,
      site,
      task,
      standing: waiting[index - visits.length]?.camera ?? '',
      lacksCamera:
        task !== 'place' && index >= standing.length + (task === 'collect' ? visits.length : 0),
      recorded: visits[index] ?? null,
    }));
  }

  const parts = [
    ...(plan.repair?.past ?? []).map((day) => ({
      ...day,
      lines: pastLines(project, plan.id, day),
    })),
    ...plan.days.map((day) => ({
      ...day,
      lines: day.stops.filter(isTaskStop).flatMap((stop) => linesOf(day, stop)),
    })),
  ].filter(({ lines }) => lines.length > 0);
  const days = parts
    .filter((part) => parts.find((other) => isSameDay(other, part)) === part)
    .sort((a, b) => a.day - b.day || a.team - b.team)
    .map((first) => ({
      team: teamName(plan.round.teams, first.team),
      day: first.day,
      date: first.date,
      lines: parts.filter((part) => isSameDay(part, first)).flatMap(({ lines }) => lines),
    }));
  return { planId: plan.id, days, drafts: savedDrafts.read(project).drafts };
}
