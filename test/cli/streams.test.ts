import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { expect, it } from 'vitest';
import { diskFile } from '../../src-main/formats/input-file.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { LAUNCHER } from '../support/cli.ts';
import { refusalOf } from '../support/refusal.ts';
import { scratchFile, scratchProject } from '../support/scratch.ts';

function projectWithSites() {
  const project = scratchProject();
  insertSites(
    project,
    Array.from({ length: 500 }, (_, index) => ({ name: `S${index}`, lon: 10, lat: 47 })),
  );
  return project.path;
}

/** The unknown key draws a warning before the result. */
const solve = () => [LAUNCHER, 'solve', scratchFile('a.json', '{"times":[[0]],"colour":1}')];

it('finishes its work when nobody reads the warnings or the result', async () => {
  const child = spawn(process.execPath, solve());
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

it.runIf(existsSync('/dev/full'))('says in one line that the result met a full disk', () => {
  const full = openSync('/dev/full', 'w');
  const { status, stderr } = spawnSync(process.execPath, solve(), {
    stdio: ['ignore', full, 'pipe'],
    encoding: 'utf8',
  });
  closeSync(full);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^warning: .*\nerror: .*no space left.*\n$/);
});

it.runIf(process.platform !== 'win32').each([
  ['an export', () => ['export', projectWithSites(), 'sites']],
  ['the help', () => ['plan', '--help']],
])('fails when only a part of %s fits in its file', (_, args) => {
  const out = openSync(scratchFile('out.txt', ''), 'w');
  const command = ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, LAUNCHER, ...args()];
  const { status, stderr } = spawnSync('sh', command, { stdio: ['ignore', out, 'pipe'] });
  closeSync(out);
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining('written in full')]);
});

it.runIf(existsSync('/dev/null'))('does not call a device a folder', async () => {
  expect(await refusalOf(() => diskFile('/dev/null'))).toMatch(/pipe or a device/);
});
