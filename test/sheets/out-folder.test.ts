import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { refuseUnwritableFolder, writeTogether } from '../../src-main/app/export/out-folder.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

it('names the file that stands in the way of a folder, and makes nothing', () => {
  const file = scratchFile('notes.txt', '');
  expect(() => refuseUnwritableFolder(join(file, 'week', '1'))).toThrow(/notFolder.*notes.txt"/);
  const folder = scratchFolder();
  refuseUnwritableFolder(join(folder, 'week', '1'));
  expect(readdirSync(folder)).toEqual([]);
});

it.each(['taken', join('missing', 'stops.csv')])('keeps the old files if %s fails', (name) => {
  const folder = scratchFolder();
  const files = (bytes: string, ...names: string[]) => names.map((name) => ({ name, bytes }));
  mkdirSync(join(folder, 'taken'));
  writeTogether(folder, files('old', 'a', 'b'));
  expect(() => writeTogether(folder, files('new', 'a', name, 'b'))).toThrow();
  expect(readdirSync(folder).sort()).toEqual(['a', 'b', 'taken']);
  expect(['a', 'b'].map((each) => readFileSync(join(folder, each), 'utf8'))).toEqual([
    'old',
    'old',
  ]);
});
