import {
  closeSync,
  existsSync,
  linkSync,
  openSync,
  type PathLike,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../src-shared/message.ts';
import { makeBackup } from './backups.ts';
import { writeWhole } from './durable-file.ts';
import { type Migration, MIGRATIONS } from './migrations.ts';
import { rebuildDeployments } from './records/records.ts';

/** "TRPL" */
const APPLICATION_ID = 0x5452504c;
const APPLICATION_ID_OFFSET = 68;
const BUSY_MILLISECONDS = 30_000;

/** An open project file. Only `store/` uses `db`. */
export interface Project {
  path: string;
  db: Database.Database;
}

function connect(path: string): Project {
  // In full, or SQLite would take a name such as ":memory:" for an order.
  const full = resolve(path);
  const db = new Database(full, { timeout: BUSY_MILLISECONDS, fileMustExist: true });
  return { path: full, db };
}

/** Runs `change` as one transaction: all of it is saved, or none. It may be nested. */
export function transact<Result>(project: Project, change: () => Result): Result {
  return project.db.transaction(change).immediate();
}

function formatOf({ db }: Project): number {
  return db.pragma('user_version', { simple: true }) as number;
}

function migrate(project: Project, migrations: readonly Migration[]): void {
  transact(project, () => {
    const pending = migrations.slice(formatOf(project));
    for (const migration of pending) {
      if (typeof migration === 'string') project.db.exec(migration);
      else migration(project.db);
    }
    if (pending.length > 0) rebuildDeployments(project);
    project.db.pragma(`application_id = ${APPLICATION_ID}`);
    project.db.pragma(`user_version = ${migrations.length}`);
  });
}

function isTraplineFile({ db }: Project): boolean {
  try {
    return db.pragma('application_id', { simple: true }) === APPLICATION_ID;
  } catch (error) {
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_NOTADB') return false;
    throw error;
  }
}

export function openProject(path: string, migrations = MIGRATIONS): Project {
  const file = basename(path);
  if (!existsSync(path)) throw new Refusal('project.missing', { file: path });
  if (statSync(path).isDirectory()) throw new Refusal('file.isFolder', { file: path });
  const project = connect(path);
  try {
    if (!isTraplineFile(project)) throw new Refusal('project.foreign', { file });
    const found = formatOf(project);
    if (found > migrations.length) {
      throw new Refusal('project.newer', { file, found, known: migrations.length });
    }
    if (found < migrations.length) {
      makeBackup(project, 'migration');
      migrate(project, migrations);
    }
    return project;
  } catch (error) {
    closeProject(project);
    throw error;
  }
}

/** A project that has no file yet: empty, or with the bytes of a file in the present format. */
export function projectInMemory(bytes?: Buffer): Project {
  const project = { path: '', db: new Database(bytes ?? ':memory:') };
  migrate(project, MIGRATIONS);
  return project;
}

/** Unlike renaming, linking never replaces a file that another program has just made. */
function publishNew(draft: PathLike, path: PathLike): void {
  try {
    linkSync(draft, path);
  } catch {
    if (existsSync(path)) throw new Refusal('project.exists', { file: basename(String(path)) });
    // Memory cards and sticks have no links.
    renameSync(draft, path);
  }
}

/** The file appears whole or not at all. It takes the place of `content`, which is closed. */
export function createProject(path: string, content = projectInMemory()): Project {
  const bytes = content.db.serialize();
  closeProject(content);
  if (existsSync(path)) throw new Refusal('project.exists', { file: basename(path) });
  if (!existsSync(dirname(path))) throw new Refusal('file.missing', { file: dirname(path) });
  writeWhole(path, (draft) => writeFileSync(draft, bytes), publishNew);
  return connect(path);
}

export function closeProject({ db }: Project): void {
  db.close();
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

/** Changes whenever another connection saves something. */
function othersChanges({ db }: Project): unknown {
  return db.pragma('data_version', { simple: true });
}

/**
 * Like `withProject`, but creates a missing project. If `use` fails, that is removed again, unless
 * another program has saved something in it meanwhile.
 */
export async function withProjectOrNew<Result>(
  path: string,
  use: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  if (existsSync(path)) return withProject(path, use);
  const project = createProject(path);
  const atFirst = othersChanges(project);
  let isUnwanted = false;
  try {
    return await use(project);
  } catch (error) {
    isUnwanted = othersChanges(project) === atFirst;
    throw error;
  } finally {
    closeProject(project);
    if (isUnwanted) rmSync(path, { force: true });
  }
}
