import { type Recorded, recordsApi } from '../../../src-shared/api/records.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import { recordedMessage } from '../../../src-shared/record-words.ts';
import type { Correction, VisitEntry } from '../../../src-shared/records.ts';
import { call } from '../../client/call.ts';
import { remember } from '../../state/history.ts';
import { showNotice } from '../../state/notices.ts';
import { t } from '../../state/words.ts';

type Change = Pick<Correction, 'before' | 'after'>;

/** Undoing is itself a correction, so the log stays a true account. */
function rememberChanges(what: Message, changes: Change[]): void {
  const inverse = changes.map(({ before, after }) => ({ before: after, after: before }));
  const force = (steps: Change[], reason: string): Promise<unknown> =>
    call(recordsApi.correct, { changes: steps, reason, despiteConflicts: true });
  remember({
    what,
    undo: () => force(inverse, t('common.undo')),
    redo: () => force(changes, t('common.redo')),
  });
}

export async function recordEntries(entries: VisitEntry[]): Promise<Recorded> {
  const recorded = await call(recordsApi.record, { entries });
  const { added, corrected, known } = recorded;
  if (added.length > 0) {
    rememberChanges(
      say('record.editRecorded'),
      added.map((after) => ({ before: null, after })),
    );
  }
  showNotice(recordedMessage(added.length, corrected, known));
  return recorded;
}

/** Resolves to the objection, if there is one and nothing was changed. */
export async function correctRecord(
  change: Change,
  reason: string,
  despiteConflicts: boolean,
): Promise<Message | null> {
  const { objection } = await call(recordsApi.correct, {
    changes: [change],
    reason,
    despiteConflicts,
  });
  if (!objection) rememberChanges(say('record.editCorrected'), [change]);
  return objection;
}
