import {
  type Correction,
  type FieldRecord,
  fieldRecordSchema,
} from '../../../src-shared/records.ts';
import type { Project } from '../project.ts';
import { parseSaved } from '../saved-json.ts';

type Row = Pick<Correction, 'madeAt' | 'reason'> & Record<'before' | 'after', string | null>;

const recordFrom = (json: string | null): FieldRecord | null =>
  json === null ? null : parseSaved(fieldRecordSchema, json);

/** The newest first. */
export function listCorrections({ db }: Project): Correction[] {
  return db
    .prepare<[], Row>(
      `SELECT made_at AS madeAt, before_json AS before, after_json AS after, reason
       FROM correction ORDER BY id DESC`,
    )
    .all()
    .map((row) => ({ ...row, before: recordFrom(row.before), after: recordFrom(row.after) }));
}

export function logCorrections({ db }: Project, corrections: readonly Correction[]): void {
  const insert = db.prepare(
    'INSERT INTO correction (made_at, before_json, after_json, reason) VALUES (?, ?, ?, ?)',
  );
  for (const { madeAt, before, after, reason } of corrections) {
    insert.run(madeAt, before && JSON.stringify(before), after && JSON.stringify(after), reason);
  }
}

/** The keys of the conflicts that the user has chosen to live with. */
export function acceptedConflicts({ db }: Project): Set<string> {
  return new Set(db.prepare<[], string>('SELECT key FROM accepted_conflict').pluck().all());
}

export function setConflictAccepted({ db }: Project, key: string, accepted: boolean): void {
  const sql = accepted
    ? 'INSERT OR IGNORE INTO accepted_conflict (key) VALUES (?)'
    : 'DELETE FROM accepted_conflict WHERE key = ?';
  db.prepare(sql).run(key);
}
