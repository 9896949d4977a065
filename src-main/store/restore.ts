import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../src-shared/message.ts';
import { backupFolder, listBackups, makeBackup, refuseIfDamaged, stampOf } from './backups.ts';
import { writeWhole } from './durable-file.ts';
import { closeProject, openProject, type Project } from './project.ts';

function isDamage(error: unknown): boolean {
  if (error instanceof Database.SqliteError) return /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
  const key = error instanceof Refusal && error.reason.key;
  return key === 'project.damaged' || key === 'project.foreign';
}

/** False if the project is too damaged for that. */
function backUpFirst(path: string): boolean {
  let project: Project | undefined;
  try {
    project = openProject(path);
    makeBackup(project, 'restore');
    return true;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  } finally {
    if (project) closeProject(project);
  }
}

/** The damaged file is kept as it is, since an expert may yet get later records out of it. */
function replaceDamaged(path: string, source: Database.Database): void {
  const kept = join(backupFolder(path), `${stampOf(new Date())} damaged.trapline`);
  writeWhole(kept, (draft) => copyFileSync(path, draft));
  // SQLite would play a journal of the damaged file back into the sound one.
  const journal = `${path}-journal`;
  if (existsSync(journal)) copyFileSync(journal, `${kept}-journal`);
  rmSync(journal, { force: true });
  writeWhole(path, (draft) => source.prepare('VACUUM INTO ?').run(draft));
}

/** Puts a backup in the place of a project, sound or not, and keeps what was there. */
export async function restoreBackup(path: string, name: string): Promise<void> {
  if (!listBackups(path).some((backup) => backup.name === name)) {
    throw new Refusal('backup.missing', { name });
  }
  const backupPath = join(backupFolder(path), name);
  // In memory, because the backup made on the way may rotate this one out.
  const source = new Database(readFileSync(backupPath));
  try {
    try {
      refuseIfDamaged({ path: backupPath, db: source });
      if (source.pragma('user_version', { simple: true }) === 0)
        throw new Refusal('project.damaged');
    } catch (error) {
      throw isDamage(error) ? new Refusal('backup.damaged', { name }) : error;
    }
    // Page by page in one transaction, which other programs that have the project open respect.
    if (backUpFirst(path)) await source.backup(path);
    else replaceDamaged(path, source);
  } finally {
    source.close();
  }
}
