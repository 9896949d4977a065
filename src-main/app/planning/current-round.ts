import { z } from 'zod';
import { closuresTouching } from '../../../src-shared/planning/closures.ts';
import {
  stationIdsOf,
  tidyRound,
  withSitesAmong,
} from '../../../src-shared/planning/round-sites.ts';
import {
  datesOf,
  newTask,
  type Round,
  type RoundInput,
  roundSchema,
  subjectKey,
  type Task,
  taskIdSchema,
  taskKey,
  taskSchema,
} from '../../../src-shared/planning/round.ts';
import { LIMITS } from '../../../src-shared/project/limits.ts';
import { subjectOf } from '../../../src-shared/records/records.ts';
import { findPlan, latestPlanIds } from '../../store/plans.ts';
import { type Project, transact } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { activeSiteIds } from '../../store/sites.ts';
import { findTasks } from '../../store/tasks.ts';
import { tasksLeftIn } from '../../survey/progress.ts';
import { fieldState } from '../survey/field-state.ts';
import { taskProgress, withIds } from '../survey/tasks.ts';
import { savedClosures } from '../terrain/closures.ts';
import { digestOf, roundFacts } from './round-facts.ts';
import { refuseBadNames } from './round-rules.ts';

const savedRound = defineSetting(
  'round',
  roundSchema.extend({
    /** The last tasks of each site that left the round by being done. One returns if it proves not to be. */
    finished: z.array(taskSchema).default([]),
    /** Skipped tasks that the user has taken out. Every other one is in the round. */
    leftOut: z.array(taskIdSchema).default([]),
    /** The newest plan when the round was saved. */
    lastPlanId: z.int().default(0),
  }),
  { aim: 'balanced' },
);

/** The tasks that were skipped in the field and have not been made up for. */
export function skippedTasks(project: Project): Task[] {
  const active = activeSiteIds(project);
  const skipped = fieldState(project).skipped.filter(({ siteId }) => active.has(siteId));
  const saved = findTasks(
    project,
    skipped.map(({ taskId }) => taskId),
  );
  const tasks = skipped.map(({ taskId: id, siteId, task, ...subject }) => {
    return { id, ...newTask(siteId, task), ...subjectOf(subject), cameras: saved.get(id)!.cameras };
  });
  return tasksLeftIn(taskProgress(project, tasks));
}

/** `tasks`, and those of `more` whose site has nothing yet to do to the same thing. */
export function withOthers(tasks: readonly Task[], more: readonly Task[]): Task[] {
  const taken = new Set(tasks.map(subjectKey));
  const others = more.filter((task) => !taken.has(subjectKey(task)));
  return [...tasks, ...[...Map.groupBy(others, taskKey).values()].map(([first]) => first!)];
}

/**
 * The round of the Week screen. What was recorded, deleted or retired since it was saved is taken
 * into account on reading, so undoing any of those brings the task back.
 */
export function currentRound(project: Project): Round {
  const { finished, leftOut, lastPlanId, ...round } = savedRound.read(project);
  const active = activeSiteIds(project);
  const planned = taskProgress(project, round.tasks);
  const excluded = new Set([...leftOut, ...round.tasks.map(({ id }) => id)]);
  const returning = [...tasksLeftIn(taskProgress(project, finished)), ...skippedTasks(project)];
  const tasks = withOthers(
    tasksLeftIn(planned),
    returning.filter(
      ({ id, siteId }) => !excluded.has(id) && !stationIdsOf(round).includes(siteId),
    ),
  )
    .filter(({ siteId }) => active.has(siteId))
    .slice(0, LIMITS.roundStops);
  const withTask = new Set(tasks.map((task) => task.siteId));
  const open = tasks.map((task) => ({
    ...task,
    after: task.after.filter((id) => withTask.has(id)),
  }));
  return withSitesAmong({ ...round, tasks: open }, active);
}

/** What a plan of the Week screen's round rests on. Undefined while that round has no base. */
export function currentBasis(project: Project, changes: Partial<Round> = {}): string | undefined {
  const round = { ...currentRound(project), ...changes };
  return round.baseId === null ? undefined : roundFacts(project, round, {}).basis;
}

/**
 * A repair is up to date for as long as the Week screen's round stays as it is, and so do the closed
 * dates of any days that it has added. `rest` is the repair's round.
 */
export function repairBasis(project: Project, rest: Round): string | undefined {
  const [basis, closures] = [currentBasis(project), savedClosures(project)];
  const counted = closuresTouching(closures, datesOf(currentRound(project)));
  const further = closuresTouching(closures, datesOf(rest)).filter(
    (each) => !counted.includes(each),
  );
  return basis && further.length > 0 ? digestOf([basis, further]) : basis;
}

export function saveRound(project: Project, input: RoundInput): void {
  transact(project, () => {
    const [given, saved] = [tidyRound(roundSchema.parse(input)), savedRound.read(project)];
    refuseBadNames(given);
    // A plan made since, as on the command line, may have set these very tasks.
    const latest = latestPlanIds(project);
    const lastPlanId = latest.at(-1) ?? 0;
    const planned = latest
      .filter((id) => id > saved.lastPlanId)
      .map((id) => findPlan(project, id)!.round);
    const tasks = withIds(project, given, [currentRound(project), ...planned]);
    const kept = new Set(tasks.map(({ id }) => id));
    const done = taskProgress(project, [...saved.tasks, ...saved.finished])
      .filter(({ task, state }) => state === 'done' && !kept.has(task.id))
      .map(({ task }) => ({ ...task, group: '', after: [], earliest: null, latest: null }));
    const leftOut = skippedTasks(project).flatMap(({ id }) => (kept.has(id) ? [] : id!));
    // Of those that an earlier round left, only the ones that no later task has overtaken.
    const isLate = ({ id }: Task): boolean => saved.tasks.some((task) => task.id === id);
    const finished = withOthers(done.filter(isLate), done);
    savedRound.write(project, { ...given, tasks, finished, leftOut, lastPlanId });
  });
}
