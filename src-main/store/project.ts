import type Database from 'better-sqlite3';
import { checkIfTouched, noteOwnChanges } from './sound-files.ts';

/** An open project file. Only `store/` uses `db`. */
export interface Project {
  path: string;
  db: Database.Database;
}

/** Runs `change` as one transaction: all of it is saved, or none. It may be nested. */
export function transact<Result>({ db }: Project, change: () => Result): Result {
  if (db.inTransaction) return db.transaction(change).immediate();
  const result = db
    .transaction(() => {
      // A job may have run for minutes since it opened the file.
      checkIfTouched(db);
      return change();
    })
    .immediate();
  noteOwnChanges(db);
  return result;
}

/** Runs `change` to learn its result, and saves none of it. */
export function rehearse<Result>({ db }: Project, change: () => Result): Result {
  db.exec('BEGIN IMMEDIATE');
  try {
    return change();
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}

/** From now on this connection only reads, so the terrain's caches take nothing new from it. */
export function forbidWrites({ db }: Project): void {
  db.pragma('query_only = ON');
}

/** The file as it stands between two changes. */
export const bytesOf = ({ db }: Project): Uint8Array => db.serialize();
