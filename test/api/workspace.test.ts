import { readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createApi } from '../../src-main/api/create-api.ts';
import { backupsOf } from '../../src-main/app/project/backups.ts';
import { Workspace } from '../../src-main/app/workspace/workspace.ts';
import { withProjectSync } from '../../src-main/store/open-project.ts';
import { insertSites, listSites } from '../../src-main/store/sites.ts';
import { refusalOf } from '../support/refusal.ts';
import { scratchFile, scratchFolder, scratchProject } from '../support/scratch.ts';

it('starts again with the last project', async () => {
  const home = scratchFolder();
  const [first, second] = [scratchProject().path, scratchProject().path];
  for (const path of [first, second]) await new Workspace(home).start(path);
  const workspace = new Workspace(home);
  await workspace.start();
  expect(workspace.state()).toMatchObject({
    open: second,
    projects: [{ path: second }, { path: first }],
  });
});

it('says why a file does not open, and leaves it alone', async () => {
  const path = scratchFile('notes.trapline', 'not a project at all');
  const workspace = new Workspace(scratchFolder());
  await workspace.start(path);
  expect(workspace.state()).toMatchObject({ open: null, trouble: { path } });
  expect(readFileSync(path, 'utf8')).toBe('not a project at all');
});

it('never creates a project over another', async () => {
  const workspace = new Workspace(scratchFolder());
  workspace.create(workspace.pathFor('Ridge'));
  expect(await refusalOf(() => workspace.create(workspace.pathFor('Ridge')))).toMatch(
    /already exists/,
  );
});

it('starts with default preferences if its settings file is spoilt', () => {
  const home = scratchFolder();
  writeFileSync(join(home, 'settings.json'), '{"prefer');
  expect(new Workspace(home).state().preferences).toMatchObject({
    language: 'en',
    onlineMap: false,
  });
});

it('offers the backups of a project that has been deleted, and puts one back', async () => {
  const workspace = new Workspace(scratchFolder());
  const path = workspace.pathFor('Ridge');
  workspace.create(path);
  rmSync(path);
  workspace.open(path);
  const { reason, backups } = workspace.state().trouble;
  expect(reason.key).toBe('project.missing');
  await workspace.restore(backups.backups[0].name);
  expect(workspace.state()).toMatchObject({ open: path, trouble: null });
});

it('starts, and opens a project, where its own folder cannot be made', async () => {
  const workspace = new Workspace(join(scratchFile('in-the-way', ''), 'home'));
  await workspace.start();
  expect(workspace.state()).toMatchObject({ trouble: { reason: { key: 'file.notFolder' } } });
  const { path } = scratchProject();
  workspace.open(path);
  expect(workspace.state()).toMatchObject({ open: path });
});

it.each(['NUL', 'com1.old', 'a:b', 'Ridge.'])('refuses %s, which Windows would', async (name) => {
  expect(await refusalOf(() => new Workspace(scratchFolder()).pathFor(name))).toContain(name);
});

it.each<[string, (workspace: Workspace) => unknown]>([
  ['closing', (workspace) => workspace.close()],
  ['opening another', (workspace) => workspace.open(scratchProject().path)],
  ['quitting', (workspace) => createApi(workspace, scratchFolder()).close()],
])("backs up the first day's work on %s", async (_, leave) => {
  const workspace = new Workspace(scratchFolder());
  const path = workspace.pathFor('Ridge');
  workspace.create(path);
  withProjectSync(path, (project) => insertSites(project, [{ name: 'Camp', lon: 10, lat: 47 }]));
  // A file's time can lag behind the clock by more than this test takes.
  utimesSync(path, new Date(), new Date(Date.now() + 1));
  await leave(workspace);
  const { folder, backups } = backupsOf(path);
  expect(withProjectSync(join(folder, backups[0].name), listSites)).toHaveLength(1);
});

it('closes a project that cannot be backed up', () => {
  const workspace = new Workspace(scratchFolder());
  const path = workspace.pathFor('Ridge');
  workspace.create(path);
  const { folder } = backupsOf(path);
  rmSync(folder, { recursive: true });
  writeFileSync(folder, 'in the way');
  workspace.close();
  expect(workspace.state()).toMatchObject({ open: null, trouble: null });
});
