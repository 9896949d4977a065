import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { type Backup, BACKUP_OCCASIONS, type BackupOccasion } from '../../src-shared/backup.ts';
import { DAY_MILLISECONDS } from '../../src-shared/calendar.ts';
import { Refusal } from '../../src-shared/message.ts';
import { projectsFolder } from '../installation.ts';
import { DRAFT_EXTENSION, writeWhole } from './durable-file.ts';
import type { Project } from './project.ts';

const KEPT = { days: 7, months: 6, perOccasion: 5 };

/** `2026-05-04 09.30.00.000Z daily.trapline`: Windows allows no colon in a name. */
const NAME = /^(\d{4}-\d\d-\d\d) (\d\d)\.(\d\d)\.(\d\d\.\d{3}Z) (\w+)\.trapline$/;
export const stampOf = (time: Date): string =>
  time.toISOString().replace('T', ' ').replaceAll(':', '.');

/** Through any links, as far as the path exists: a deleted project still has its backups. */
function realPlace(path: string): string {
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
export function listBackups(projectPath: string): Backup[] {
  const folder = backupFolder(projectPath);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, date, hour, minute, second, word] = NAME.exec(name) ?? [];
      const occasion = BACKUP_OCCASIONS.find((each) => each === word);
      const bytes = statSync(join(folder, name), { throwIfNoEntry: false })?.size;
      if (!occasion || bytes === undefined) return [];
      return { name, madeAt: `${date}T${hour}:${minute}:${second}`, occasion, bytes };
    });
}

/** Keeps the last of each occasion on each of the latest days, and the last of each of some months. */
function outdatedRoutine(backups: readonly Backup[]): Backup[] {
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

function outdated(backups: readonly Backup[]): Backup[] {
  const byKind = Map.groupBy(backups, ({ occasion }) =>
    occasion === 'daily' || occasion === 'closing' ? 'routine' : occasion,
  );
  return [...byKind].flatMap(([kind, ofKind]) =>
    kind === 'routine' ? outdatedRoutine(ofKind) : ofKind.slice(KEPT.perOccasion),
  );
}

function tidy(projectPath: string, now: Date): void {
  const folder = backupFolder(projectPath);
  const isAbandoned = (name: string): boolean =>
    name.includes(DRAFT_EXTENSION) && name < stampOf(new Date(+now - DAY_MILLISECONDS));
  const old = outdated(listBackups(projectPath)).map(({ name }) => name);
  for (const name of [...old, ...readdirSync(folder).filter(isAbandoned)]) {
    rmSync(join(folder, name), { force: true });
  }
}

export function refuseIfDamaged({ db }: Project): void {
  if (db.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new Refusal('project.damaged');
}

/** A damaged project is refused, so that copies of it never push out the sound ones. */
export function makeBackup(project: Project, occasion: BackupOccasion, now = new Date()): void {
  refuseIfDamaged(project);
  const folder = backupFolder(project.path);
  mkdirSync(folder, { recursive: true });
  writeWhole(join(folder, `${stampOf(now)} ${occasion}.trapline`), (draft) =>
    project.db.prepare('VACUUM INTO ?').run(draft),
  );
  tidy(project.path, now);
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
