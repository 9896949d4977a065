import type { Plan } from '../../../src-shared/plan.ts';
import type { Visit } from '../../../src-shared/records.ts';
import type { Task } from '../../../src-shared/round.ts';
import type { Project } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';
import { currentRound } from '../planning/current-round.ts';
import { visitsSince } from '../records/checklist.ts';

/** A theft settles any task but a placing, and a check that names no camera covers them all. */
function camerasDone({ kind, cameras }: Task, atSite: readonly Visit[]): number {
  const answers = atSite.filter(({ task, outcome }) =>
    task === kind ? outcome !== 'skipped' : outcome === 'stolen' && kind !== 'place',
  );
  const coversAll = answers.some(
    ({ task, outcome, camera, planStop }) =>
      task === 'check' && outcome === 'done' && !camera && !planStop,
  );
  return coversAll ? cameras : answers.length;
}

/**
 * What is still to do of a plan's round, each task with the cameras that it still concerns. Skipped
 * tasks are among them. `withRoundChanges` takes the tasks that nobody has begun from the Week
 * screen's round, where the user may have added or removed some.
 */
export function tasksLeft(project: Project, plan: Plan, withRoundChanges: boolean): Task[] {
  const visitsAt = Map.groupBy(visitsSince(project, plan), ({ siteId }) => siteId);
  const done = (task: Task): number => camerasDone(task, visitsAt.get(task.siteId) ?? []);
  const begun = plan.round.tasks.filter((task) => done(task) > 0);
  const settled = new Set(begun.map(({ group }) => group).filter(Boolean));
  const unfinished = begun
    .map((task) => ({ ...task, cameras: task.cameras - done(task) }))
    .filter(({ cameras }) => cameras > 0);
  const untouched = (withRoundChanges ? currentRound(project) : plan.round).tasks.filter(
    (task) =>
      done(task) === 0 &&
      !settled.has(task.group) &&
      !unfinished.some(({ siteId }) => siteId === task.siteId),
  );
  const active = new Set(listActiveSites(project).map(({ id }) => id));
  return [...unfinished, ...untouched].filter(({ siteId }) => active.has(siteId));
}
