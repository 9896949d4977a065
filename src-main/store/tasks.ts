import type { SavedTask } from '../survey/progress.ts';
import type { Project } from './project.ts';
import { signature } from './user-file.ts';

/** Those of `ids` that the project knows. */
export function findTasks({ db }: Project, ids: Iterable<string>): Map<string, SavedTask> {
  const tasks = db
    .prepare<[string], SavedTask>(
      `SELECT uuid AS id, site_id AS siteId, task AS kind, cameras, last_visit_id AS lastVisitId,
              made_at AS madeAt
       FROM task WHERE uuid IN (SELECT value FROM json_each(?))`,
    )
    .all(JSON.stringify([...ids]));
  return new Map(tasks.map((task) => [task.id, task]));
}

/** Of a task that is known already, only the number of cameras can change. */
export function putTasks({ db }: Project, tasks: readonly Omit<SavedTask, 'madeAt'>[]): void {
  if (tasks.length === 0) return;
  const put = db.prepare(`
    INSERT INTO task (uuid, site_id, task, cameras, last_visit_id, made_at, made_by)
    VALUES (:id, :siteId, :kind, :cameras, :lastVisitId, :madeAt, :madeBy)
    ON CONFLICT (uuid) DO UPDATE SET cameras = :cameras`);
  const signed = signature();
  for (const task of tasks) put.run({ ...task, ...signed });
}
