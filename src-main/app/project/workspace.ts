import { EventEmitter } from 'node:events';
import { constants, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join, parse, resolve } from 'node:path';
import envPaths from 'env-paths';
import type { WorkspaceState } from '../../../src-shared/api/workspace.ts';
import { Refusal } from '../../../src-shared/message.ts';
import type { Preferences } from '../../../src-shared/preferences.ts';
import { closeProject, createProject, openProject } from '../../store/project.ts';
import { restoreBackup } from '../../store/restore.ts';
import { listSites } from '../../store/sites.ts';
import { reasonFor } from '../../workers/failure.ts';
import { backupsOf, backUpIfDue } from '../records/backups.ts';
import { projectDetails } from './details.ts';
import { readUserFile, type UserFile, writeUserFile } from './user-file.ts';

const PROJECT_EXTENSION = '.trapline';
const RECENT_COUNT = 10;
/** Windows forbids the most, and a project should move between systems. */
const UNFIT_IN_A_NAME = /[<>:"/\\|?*\p{Cc}]|^\.|[. ]$/u;

export const isProjectFile = (path: string): boolean =>
  path.toLowerCase().endsWith(PROJECT_EXTENSION);

/** Reads what no screen can be drawn without. */
function refuseIfUnreadable(path: string): void {
  const project = openProject(path);
  try {
    projectDetails.read(project);
    listSites(project);
  } finally {
    closeProject(project);
  }
}

/** Which project the app has open, which it had before, and the user's preferences. */
export class Workspace extends EventEmitter<{ change: [] }> {
  readonly folder: string;
  readonly #userFile: string;
  #open: string | null = null;
  #trouble: WorkspaceState['trouble'] = null;
  #warning: WorkspaceState['warning'] = null;

  /** `home` takes the place of both the user's settings folder and the projects folder. */
  constructor(home = process.env.TRAPLINE_HOME) {
    super();
    this.folder = home ?? join(homedir(), 'Documents', 'Trapline');
    this.#userFile = join(home ?? envPaths('trapline', { suffix: '' }).config, 'settings.json');
  }

  get projectPath(): string {
    if (!this.#open) throw new Refusal('workspace.noProject');
    return this.#open;
  }

  state(): Omit<WorkspaceState, 'hasDialogs'> {
    const { preferences, recent } = readUserFile(this.#userFile);
    const names = existsSync(this.folder) ? readdirSync(this.folder).filter(isProjectFile) : [];
    const paths = new Set([...recent, ...names.map((name) => join(this.folder, name))]);
    return {
      open: this.#open,
      projects: [...paths].filter(existsSync).map((path) => ({ path, name: parse(path).name })),
      folder: this.folder,
      preferences,
      trouble: this.#trouble,
      warning: this.#warning,
    };
  }

  setPreferences(preferences: Preferences): void {
    this.#remember({ preferences });
  }

  /** Opens the project asked for, or else the last one, or on a first start the example. */
  async start(path?: string): Promise<void> {
    const last = path ?? this.state().projects[0]?.path;
    if (last) this.open(last);
    else await this.openExample();
  }

  /** A project that does not open leaves the start screen showing why. */
  open(relativePath: string): void {
    const path = resolve(relativePath);
    this.close();
    try {
      this.#warning = backUpIfDue(path) ?? null;
      refuseIfUnreadable(path);
    } catch (error) {
      this.#trouble = { path, reason: reasonFor(error), backups: backupsOf(path) };
      return;
    }
    this.#open = path;
    const { recent } = readUserFile(this.#userFile);
    this.#remember({ recent: [...new Set([path, ...recent])].slice(0, RECENT_COUNT) });
  }

  async openExample(): Promise<void> {
    const path = this.pathFor('Example');
    if (!existsSync(path)) await (await import('./example.ts')).createExample(path);
    this.open(path);
  }

  /** For a browser, which can hand over a file's content but not its place. */
  async openCopyOf(source: string): Promise<void> {
    closeProject(openProject(source));
    const path = this.pathFor(parse(source).name);
    if (existsSync(path)) throw new Refusal('project.exists', { file: basename(path) });
    await copyFile(source, path, constants.COPYFILE_EXCL);
    this.open(path);
  }

  /** Mends the project that would not open with one of its backups. */
  async restore(backupName: string): Promise<void> {
    if (!this.#trouble) throw new Refusal('api.stale');
    const { path } = this.#trouble;
    await restoreBackup(path, backupName);
    this.open(path);
  }

  create(path: string): void {
    const file = isProjectFile(path) ? path : path + PROJECT_EXTENSION;
    closeProject(createProject(file));
    this.open(file);
  }

  close(): void {
    this.#open = null;
    this.#trouble = this.#warning = null;
  }

  /** Where a project of this name goes in the projects folder. */
  pathFor(name: string): string {
    if (UNFIT_IN_A_NAME.test(name)) throw new Refusal('api.badFileName', { file: name });
    mkdirSync(this.folder, { recursive: true });
    return join(this.folder, name + PROJECT_EXTENSION);
  }

  #remember(changed: Partial<UserFile>): void {
    writeUserFile(this.#userFile, { ...readUserFile(this.#userFile), ...changed });
    this.emit('change');
  }
}
