import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import {
  BACKUP_OCCASIONS,
  type BackupFile,
  type BackupOccasion,
} from '../../src-shared/project/backup.ts';
import { DAY_MILLISECONDS } from '../../src-shared/time/calendar.ts';
import { projectsFolder } from '../installation.ts';
import { areIdentical, holdingsOf } from './backup-contents.ts';
import { DRAFT_EXTENSION, removeFile, renameFile, writeWhole } from './durable-file.ts';
import type { Project } from './project.ts';
import { checkAfresh } from './sound-files.ts';

const KEPT = { days: 7, months: 6 };
/** Backups of the other occasions are never pushed out. */
const ROUTINE: readonly BackupOccasion[] = ['daily', 'closing'];

/** `2026-05-04 09.30.00.000Z daily.trapline`: Windows allows no colon in a name. */
const NAME = /^(\d{4}-\d\d-\d\d) (\d\d)\.(\d\d)\.(\d\d\.\d{3}Z) (\w+)( kept)?\.trapline$/;
export const stampOf = (time: Date): string =>
  time.toISOString().replace('T', ' ').replaceAll(':', '.');

/** Through any links, as far as the path exists: a deleted project still has its backups. */
export function realPlace(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPlace(dirname(path)), basename(path));
}

/** Away from the project, so that it stays one file and its backups outlive its disk or folder. */
export function backupFolder(projectPath: string): string {
  const { name, dir } = parse(realPlace(projectPath));
  const place = createHash('sha256').update(dir).digest('hex').slice(0, 8);
  return join(projectsFolder(), 'Backups', `${name} ${place}`);
}

/** The newest first. */
export function listBackups(projectPath: string): BackupFile[] {
  const folder = backupFolder(projectPath);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, date, hour, minute, second, word, mark] = NAME.exec(name) ?? [];
      const occasion = BACKUP_OCCASIONS.find((each) => each === word);
      const bytes = statSync(join(folder, name), { throwIfNoEntry: false })?.size;
      if (!occasion || bytes === undefined) return [];
      const isKept = mark !== undefined || !ROUTINE.includes(occasion);
      return { name, madeAt: `${date}T${hour}:${minute}:${second}`, occasion, bytes, isKept };
    });
}

/** Keeps the last of each occasion on each of the latest days, and the last of each of some months. */
function outdatedRoutine(backups: readonly BackupFile[]): BackupFile[] {
  const byDay = Map.groupBy(backups, ({ madeAt }) => new Date(madeAt).toDateString());
  const byMonth = Map.groupBy(backups, ({ madeAt }) => madeAt.slice(0, 'YYYY-MM'.length));
  const kept = [
    ...[...byDay.values()]
      .slice(0, KEPT.days)
      .flatMap((ofDay) => [...Map.groupBy(ofDay, ({ occasion }) => occasion).values()]),
    ...[...byMonth.values()].slice(0, KEPT.months + 1),
  ].map(([last]) => last);
  return backups.filter((backup) => !kept.includes(backup));
}

function tidy(projectPath: string, now: Date): void {
  const folder = backupFolder(projectPath);
  const isAbandoned = (name: string): boolean =>
    name.includes(DRAFT_EXTENSION) && name < stampOf(new Date(+now - DAY_MILLISECONDS));
  const routine = listBackups(projectPath).filter(({ isKept }) => !isKept);
  const old = outdatedRoutine(routine).map(({ name }) => name);
  for (const name of [...old, ...readdirSync(folder).filter(isAbandoned)]) {
    removeFile(join(folder, name));
  }
}

/** Takes a routine backup out of the rotation. The mark is in its name, so it cannot get lost. */
export function keepForGood(folder: string, { name, isKept }: BackupFile): void {
  if (isKept) return;
  renameFile(join(folder, name), join(folder, name.replace(/\.trapline$/, ' kept$&')));
}

/** As when an older copy or a new project has been put in the project's place. */
function hasLostWork(folder: string, earlier: string, later: string): boolean {
  const [before, after] = holdingsOf(folder, [earlier, later]);
  if (!before || !after) return false;
  return (['sites', 'visits', 'importedDeployments'] as const).some(
    (kind) => after[kind] < before[kind],
  );
}

/** A damaged project is refused, so that copies of it never push out the sound ones. */
export function makeBackup(project: Project, occasion: BackupOccasion, now = new Date()): void {
  checkAfresh(project.db);
  const folder = backupFolder(project.path);
  const name = `${stampOf(now)} ${occasion}.trapline`;
  const earlier = listBackups(project.path).filter((backup) => backup.name !== name);
  mkdirSync(folder, { recursive: true });
  writeWhole(join(folder, name), (draft) => project.db.prepare('VACUUM INTO ?').run(draft));

  const last = earlier.find((backup) => backup.name < name);
  if (last && !last.isKept && hasLostWork(folder, last.name, name)) keepForGood(folder, last);
  if (!ROUTINE.includes(occasion)) dropDoubles(folder, name, occasion, earlier);
  tidy(project.path, now);
}

/** So that going back and forth between backups does not fill the disk. */
function dropDoubles(
  folder: string,
  name: string,
  occasion: BackupOccasion,
  earlier: readonly BackupFile[],
): void {
  const doubles = earlier.filter(
    (backup) => backup.isKept && areIdentical(join(folder, backup.name), join(folder, name)),
  );
  if (doubles.length === 0) return;
  // A manual backup must appear at the top of the list, so keep it and drop the older copies.
  const spare =
    occasion === 'manual' ? doubles.filter((each) => each.occasion === occasion) : [{ name }];
  for (const each of spare) removeFile(join(folder, each.name));
}

function lastBackupTime(projectPath: string, now: Date): number {
  const times = listBackups(projectPath).map(({ madeAt }) => Date.parse(madeAt));
  return times.find((time) => time <= +now) ?? -Infinity;
}

function hasChangedSince(projectPath: string, time: number): boolean {
  return statSync(projectPath).mtimeMs > time;
}

export function hasChangedSinceBackup(projectPath: string, now = new Date()): boolean {
  return hasChangedSince(projectPath, lastBackupTime(projectPath, now));
}

/** Once a day, and only if the project has changed since the last one. */
export function isBackupDue(projectPath: string, now = new Date()): boolean {
  const last = lastBackupTime(projectPath, now);
  // Some hours short of a day, since nobody starts work at the same minute every morning.
  return +now - last > 0.75 * DAY_MILLISECONDS && hasChangedSince(projectPath, last);
}
