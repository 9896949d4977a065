import type { CameraMark, CameraState } from '../../../src-shared/records.ts';
import { type Project, transact } from '../../store/project.ts';
import {
  deleteCameraMark,
  listCameraMarks,
  putCameraMark,
} from '../../store/records/camera-marks.ts';
import { lastRecordId } from '../../store/records/records.ts';
import { todayIn } from './field-state.ts';

/** Puts `marks` in the place of whatever was said of the cameras named, and returns that. */
export function replaceMarks(
  project: Project,
  names: readonly string[],
  marks: readonly CameraMark[],
): CameraMark[] {
  return transact(project, () => {
    const named = new Set(names);
    const replaced = listCameraMarks(project).filter(({ name }) => named.has(name));
    for (const name of named) deleteCameraMark(project, name);
    for (const mark of marks) putCameraMark(project, mark);
    return replaced;
  });
}

/** Adds cameras to the list or changes their state. A null state leaves it to the records. */
export function markCameras(
  project: Project,
  names: readonly string[],
  state: CameraState | null,
): CameraMark[] {
  const [markedOn, lastVisitId] = [todayIn(project), lastRecordId(project, 'visit')];
  const marks = state ? names.map((name) => ({ name, state, markedOn, lastVisitId })) : [];
  return replaceMarks(project, names, marks);
}
