import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  linkSync,
  openSync,
  readSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../src-shared/text/message.ts';
import { makeBackup } from './backups.ts';
import { addChecksums, dropChecksums } from './checksums.ts';
import { connect, copyIntoMemory, formatOf, isReadOnly } from './connection.ts';
import { asDamage } from './damage.ts';
import { renameFile, writeWhole } from './durable-file.ts';
import { MIGRATIONS } from './migrations.ts';
import { type Project, transact } from './project.ts';
import { rebuildDeployments } from './records/records.ts';
import { checkIfTouched, noteOwnChanges, takeAsSound } from './sound-files.ts';

/** "TRPL" */
const APPLICATION_ID = 0x5452504c;
const APPLICATION_ID_OFFSET = 68;

function migrate(project: Project, migrations: typeof MIGRATIONS): void {
  const { db } = project;
  transact(project, () => {
    // Another program may have been quicker.
    const pending = migrations.slice(formatOf(db));
    if (pending.length === 0) return;
    dropChecksums(db);
    for (const migration of pending) {
      if (typeof migration === 'string') db.exec(migration);
      else migration(db);
    }
    rebuildDeployments(project);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
    addChecksums(db, migrations.length);
  });
}

/** An old project that cannot be written to is still read, from a copy that refuses changes. */
function bringUpToDate(project: Project, migrations: typeof MIGRATIONS): Project {
  makeBackup(project, 'migration');
  try {
    migrate(project, migrations);
    return project;
  } catch (error) {
    if (!isReadOnly(error)) throw error;
  }
  const copy = { path: project.path, db: copyIntoMemory(project.db) };
  migrate(copy, migrations);
  copy.db.pragma('query_only = ON');
  closeProject(project);
  return copy;
}

function isTraplineFile(db: Database.Database): boolean {
  try {
    return db.pragma('application_id', { simple: true }) === APPLICATION_ID;
  } catch (error) {
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_NOTADB') return false;
    throw error;
  }
}

/** Refuses what is no project, or is too new to be judged. */
export function refuseIfUnknown(db: Database.Database, file: string, known: number): void {
  if (!asDamage(() => isTraplineFile(db))) throw new Refusal('project.foreign', { file });
  const found = formatOf(db);
  if (found > known) throw new Refusal('project.newer', { file, found, known });
}

function refuseIfAbsent(path: string): void {
  if (!existsSync(path)) throw new Refusal('project.missing', { file: path });
  if (statSync(path).isDirectory()) throw new Refusal('file.isFolder', { file: path });
}

export function openProject(path: string, migrations = MIGRATIONS): Project {
  refuseIfAbsent(path);
  const db = connect(path);
  const project = { path: db.name, db };
  try {
    refuseIfUnknown(db, basename(path), migrations.length);
    checkIfTouched(db);
    return formatOf(db) < migrations.length ? bringUpToDate(project, migrations) : project;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Reads a project as it stands at one moment, and never writes to its file, whatever its format. */
export function readingProject<Result>(path: string, read: (project: Project) => Result): Result {
  refuseIfAbsent(path);
  const file = connect(path, { readonly: true });
  let db = file;
  try {
    refuseIfUnknown(file, basename(path), MIGRATIONS.length);
    checkIfTouched(file);
    if (formatOf(file) < MIGRATIONS.length) {
      db = copyIntoMemory(file);
      migrate({ path, db }, MIGRATIONS);
    }
    return db.transaction(() => read({ path: file.name, db }))();
  } finally {
    for (const each of new Set([file, db])) each.close();
  }
}

/** A project that has no file yet: empty, or with the bytes of a file in the present format. */
export function projectInMemory(bytes: Buffer = Buffer.alloc(0)): Project {
  const project = { path: '', db: connect(bytes) };
  migrate(project, MIGRATIONS);
  return project;
}

/** Unlike renaming, linking never replaces a file that another program has just made. */
function publishNew(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    if (existsSync(path)) throw new Refusal('project.exists', { file: basename(path) });
    // Memory cards and sticks have no links.
    renameFile(draft, path);
  }
}

function refuseIfUncreatable(path: string): void {
  if (existsSync(path)) throw new Refusal('project.exists', { file: basename(path) });
  if (!existsSync(dirname(path))) throw new Refusal('file.missing', { file: dirname(path) });
  accessSync(dirname(path), constants.W_OK);
}

/** The file appears whole or not at all. It takes the place of `content`, which is closed. */
export function createProject(path: string, content = projectInMemory()): Project {
  const bytes = content.db.serialize();
  closeProject(content);
  refuseIfUncreatable(path);
  writeWhole(path, (draft) => writeFileSync(draft, bytes), publishNew);
  const db = connect(path);
  takeAsSound(db);
  return { path: db.name, db };
}

export function closeProject({ db }: Project): void {
  try {
    if (db.open) noteOwnChanges(db);
  } finally {
    db.close();
  }
}

export async function withProject<Result>(
  path: string,
  use: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  const project = openProject(path);
  try {
    return await use(project);
  } finally {
    closeProject(project);
  }
}

export function withProjectSync<Result>(path: string, use: (project: Project) => Result): Result {
  const project = openProject(path);
  try {
    return use(project);
  } finally {
    closeProject(project);
  }
}

/** Whatever it is called, and in whatever format. */
export function holdsProject(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const header = Buffer.alloc(APPLICATION_ID_OFFSET + 4);
  const file = openSync(path, 'r');
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  return header.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID;
}

/**
 * Like `withProject`, but a missing project is made in memory and gets its file only once `use` has
 * succeeded, so that neither a refusal nor Ctrl+C leaves an empty one.
 */
export async function withProjectOrNew<Result>(
  path: string,
  use: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  if (existsSync(path)) return withProject(path, use);
  refuseIfUncreatable(path);
  const project = { ...projectInMemory(), path: resolve(path) };
  try {
    const result = await use(project);
    writeWhole(project.path, (draft) => project.db.prepare('VACUUM INTO ?').run(draft), publishNew);
    return result;
  } catch (error) {
    if (!(error instanceof Refusal && error.reason.key === 'project.exists')) throw error;
  } finally {
    closeProject(project);
  }
  // Another program has made the project meanwhile.
  return withProject(path, use);
}
