import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { LAUNCHER } from '../support/cli.ts';
import { scratchFile } from '../support/scratch.ts';

it.each([
  ['20.20.2', true],
  ['24.13.0', true],
  ['24.14.0', false],
  ['25.0.0', true],
  ['26.0.0', false],
])('on Node %s, hands over: %s', (version, handsOver) => {
  const pretence = `Object.defineProperty(process.versions, 'node', { value: '${version}' });
    import { subscribe } from 'node:diagnostics_channel';
    subscribe('child_process', () => console.error('handed over'));`;
  const preload = pathToFileURL(scratchFile('pretence.mjs', pretence)).href;
  const args = ['--import', preload, LAUNCHER, '--version'];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stderr.includes('handed over')]).toEqual([0, handsOver]);
});
