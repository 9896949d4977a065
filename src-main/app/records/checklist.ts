import { z } from 'zod';
import {
  type Checklist,
  type ChecklistLine,
  type Drafts,
  draftsSchema,
} from '../../../src-shared/checklist.ts';
import { isTaskStop, type Plan, type PlanDay, type TaskStop } from '../../../src-shared/plan.ts';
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
 * Finds the visits that answer a task of a plan: those entered for it, and those entered since it
 * was made for no plan or for another edition of it.
 */
export function visitsOfPlan(
  project: Project,
  plan: Plan,
): (siteId: number, task: TaskKind) => Visit[] {
  const visits = loadSurvey(project).visits.filter(
    ({ planStop, enteredAt }) => planStop?.planId === plan.id || enteredAt >= plan.madeAt,
  );
  const byTask = Map.groupBy(visits, ({ siteId, task }) => `${siteId} ${task}`);
  return (siteId, task) => byTask.get(`${siteId} ${task}`) ?? [];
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
    return Array.from({ length: stop.cameras }, (_, index) => ({
      // Without the plan, so that what was typed outlives an edit of it.
      key: `${siteId} ${task} ${index + 1}`,
      planStop: { planId: plan.id, team, day, stop: number, unit: index + 1 },
      siteId,
      site,
      task,
      standing: waiting[index - visits.length]?.camera ?? '',
      lacksCamera:
        task !== 'place' && index >= standing.length + (task === 'collect' ? visits.length : 0),
      recorded: visits[index] ?? null,
    }));
  }

  const workingDays = plan.days.filter(({ stops }) => stops.some(isTaskStop));
  const days = workingDays.map((day) => ({
    team: teamName(plan.round.teams, day.team),
    day: day.day,
    date: day.date,
    lines: day.stops.filter(isTaskStop).flatMap((stop) => linesOf(day, stop)),
  }));
  return { planId: plan.id, days, drafts: savedDrafts.read(project).drafts };
}
