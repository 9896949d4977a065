import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { backUpIfDue, backUpOnClosing, backupsOf } from '../../src-main/app/project/backups.ts';
import { makeBackup } from '../../src-main/store/backups.ts';
import { writeWhole } from '../../src-main/store/durable-file.ts';
import { MIGRATIONS } from '../../src-main/store/migrations.ts';
import {
  closeProject,
  openProject,
  withProject,
  withProjectOrNew,
} from '../../src-main/store/open-project.ts';
import { restoreBackup } from '../../src-main/store/restore.ts';
import { insertSites, listSites } from '../../src-main/store/sites.ts';
import { reasonFor } from '../../src-main/workers/failure.ts';
import { addDays } from '../../src-shared/time/calendar.ts';
import { refusalOf } from '../support/refusal.ts';
import { scratchFile, scratchPath } from '../support/scratch.ts';
import { field } from './field.ts';

const siteCount = (path: string) => withProject(path, (project) => listSites(project).length);
const EXTRA = [{ name: 'Extra', lon: 5, lat: 50 }];

describe('a change that is cut short', () => {
  it('by a kill is rolled back on the next opening', async () => {
    const { path } = field().project;
    const { size } = statSync(path);
    spawnSync(process.execPath, [join(import.meta.dirname, 'killed-writer.ts'), path]);
    expect(statSync(path).size).toBeGreaterThan(size);
    expect(await siteCount(path)).toBe(6);
    expect(readdirSync(dirname(path))).toEqual(['survey.trapline']);
  });

  it('by a full disk says so, and leaves none of it', async () => {
    const { project, record, effort } = field();
    await record('Ridge,place,2020-01-01,K1');
    project.db.pragma(`max_page_count = ${project.db.pragma('page_count', { simple: true })}`);
    const checks = Array.from(
      { length: 500 },
      (_, index) => `Ridge,check,${addDays('2020-01-02', index)}`,
    );
    expect(await record(...checks).catch(reasonFor)).toMatchObject({ key: 'file.diskFull' });
    expect(await effort()).toEqual(['Ridge K1']);
  });

  it('leaves a file that was being replaced as it was', () => {
    const path = scratchFile('effort.csv', 'old');
    const fail = (draft: string) => {
      writeFileSync(draft, 'ne');
      throw new Error('no room');
    };
    expect(() => writeWhole(path, fail)).toThrow('no room');
    expect(readdirSync(dirname(path))).toEqual(['effort.csv']);
    expect(readFileSync(path, 'utf8')).toBe('old');
  });
});

it('has no file for a new project until its first import has succeeded', async () => {
  const path = scratchPath('new.trapline');
  const failing = withProjectOrNew(path, (project) => {
    insertSites(project, EXTRA);
    // This is what Ctrl+C would leave.
    throw new Error(`${readdirSync(dirname(path)).length} files`);
  });
  await expect(failing).rejects.toThrow('0 files');
  expect(readdirSync(dirname(path))).toEqual([]);
});

it('keeps both of two first imports that run at once', async () => {
  const path = scratchPath('new.trapline');
  const add = (name: string) =>
    withProjectOrNew(path, (project) => insertSites(project, [{ name, lon: 10, lat: 47 }]));
  await Promise.all([add('Camp'), add('Hut')]);
  expect([await siteCount(path), readdirSync(dirname(path))]).toEqual([2, ['new.trapline']]);
});

