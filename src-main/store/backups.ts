import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { type Backup, BACKUP_OCCASIONS, type BackupOccasion } from '../../src-shared/backup.ts';
import { DAY_MILLISECONDS } from '../../src-shared/calendar.ts';
import { Refusal } from '../../src-shared/message.ts';
import { projectsFolder } from '../installation.ts';
import { DRAFT_EXTENSION, writeWhole } from './durable-file.ts';
import type { Project } from './project.ts';

const KEPT = { latest: 7, months: 6, perOccasion: 5 };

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

/** Keeps the latest daily backups, the last of each of some months, and a few of each other kind. */
function outdated(backups: readonly Backup[]): Backup[] {
  return [...Map.groupBy(backups, ({ occasion }) => occasion)].flatMap(([occasion, ofKind]) => {
    if (occasion !== 'daily') return ofKind.slice(KEPT.perOccasion);
    const byMonth = Map.groupBy(ofKind, ({ madeAt }) => madeAt.slice(0, 'YYYY-MM'.length));
    const monthly = [...byMonth.values()].slice(0, KEPT.months + 1).map(([last]) => last);
    return ofKind.slice(KEPT.latest).filter((backup) => !monthly.includes(backup));
  });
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

/** Once a day, and only if the project has changed since the last one. */
export function isBackupDue(projectPath: string, now = new Date()): boolean {
  const last = listBackups(projectPath).find(({ madeAt }) => Date.parse(madeAt) <= +now);
  if (!last) return true;
  const madeAt = Date.parse(last.madeAt);
  // Some hours short of a day, since nobody starts work at the same minute every morning.
  return +now - madeAt > 0.75 * DAY_MILLISECONDS && statSync(projectPath).mtimeMs > madeAt;
}
