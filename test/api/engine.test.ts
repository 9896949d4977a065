import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { Engine } from '../../src-main/api/engine.ts';
import { forkEngine } from '../../src-main/api/fork-engine.ts';
import { backupFolder } from '../../src-main/store/backups.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { apiClient, servedClient } from '../support/api-client.ts';
import { LAUNCHER } from '../support/cli.ts';
import { scratchFolder, scratchProject } from '../support/scratch.ts';

const site = (name: string) => ({ name, lon: 10, lat: 47 });

afterEach(() => vi.unstubAllEnvs());

async function startEngine() {
  const project = scratchProject();
  const children: ReturnType<typeof forkEngine>[] = [];
  const fork = (program: string) => children[children.push(forkEngine(program)) - 1];
  const engine = new Engine(fork, { home: scratchFolder() });
  onTestFinished(() => engine.close());
  await engine.start(project.path);
  const page = apiClient((path, init) => engine.fetch(new Request(`http://app${path}`, init)));
  const names = async () => (await page.call('sites/list')).map(({ name }) => name);
  return { project, children, page, names };
}

it('answers queries while commands wait for a large change, and then takes those in order', async () => {
  const { project, page, names } = await startEngine();
  project.db.pragma('cache_size = 1');
  project.db.exec('BEGIN IMMEDIATE');
  insertSites(
    project,
    Array.from({ length: 3_000 }, (_, index) => site(`Unsaved ${index}`)),
  );
  const saving = ['A', 'B', 'C'].map((name) => page.call('sites/add', site(name)));
  expect([await names(), await page.call('map/relief'), await names()]).toEqual([[], null, []]);
  project.db.exec('ROLLBACK');
  expect((await Promise.all(saving)).map(({ id }) => id)).toEqual([1, 2, 3]);
});

it('goes on after a job has used up the heap', async () => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=64');
  const { page, names } = await startEngine();
  await page.call('sites/add', site('Camp'));
  const rows = Array.from({ length: 190_000 }, (_, row) => `S${row % 99},47,10,2020-01-01,K${row}`);
  const table = Buffer.from(['site,lat,lon,start,camera', ...rows].join('\n'));
  const upload = await page.upload('history.csv', table);
  const job = await page.call('sites/import', { upload, kind: 'deployments', answers: {} });
  // Node ends the thread if it can, and else the process, with a stack trace in this test's log.
  await expect(page.result(job)).rejects.toThrow(/job.outOfMemory|api.interrupted/);
  expect(await names()).toEqual(['Camp']);
});

it('fails the work in hand when its process ends, and goes on with the project and the uploads', async () => {
  const { project, children, page, names } = await startEngine();
  const upload = await page.upload('sites.csv', Buffer.from('site,lat,lon\nHut,47,10\n'));
  const request = { upload, kind: 'sites', answers: {} };
  project.db.exec('BEGIN IMMEDIATE');
  const job = await page.call('sites/import', request);
  const waiting = page.result(job);
  children[0].kill();
  await expect(waiting).rejects.toThrow('api.interrupted');
  project.db.exec('ROLLBACK');

  await expect(page.status(job)).rejects.toThrow('api.interrupted');
  expect(await names()).toEqual([]);
  await page.result(await page.call('sites/import', request));
  expect([await names(), children.length]).toEqual([['Hut'], 2]);
});

it('comes back to the start screen if it ends while opening the project', async () => {
  const { children, page } = await startEngine();
  children[0].kill();
  await new Promise<void>((resolve) => children[0].once('exit', resolve));
  const asking = page.call('workspace/state');
  await expect.poll(() => children[1], { interval: 1 }).toBeDefined();
  children[1].kill();
  await expect(asking).rejects.toThrow('api.interrupted');
  expect(await page.call('workspace/state')).toMatchObject({ open: null });
});

it.runIf(process.platform !== 'win32').each([
  ['Ctrl+C reaches both processes', (pid: number) => process.kill(-pid, 'SIGINT')],
  ['the server is killed', (pid: number) => process.kill(pid, 'SIGKILL')],
])('backs up and ends when %s', async (_, end) => {
  const { path } = scratchProject();
  const env = { ...process.env, TMPDIR: scratchFolder() };
  const server = spawn(process.execPath, [LAUNCHER, 'serve', path], { detached: true, env });
  const page = servedClient(String(await once(server.stdout, 'data')));
  await page.call('sites/add', site('Camp'));
  end(server.pid);
  // The engine shares standard error, which therefore closes only when both have ended.
  await once(server.stderr.resume(), 'close');
  expect(readdirSync(backupFolder(path)).join()).toContain('closing');
});
