import { z } from 'zod';
import { LIMITS } from '../../../src-shared/limits.ts';
import type { Visit } from '../../../src-shared/records.ts';
import {
  newTask,
  type Round,
  type RoundInput,
  roundSchema,
  type Task,
} from '../../../src-shared/round.ts';
import type { Project } from '../../store/project.ts';
import { lastRecordId } from '../../store/records/records.ts';
import { defineSetting } from '../../store/settings.ts';
import { listActiveSites } from '../../store/sites.ts';
import { fieldState, loadSurvey } from '../records/field-state.ts';
import { roundFacts } from './round-facts.ts';

const savedRound = defineSetting(
  'round',
  roundSchema.extend({
    /** The newest visit that had been recorded when the round was saved. */
    lastVisitId: z.int().default(0),
  }),
);

/** The tasks that were skipped in the field and have not been made up for. */
export function skippedTasks(project: Project): Task[] {
  const active = new Set(listActiveSites(project).map((site) => site.id));
  return fieldState(project)
    .skipped.filter(({ siteId }) => active.has(siteId))
    .map(({ siteId, task }) => newTask(siteId, task));
}

/** Takes out the tasks that `visits` did, with their alternatives, and adds those they skipped. */
function afterVisits(tasks: Task[], visits: Visit[], skipped: Task[]): Task[] {
  const bySite = Map.groupBy(visits, (visit) => visit.siteId);
  const isDone = ({ siteId, kind }: Task): boolean =>
    (bySite.get(siteId) ?? []).some(
      ({ task, outcome }) => outcome === 'stolen' || (task === kind && outcome !== 'skipped'),
    );
  const doneGroups = new Set(tasks.filter(isDone).map((task) => task.group));
  const left = tasks.filter((task) => (task.group ? !doneGroups.has(task.group) : !isDone(task)));
  const known = new Set(left.map((task) => task.siteId));
  const carried = skipped.filter(({ siteId }) => bySite.has(siteId) && !known.has(siteId));
  return [...left, ...carried].slice(0, LIMITS.roundStops);
}

/**
 * The round of the Week screen. What was recorded, deleted or retired since it was saved is taken
 * into account on reading, so undoing any of those brings the task back.
 */
export function currentRound(project: Project): Round {
  const { lastVisitId, ...round } = savedRound.read(project);
  const active = new Set(listActiveSites(project).map((site) => site.id));
  const visits = loadSurvey(project).visits.filter(({ id }) => id > lastVisitId);
  const tasks = afterVisits(round.tasks, visits, skippedTasks(project)).filter((task) =>
    active.has(task.siteId),
  );
  const withTask = new Set(tasks.map((task) => task.siteId));
  return {
    ...round,
    baseId: round.baseId !== null && active.has(round.baseId) ? round.baseId : null,
    tasks: tasks.map((task) => ({ ...task, after: task.after.filter((id) => withTask.has(id)) })),
    campIds: round.campIds.filter((id) => active.has(id)),
  };
}

/** What a plan of the Week screen's round rests on. Undefined while that round has no base. */
export function currentBasis(project: Project): string | undefined {
  const round = currentRound(project);
  return round.baseId === null ? undefined : roundFacts(project, round, {}).basis;
}

export function saveRound(project: Project, round: RoundInput): void {
  const lastVisitId = lastRecordId(project, 'visit');
  savedRound.write(project, { ...roundSchema.parse(round), lastVisitId });
}
