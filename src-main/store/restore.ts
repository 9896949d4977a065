import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../src-shared/message.ts';
import { backupFolder, listBackups, makeBackup, refuseIfDamaged, stampOf } from './backups.ts';
import { writeWhole } from './durable-file.ts';
import { type Project, withProjectSync } from './project.ts';

function isDamage(error: unknown): boolean {
  if (error instanceof Database.SqliteError) return /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
  const key = error instanceof Refusal && error.reason.key;
  return key === 'project.damaged' || key === 'project.foreign';
}

/** False if the project is too damaged for that. */
function backUpFirst(path: string): boolean {
  try {
    withProjectSync(path, (project) => makeBackup(project, 'restore'));
    return true;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

function isSound(backup: Project): boolean {
  try {
    refuseIfDamaged(backup);
    return backup.db.pragma('user_version', { simple: true }) !== 0;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

/** A damaged file is kept as it is, since an expert may yet get later records out of it. */
function replaceFile(path: string, source: Database.Database): void {
  const kept = join(backupFolder(path), `${stampOf(new Date())} damaged.trapline`);
  if (existsSync(path)) writeWhole(kept, (draft) => copyFileSync(path, draft));
  // SQLite would play a journal of the damaged file back into the sound one.
  const journal = `${path}-journal`;
  if (existsSync(journal)) copyFileSync(journal, `${kept}-journal`);
  rmSync(journal, { force: true });
  writeWhole(path, (draft) => source.prepare('VACUUM INTO ?').run(draft));
}

/** Puts a backup in the place of a project, sound, damaged or gone, and keeps what was there. */
export async function restoreBackup(path: string, name: string): Promise<void> {
  if (!listBackups(path).some((backup) => backup.name === name)) {
    throw new Refusal('backup.missing', { name });
  }
  const backupPath = join(backupFolder(path), name);
  // In memory, because the backup made on the way may rotate this one out.
  const source = new Database(readFileSync(backupPath));
  try {
    if (!isSound({ path: backupPath, db: source })) throw new Refusal('backup.damaged', { name });
    // Page by page in one transaction, which other programs that have the project open respect.
    if (existsSync(path) && backUpFirst(path)) await source.backup(path);
    else replaceFile(path, source);
  } finally {
    source.close();
  }
}