describe('a migration', () => {
  it('keeps the data, and a backup in the old format', async () => {
    const { path } = field().project;
    const newer = openProject(path, [...MIGRATIONS, 'ALTER TABLE site ADD COLUMN habitat TEXT']);
    expect(listSites(newer)).toHaveLength(6);
    closeProject(newer);
    expect(await refusalOf(() => openProject(path))).toMatch(/newer Trapline/);
    const { folder, backups } = backupsOf(path);
    expect(backups).toMatchObject([{ occasion: 'migration' }]);
    expect(await siteCount(join(folder, backups[0]!.name))).toBe(6);
  });

  it('that fails changes nothing', () => {
    const { path } = field().project;
    const before = readFileSync(path);
    expect(() => openProject(path, [...MIGRATIONS, 'DELETE FROM site', 'NONSENSE'])).toThrow();
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

describe('backups', () => {
  it('are made once a day if the project has changed, away from its folder', () => {
    const { path } = field().project;
    const at = (hours: number) => new Date(Date.UTC(2024, 0, 1, hours));
    const countAfter = (changedAt: number, openedAt: number) => {
      utimesSync(path, at(changedAt), at(changedAt));
      backUpIfDue(path, at(openedAt));
      return backupsOf(path).backups.length;
    };
    expect([countAfter(0, 1), countAfter(2, 3), countAfter(2, 25), countAfter(2, 49)]).toEqual([
      1, 1, 2, 2,
    ]);
    expect(readdirSync(dirname(path))).toEqual(['survey.trapline']);
  });

  it("on closing keep each day's latest, for seven days, and spare that of its opening", () => {
    const { project } = field();
    const at = (day: number, hour: number) => new Date(2024, 0, day, hour);
    makeBackup(project, 'daily', at(17, 8));
    for (let day = 10; day <= 17; day++) {
      for (const hour of [12, 18]) {
        utimesSync(project.path, at(day, hour - 1), at(day, hour - 1));
        backUpOnClosing(project.path, at(day, hour));
      }
    }
    backUpOnClosing(project.path, at(18, 12));
    expect(backupsOf(project.path).backups.map(({ madeAt }) => new Date(madeAt))).toEqual([
      at(17, 18),
      at(17, 8),
      ...[16, 15, 14, 13, 12, 11].map((day) => at(day, 18)),
    ]);
  });

  it('thin out to the latest seven and one a month', () => {
    const { project } = field();
    for (let week = 0; week < 16; week++)
      makeBackup(project, 'daily', new Date(addDays('2024-01-01', 7 * week)));
    const dates = backupsOf(project.path).backups.map(({ madeAt }) => madeAt.slice(5, 10));
    expect(dates.slice(6)).toEqual(['03-04', '02-26', '01-29']);
  });
});

describe('restoring', () => {
  it('goes back, and keeps the present state for a way forward again', async () => {
    const { project, record, effort } = field();
    const restoreLatest = () =>
      restoreBackup(project.path, backupsOf(project.path).backups[0]!.name);
    makeBackup(project, 'manual', new Date('2024-01-01'));
    await record('Ridge,place,2024-05-01,K1');
    await restoreLatest();
    expect(await effort()).toEqual([]);
    await restoreLatest();
    expect(await effort()).toEqual(['Ridge K1']);
  });

  it.each([0, 8_192])(
    'mends a project that is damaged from byte %i on, and keeps that file',
    async (from) => {
      const { project } = field();
      const { path } = project;
      makeBackup(project, 'manual');
      closeProject(project);
      const damaged = readFileSync(path).fill(0x55, from);
      writeFileSync(path, damaged);
      expect(() => backUpIfDue(path, new Date('2999-01-01')) ?? openProject(path)).toThrow();
      const { folder, backups } = backupsOf(path);
      await restoreBackup(path, backups[0]!.name);
      expect(await siteCount(path)).toBe(6);
      const kept = readdirSync(folder).find((name) => name.includes('damaged'))!;
      expect(readFileSync(join(folder, kept)).equals(damaged)).toBe(true);
    },
  );

  it('refuses a backup that is damaged or is none', async () => {
    const { project } = field();
    makeBackup(project, 'manual');
    const { folder, backups } = backupsOf(project.path);
    writeFileSync(join(folder, backups[0]!.name), 'not a database at all, but long enough');
    expect(await refusalOf(() => restoreBackup(project.path, backups[0]!.name))).toMatch(/damaged/);
    expect(await refusalOf(() => restoreBackup(project.path, 'other'))).toMatch(/no longer there/);
    expect(await siteCount(project.path)).toBe(6);
  });
});
