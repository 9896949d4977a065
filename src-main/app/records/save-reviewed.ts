import type { RecordChange, Visit } from '../../../src-shared/records.ts';
import type { Project } from '../../store/project.ts';
import { saveVersions } from '../../store/records/records.ts';
import type { Admission } from '../../survey/admission.ts';
import { isSkip } from '../../survey/progress.ts';
import { recordsOf } from '../../survey/survey.ts';
import { TaskFinder } from './task-finder.ts';

/** A corrected visit keeps its task for as long as it keeps its site and kind. */
function withTasks(project: Project, { changes, after: survey }: Admission): RecordChange[] {
  const unanswered = new Set<Visit>();
  const kept = changes.map(({ before, after }) => {
    if (after?.kind !== 'visit') return { before, after };
    const isSame =
      before?.kind === 'visit' && before.siteId === after.siteId && before.task === after.task;
    const visit = isSame ? { ...after, taskId: before.taskId } : after;
    if (!isSame || (isSkip(visit) && !visit.taskId)) unanswered.add(visit);
    return { before, after: visit };
  });
  if (unanswered.size === 0) return kept;
  const finder = new TaskFinder(project, recordsOf(survey), [...unanswered]);
  const answered = kept.map(({ before, after }) => ({
    before,
    after: after?.kind === 'visit' && unanswered.has(after) ? finder.answered(after) : after,
  }));
  finder.saveNewTasks();
  return answered;
}

/** Saves checked changes, and lets in the waiting visits that now fit. Returns the former as saved. */
export function saveReviewed(
  project: Project,
  admission: Admission,
  reason: string,
): RecordChange[] {
  const changes = withTasks(project, admission);
  return saveVersions(project, [...changes, ...admission.admitted], reason).slice(
    0,
    changes.length,
  );
}
