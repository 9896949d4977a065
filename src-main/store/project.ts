import { existsSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../src-shared/message.ts';
import { MIGRATIONS } from './migrations.ts';

/** "TRPL" */
const APPLICATION_ID = 0x5452504c;
const BUSY_MILLISECONDS = 30_000;

/** An open project file. Only `store/` uses `db`. */
export interface Project {
  path: string;
  db: Database.Database;
}

function connect(path: string): Project {
  const db = new Database(path, { timeout: BUSY_MILLISECONDS });
  return { path: resolve(path), db };
}

/** Runs `change` as one transaction: all of it is saved, or none. It may be nested. */
export function transact<Result>(project: Project, change: () => Result): Result {
  return project.db.transaction(change).immediate();
}

function formatOf({ db }: Project): number {
  return db.pragma('user_version', { simple: true }) as number;
}

function migrate(project: Project, migrations: readonly string[]): void {
  if (formatOf(project) === migrations.length) return;
  transact(project, () => {
    for (const migration of migrations.slice(formatOf(project))) project.db.exec(migration);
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
  const project = connect(path);
  try {
    if (!isTraplineFile(project)) throw new Refusal('project.foreign', { file });
    const found = formatOf(project);
    if (found > migrations.length) {
      throw new Refusal('project.newer', { file, found, known: migrations.length });
    }
    migrate(project, migrations);
    return project;
  } catch (error) {
    closeProject(project);
    throw error;
  }
}

export function createProject(path: string): Project {
  if (existsSync(path)) throw new Refusal('project.exists', { file: basename(path) });
  const project = connect(path);
  migrate(project, MIGRATIONS);
  return project;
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

/** Like `withProject`, but creates a missing project, and removes it again if `use` fails. */
export async function withProjectOrNew<Result>(
  path: string,
  use: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  const isNew = !existsSync(path);
  if (isNew) closeProject(createProject(path));
  try {
    return await withProject(path, use);
  } catch (error) {
    if (isNew) rmSync(path, { force: true });
    throw error;
  }
}
