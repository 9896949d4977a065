import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { saveExport } from '../../src-main/app/export/save-export.ts';
import { reasonFor } from '../../src-main/workers/failure.ts';
import { refusalOf } from '../support/refusal.ts';
import { scratchFolder, scratchPath, scratchProject } from '../support/scratch.ts';

const exportOf = (...names: string[]) => ({
  files: names.map((name) => ({ name, text: 'new' })),
  warnings: [],
});

it('never writes over a project, whatever it is called', async () => {
  const path = scratchPath('survey');
  copyFileSync(scratchProject().path, path);
  const before = readFileSync(path);
  expect(await refusalOf(() => saveExport(exportOf('sites.csv'), path))).toMatch(/project/);
  expect(readFileSync(path).equals(before)).toBe(true);
});

it('replaces all the files of a package, or none', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'deployments.csv'), 'old');
  mkdirSync(join(folder, 'media.csv'));
  expect(() => saveExport(exportOf('deployments.csv', 'media.csv'), folder)).toThrow();
  expect(readFileSync(join(folder, 'deployments.csv'), 'utf8')).toBe('old');
  expect(readdirSync(folder)).toHaveLength(2);
});

it('names the file that was asked for when its name is too long', async () => {
  const path = scratchPath(`${'n'.repeat(248)}.csv`);
  const reason = await Promise.try(() => saveExport(exportOf('sites.csv'), path)).catch(reasonFor);
  expect(reason.values).toEqual({ file: path });
});
