import childProcess from 'node:child_process';
import fs, { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Workspace } from '../../src-main/app/workspace/workspace.ts';
import { projectsFolder } from '../../src-main/installation.ts';
import { removeFile, writeWhole } from '../../src-main/store/durable-file.ts';
import { trapline } from '../support/cli.ts';
import { english } from '../support/refusal.ts';
import { scratchFile, scratchFolder, scratchProject } from '../support/scratch.ts';

let home: string;

function onSystem(name: NodeJS.Platform) {
  vi.spyOn(process, 'platform', 'get').mockReturnValue(name);
  syncBuiltinESMExports();
}

function folder(...names: string[]) {
  mkdirSync(join(home, ...names), { recursive: true });
  return join(home, ...names);
}

beforeEach(() => {
  home = realpathSync(scratchFolder());
  for (const name of ['HOME', 'USERPROFILE', 'XDG_CONFIG_HOME']) vi.stubEnv(name, home);
  vi.stubEnv('TRAPLINE_DOCUMENTS', '');
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

describe('the Documents folder', () => {
  const nameIt = () =>
    writeFileSync(join(home, 'user-dirs.dirs'), '# Mine\nXDG_DOCUMENTS_DIR="$HOME/Документы"\n');

  it('is the one that a Linux desktop names', () => {
    nameIt();
    onSystem('linux');
    expect(projectsFolder('')).toBe(join(home, 'Документы', 'Trapline'));
  });

  it('is the one that Windows names, which is asked once', () => {
    const moved = join(home, 'OneDrive', 'Документы');
    const answer = `${Buffer.from(moved).toString('base64')}\r\n`;
    const ask = vi.spyOn(childProcess, 'execFileSync').mockReturnValue(answer);
    onSystem('win32');
    expect([projectsFolder(''), projectsFolder('')].map(dirname)).toEqual([moved, moved]);
    expect(ask).toHaveBeenCalledOnce();
  });

  it('is the usual one where the system names none', () => {
    onSystem('linux');
    expect(projectsFolder('')).toBe(join(home, 'Documents', 'Trapline'));
  });

  it('stays where an earlier release put the backups', () => {
    nameIt();
    const earlier = folder('Documents', 'Trapline');
    expect(projectsFolder('')).toBe(earlier);
  });
});

describe('a synced folder', () => {
  function warningOn(path: string, settings: string) {
    const workspace = new Workspace(settings);
    workspace.create(path);
    const { warning } = workspace.state();
    return warning && english.tell(warning);
  }

  it('that holds a project is warned of once', () => {
    const [settings, synced] = [scratchFolder(), folder('OneDrive - Parks', 'Surveys')];
    expect(warningOn(join(folder('OneDriveless'), 'a'), settings)).toBeNull();
    expect(warningOn(join(synced, 'a'), settings)).toMatch(/^OneDrive may upload this project/);
    expect(warningOn(join(synced, 'b'), settings)).toBeNull();
    expect(warningOn(join(folder('Dropbox'), 'a'), settings)).toMatch(/^Dropbox/);
  });

  it('that holds only the backups is warned of too', () => {
    folder('Library', 'Mobile Documents', 'com~apple~CloudDocs', 'Documents');
    vi.stubEnv('TRAPLINE_HOME', folder('Documents', 'Trapline'));
    expect(warningOn(join(home, 'a'), scratchFolder())).toMatch(/^iCloud .* keeps backups/);
  });

  it('is warned of once on the command line', () => {
    const sites = scratchFile('sites.csv', 'site,lat,lon\nCamp,47,10\n');
    const run = () => trapline('import', join(folder('Dropbox'), 'a.trapline'), '--sites', sites);
    expect([run(), run()].map(({ stderr }) => stderr.includes('may upload'))).toEqual([
      true,
      false,
    ]);
  });
});

describe('a file that Windows holds', () => {
  function hold(act: 'renameSync' | 'unlinkSync', times: number) {
    const real = fs[act];
    vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    vi.spyOn(fs, act).mockImplementation((...paths) => {
      if (times-- > 0) throw Object.assign(new Error('held'), { code: 'EPERM' });
      real(...paths);
    });
    onSystem('win32');
  }

  it('for a moment is replaced, or removed, once it is let go', () => {
    const path = scratchFile('effort.csv', 'old');
    hold('renameSync', 3);
    writeWhole(path, (draft) => writeFileSync(draft, 'new'));
    expect(readFileSync(path, 'utf8')).toBe('new');
    hold('unlinkSync', 3);
    removeFile(path);
    expect(readdirSync(dirname(path))).toEqual([]);
  });

  it('for good stays as it was', () => {
    const path = scratchFile('effort.csv', 'old');
    hold('renameSync', Infinity);
    expect(() => writeWhole(path, (draft) => writeFileSync(draft, 'new'))).toThrow('held');
    expect([readFileSync(path, 'utf8'), readdirSync(dirname(path)).length]).toEqual(['old', 1]);
  });
});

it("has SQLite flush the drive's own cache", () => {
  expect(scratchProject().db.pragma('fullfsync', { simple: true })).toBe(1);
});
