import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type Database from 'better-sqlite3';
import { Refusal } from '../../src-shared/text/message.ts';
import { readBackup } from './backup-contents.ts';
import { backupFolder, keepForGood, listBackups, makeBackup, stampOf } from './backups.ts';
import {
  BUSY_MILLISECONDS,
  connect,
  copyIntoMemory,
  othersChanges,
  RETRY_MILLISECONDS,
} from './connection.ts';
import { checkInFull, isDamage } from './damage.ts';
import { removeFile, writeWhole } from './durable-file.ts';
import { MIGRATIONS } from './migrations.ts';
import { refuseIfUnknown, withProject } from './open-project.ts';
import type { Project } from './project.ts';

/** In memory, because the backup made on the way may rotate this one out. */
function loadSound(folder: string, name: string): Database.Database {
  const db = connect(join(folder, name), { readonly: true });
  try {
    refuseIfUnknown(db, name, MIGRATIONS.length);
    checkInFull(db);
    return copyIntoMemory(db);
  } catch (error) {
    throw isDamage(error) ? new Refusal('backup.damaged', { name }) : error;
  } finally {
    db.close();
  }
}

/** Page by page in one transaction, which other programs that have the project open respect. */
async function overwrite(project: Project, source: Database.Database): Promise<void> {
  const { db, path } = project;
  const rewrites = (): unknown => db.pragma('schema_version', { simple: true });
  let backedUpAt: unknown;
  for (let waited = 0; waited < BUSY_MILLISECONDS; waited += RETRY_MILLISECONDS) {
    // What another program saves meanwhile must be kept too.
    while (backedUpAt !== othersChanges(db)) {
      backedUpAt = othersChanges(db);
      makeBackup(project, 'restore');
    }
    const before = rewrites();
    // If the file is in use, this does nothing and reports no error.
    await source.backup(path);
    if (rewrites() !== before) return;
    await sleep(RETRY_MILLISECONDS);
  }
  throw new Refusal('project.busy');
}

/** False if the project is gone, or too damaged to be backed up first. */
async function restoreInPlace(path: string, source: Database.Database): Promise<boolean> {
  if (!existsSync(path)) return false;
  try {
    await withProject(path, (project) => overwrite(project, source));
    return true;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

/** With the project lost, its latest work is only in its newest sound backup. */
function keepLatestWork(path: string, restored: string): void {
  const folder = backupFolder(path);
  const isSound = (name: string): boolean | undefined =>
    readBackup(join(folder, name), ({ db }) => {
      checkInFull(db);
      return true;
    });
  const newest = listBackups(path).find(({ name }) => name === restored || isSound(name));
  if (newest && newest.name !== restored) keepForGood(folder, newest);
}

/** A damaged file is kept as it is, since an expert may yet get later records out of it. */
function replaceFile(path: string, source: Database.Database): void {
  const kept = join(backupFolder(path), `${stampOf(new Date())} damaged.trapline`);
  if (existsSync(path)) writeWhole(kept, (draft) => copyFileSync(path, draft));
  // SQLite would play a journal of the damaged file back into the sound one.
  const journal = `${path}-journal`;
  if (existsSync(journal)) copyFileSync(journal, `${kept}-journal`);
  removeFile(journal);
  writeWhole(path, (draft) => source.prepare('VACUUM INTO ?').run(draft));
}

/** Puts a backup in the place of a project, sound, damaged or gone, and keeps what was there. */
export async function restoreBackup(path: string, name: string): Promise<void> {
  if (!listBackups(path).some((backup) => backup.name === name)) {
    throw new Refusal('backup.missing', { name });
  }
  const source = loadSound(backupFolder(path), name);
  try {
    if (await restoreInPlace(path, source)) return;
    keepLatestWork(path, name);
    replaceFile(path, source);
  } finally {
    source.close();
  }
}
