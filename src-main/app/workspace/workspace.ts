import { EventEmitter } from 'node:events';
import { constants, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename, join, parse, resolve } from 'node:path';
import type { ExampleName, WorkspaceState } from '../../../src-shared/api/workspace.ts';
import { isProjectFile, PROJECT_EXTENSION } from '../../../src-shared/project/file-name.ts';
import type { Preferences } from '../../../src-shared/project/preferences.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { projectsFolder } from '../../installation.ts';
import { listBackups } from '../../store/backups.ts';
import { isDamage } from '../../store/damage.ts';
import { closeProject, createProject, withProjectSync } from '../../store/open-project.ts';
import { restoreBackup } from '../../store/restore.ts';
import { listSites } from '../../store/sites.ts';
import { readUserFile, type UserFile, userFilePath, writeUserFile } from '../../store/user-file.ts';
import { reasonFor } from '../../workers/failure.ts';
import { backUpIfDue, backUpOnClosing, backupsToMend } from '../project/backups.ts';
import { projectDetails } from '../project/details.ts';
import { warnOnceIfSynced } from '../project/synced-folder.ts';

const EXAMPLE_FILES: Record<ExampleName, string> = { hills: 'Example', treks: 'Trekking example' };
const RECENT_COUNT = 10;
/** Windows forbids the most, and a project should move between systems. */
const UNFIT_IN_A_NAME = /[<>:"/\\|?*\p{Cc}]|^\.|[. ]$|^(con|prn|aux|nul|(com|lpt)\d)(\.|$)/iu;

/** Reads what no screen can be drawn without. */
export function refuseIfUnreadable(path: string): void {
  withProjectSync(path, (project) => [projectDetails.read(project), listSites(project)]);
}

/** None if the folder is missing, or the system keeps it from the app, as macOS may. */
function projectsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter(
      (name) => isProjectFile(name) && !name.startsWith('.'),
    );
    return names.map((name) => join(folder, name));
  } catch {
    return [];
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
    this.folder = projectsFolder(home);
    this.#userFile = userFilePath(home);
  }

  get projectPath(): string | null {
    return this.#open;
  }

  state(): Omit<WorkspaceState, 'hasDialogs'> {
    this.#closeIfDamaged();
    const { preferences, recent } = readUserFile(this.#userFile);
    const paths = new Set([...recent, ...projectsIn(this.folder)]);
    const listed = [...paths].map((path) => ({ path, name: parse(path).name }));
    return {
      open: this.#open,
      projects: listed.filter(({ path }) => existsSync(path)),
      missing: listed.filter(({ path }) => !existsSync(path) && listBackups(path).length > 0),
      folder: this.folder,
      preferences,
      trouble: this.#trouble,
      warning: this.#warning,
    };
  }

  setPreferences(preferences: Preferences): void {
    this.#remember({ preferences });
    this.emit('change');
  }

  /** Opens the project asked for, or else the last one, or on a first start the example. */
  async start(path?: string): Promise<void> {
    const last = path ?? this.state().projects[0]?.path;
    if (last) return this.open(last);
    // With no room for the example, the start screen can still open a project from elsewhere.
    await this.openExample().catch((error: unknown) => {
      this.#fail(join(this.folder, EXAMPLE_FILES.hills + PROJECT_EXTENSION), error);
    });
  }

  /** A project that does not open leaves the start screen showing why. */
  open(relativePath: string): void {
    const path = resolve(relativePath);
    this.close();
    try {
      this.#warning = backUpIfDue(path) ?? null;
      refuseIfUnreadable(path);
    } catch (error) {
      return this.#fail(path, error);
    }
    this.#open = path;
    this.#addToRecent(path);
    this.#warning ??= warnOnceIfSynced(path, this.#userFile) ?? null;
    this.emit('change');
  }

  async openExample(name: ExampleName = 'hills'): Promise<void> {
    const path = this.pathFor(EXAMPLE_FILES[name]);
    if (!existsSync(path)) await (await import('./example.ts')).createExample(path, name);
    this.open(path);
  }

  /** For a browser, which can hand over a file's content but not its place. */
  async openCopyOf(source: string): Promise<void> {
    refuseIfUnreadable(source);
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
    if (this.#open) backUpOnClosing(this.#open);
    this.#open = null;
    this.#trouble = this.#warning = null;
    this.emit('change');
  }

  /** Where a project of this name goes in the projects folder. */
  pathFor(name: string): string {
    if (UNFIT_IN_A_NAME.test(name)) throw new Refusal('api.badFileName', { file: name });
    mkdirSync(this.folder, { recursive: true });
    return join(this.folder, name + PROJECT_EXTENSION);
  }

  /** A damaged project answers nothing, so only the start screen can offer its backups. */
  #closeIfDamaged(): void {
    const path = this.#open;
    try {
      if (path) withProjectSync(path, () => undefined);
    } catch (error) {
      if (!path || !isDamage(error)) return;
      this.#open = this.#warning = null;
      this.#fail(path, error);
    }
  }

  #fail(path: string, error: unknown): void {
    this.#trouble = { path, reason: reasonFor(error), backups: backupsToMend(path) };
  }

  #addToRecent(path: string): void {
    const { recent } = readUserFile(this.#userFile);
    try {
      this.#remember({ recent: [...new Set([path, ...recent])].slice(0, RECENT_COUNT) });
    } catch {
      // A settings folder that is full or locked is no reason to keep a project shut.
    }
  }

  #remember(changed: Partial<UserFile>): void {
    writeUserFile(this.#userFile, { ...readUserFile(this.#userFile), ...changed });
  }
}
