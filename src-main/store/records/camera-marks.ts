import type { CameraMark } from '../../../src-shared/records.ts';
import type { Project } from '../project.ts';

export function listCameraMarks({ db }: Project): CameraMark[] {
  return db
    .prepare<[], CameraMark>(
      'SELECT name, state, marked_on AS markedOn, last_visit_id AS lastVisitId FROM camera_mark',
    )
    .all();
}

export function putCameraMark({ db }: Project, mark: CameraMark): void {
  db.prepare(
    `REPLACE INTO camera_mark (name, state, marked_on, last_visit_id)
     VALUES (:name, :state, :markedOn, :lastVisitId)`,
  ).run(mark);
}

export function deleteCameraMark({ db }: Project, name: string): void {
  db.prepare('DELETE FROM camera_mark WHERE name = ?').run(name);
}
