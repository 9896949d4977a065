import type { z } from 'zod';
import type { correctionRequestSchema, Verdict } from '../../../src-shared/api/records.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import { conflictMessage, plainTime, timeOf } from '../../../src-shared/record-words.ts';
import type { FieldRecord, ImportEntry, VisitEntry } from '../../../src-shared/records.ts';
import { type Project, transact } from '../../store/project.ts';
import { logCorrections } from '../../store/records/corrections.ts';
import { deleteRecords, insertRecords } from '../../store/records/records.ts';
import { isImpossible, newConflicts, recordKey } from '../../survey/conflicts.ts';
import { type Change, recordsOf, surveyOf, withChanges } from '../../survey/survey.ts';
import { faultOf } from '../../survey/visits.ts';
import { siteNamer } from '../sites/site-finder.ts';
import { loadSurvey } from './field-state.ts';

export function faultMessage(entry: VisitEntry | ImportEntry, site: string): Message | undefined {
  const fault = faultOf(entry);
  return (
    fault && say(`entry.${fault}`, { site, outcome: entry.outcome, stopped: entry.stopped ?? '' })
  );
}

/** Every change to an existing record passes through here, and so into the log. */
export function saveChanges(project: Project, changes: readonly Change[], reason: string): void {
  const madeAt = new Date().toISOString();
  deleteRecords(
    project,
    changes.flatMap(({ before }) => before ?? []),
  );
  insertRecords(
    project,
    changes.flatMap(({ after }) => after ?? []),
  );
  logCorrections(
    project,
    changes.map((change) => ({ ...change, madeAt, reason })),
  );
}

type CorrectionRequest = z.infer<typeof correctionRequestSchema>;

/** Changes, removes or puts back records: all of them, or none if there is an objection. */
export function correctRecords(project: Project, request: CorrectionRequest): Verdict {
  return transact(project, () => {
    const survey = loadSurvey(project);
    const siteName = siteNamer(project);
    const saved = new Map(recordsOf(survey).map((record) => [recordKey(record), record]));
    const changes = request.changes.map(({ before, after }): Change => {
      const record: FieldRecord = (after ?? before)!;
      const current = saved.get(recordKey(record)) ?? null;
      if (!current !== !before) throw new Refusal('records.stale');
      const fault = after && faultMessage(after, siteName(after.siteId));
      if (fault) throw new Refusal('records.on', { date: plainTime(timeOf(record)), fault });
      const { deploymentId } = current ?? record;
      return { before: current, after: after && { ...after, deploymentId } };
    });
    if (!request.despiteConflicts) {
      const { conflicts } = surveyOf(withChanges(survey, changes));
      const conflict = newConflicts(survey.conflicts, conflicts).find(isImpossible);
      if (conflict) return { objection: conflictMessage(conflict, siteName) };
    }
    saveChanges(project, changes, request.reason);
    return { objection: null };
  });
}
