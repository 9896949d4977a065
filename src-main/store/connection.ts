import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { Refusal } from '../../src-shared/text/message.ts';
import { enableChecksums } from './checksums.ts';

export const BUSY_MILLISECONDS = 30_000;
export const RETRY_MILLISECONDS = 50;

/** To a file, or to its bytes in memory. Nothing is checked. */
export function connect(source: string | Buffer, options?: Database.Options): Database.Database {
  // An absolute path, since SQLite gives names such as ":memory:" a special meaning.
  const db =
    typeof source === 'string'
      ? new Database(resolve(source), {
          timeout: BUSY_MILLISECONDS,
          fileMustExist: true,
          ...options,
        })
      : new Database(source.length > 0 ? source : ':memory:');
  // On macOS a plain fsync leaves the data in the drive's cache. Other systems ignore this.
  db.pragma('fullfsync = ON');
  // A large change stays in memory, so that readers wait only while it is written out.
  db.pragma('cache_spill = OFF');
  enableChecksums(db);
  return db;
}

/** Bytes 18 and 19 of the header say how a file may be written, which a copy in memory must forget. */
export function copyIntoMemory(db: Database.Database): Database.Database {
  return connect(db.serialize().fill(1, 18, 20));
}

export function formatOf(db: Database.Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** Changes whenever another connection saves something. */
export function othersChanges(db: Database.Database): unknown {
  return db.pragma('data_version', { simple: true });
}

/** As on a locked card, or in a folder where no journal can be made. */
export function isReadOnly(error: unknown): boolean {
  return error instanceof Database.SqliteError && /^SQLITE_(READONLY|CANTOPEN)/.test(error.code);
}

/** Any other trouble with the file is for whoever opens it to tell. */
function isBeingChanged(path: string): boolean {
  let db: Database.Database | undefined;
  try {
    db = connect(path, { timeout: 0 });
    db.exec('BEGIN IMMEDIATE; ROLLBACK');
    return false;
  } catch (error) {
    return error instanceof Database.SqliteError && error.code.startsWith('SQLITE_BUSY');
  } finally {
    db?.close();
  }
}

/** Waits out another's change. SQLite's own wait would hold up the whole thread. */
export async function untilWritable(path: string, deadline: number): Promise<void> {
  while (isBeingChanged(path)) {
    if (Date.now() > deadline) throw new Refusal('project.busy');
    await sleep(RETRY_MILLISECONDS);
  }
}
