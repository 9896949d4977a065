import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../src-main/installation.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

it('has settings that electron-builder accepts, with the AppImage runtime that is static', async () => {
  const fromBuilder = createRequire(import.meta.resolve('electron-builder'));
  const { getConfig, validateConfiguration } = fromBuilder(
    'app-builder-lib/out/util/config/config',
  );
  const config = await getConfig(ROOT, null, null);
  await validateConfiguration(config, { isEnabled: false });
  expect(config.toolsets.appimage).not.toBe('0.0.0');
});

it('states the oldest systems that this Electron does', () => {
  const electron = read('node_modules/electron/README.md');
  for (const system of ['Ventura', 'Windows 10']) {
    expect(electron).toContain(`(${system} and up)`);
    expect(read('README.md')).toContain(system);
  }
});

it('names no registry in the lock', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});
