// One run of the app, from start to Quit, with a real engine behind a stand-in for Electron.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { startProxy } from '../area/proxy.ts';
import { startServices } from '../area/services.ts';
import { scratchFolder, scratchPath, scratchProject } from '../support/scratch.ts';
import { app, download, ownPage, system } from './electron.ts';
import { startOnStandIn } from './start-desktop.ts';

const first = scratchProject().path;
const event = () => ({ preventDefault: vi.fn() });
const openPath = async () => (await page.call('workspace/state')).open;
const fileMenu = (label: string) =>
  system.menu.flatMap(({ submenu }) => submenu ?? []).find((item) => item.label?.includes(label));
let page;

beforeAll(async () => {
  const home = scratchFolder();
  system.documents = join(home, 'Documentos');
  // As for a user, who has no TRAPLINE_HOME.
  delete process.env.TRAPLINE_HOME;
  for (const name of ['HOME', 'USERPROFILE', 'APPDATA', 'XDG_CONFIG_HOME'])
    process.env[name] = home;
  page = await startOnStandIn(() => app.emit('open-file', event(), first));
});

it('shows the page in one sandboxed window, on the project that the system handed over', async () => {
  const [{ options, loads }, ...others] = system.windows;
  expect([options.webPreferences.sandbox, others]).toEqual([true, []]);
  expect(await (await loads[0]).text()).toContain('<script');
  expect(await page.call('workspace/state')).toMatchObject({ open: first, hasDialogs: true });
});

it("keeps backups in the system's Documents folder", () => {
  expect(readdirSync(join(system.documents, 'Trapline', 'Backups'))).toHaveLength(1);
});

it('makes a project where the dialog says, and none if it is cancelled', async () => {
  await page.call('workspace/create', { name: 'Ridge' });
  expect(await openPath()).toBe(first);
  system.chosenPath = scratchPath('Río Frío.trapline');
  await page.call('workspace/create', { name: 'Ridge' });
  expect(await openPath()).toBe(system.chosenPath);
  await expect.poll(() => fileMenu('Recent').submenu[0].label).toBe('Río Frío');
});

it("gets terrain through the system's proxy", async () => {
  await using services = await startServices();
  await using proxy = await startProxy(services.port);
  system.proxy = `PROXY ${proxy.host}`;
  await page.call('sites/add', { name: 'Camp', lon: -84.2, lat: 36.6 });
  const request = { marginKm: 1, addresses: services.addresses };
  await page.result(await page.call('area/getTerrain', request));
  expect(proxy.tunnels).toContain(`127.0.0.1:${services.port}`);
  expect(await page.call('map/relief')).toHaveProperty('bounds');
});

it('keeps its window and its project when the engine ends', async () => {
  system.children[0].kill('SIGKILL');
  await expect(page.call('sites/list')).rejects.toThrow('api.interrupted');
  expect(await page.call('sites/list')).toMatchObject([{ name: 'Camp' }]);
});

it('follows the menu and a second start, and loads the page again', async () => {
  const { loads } = system.windows[0];
  fileMenu('New').click();
  await expect.poll(() => loads).toHaveLength(2);
  expect(await openPath()).toBeNull();
  app.emit('second-instance', event(), [], '', { path: first });
  await expect.poll(() => loads).toHaveLength(3);
  expect(await openPath()).toBe(first);
});

it('hands a web link to the system, and stays on its page', () => {
  const leaving = { ...event(), url: 'https://example.org/' };
  ownPage.emit('will-navigate', leaving);
  expect(leaving.preventDefault).toHaveBeenCalled();
  expect(system.linksOpened).toEqual([leaving.url]);
});

it('offers each download where the last one went, with its ending', () => {
  const stick = scratchFolder();
  const { item, dialog } = download('route.gpx', join(stick, 'Monday.gpx'));
  expect(dialog.defaultPath).toBe(join(system.documents, 'route.gpx'));
  expect(dialog.filters).toMatchObject([{ extensions: ['gpx'] }]);
  item.emit('done', event(), 'completed');
  expect(download('sheets.pdf', '').dialog.defaultPath).toBe(join(stick, 'sheets.pdf'));
});

it.each(['updated', 'done'])('says once that a download was interrupted, on %s', (name) => {
  download('a.pdf', '').item.emit('done', event(), 'cancelled');
  download('sheets.pdf', 'Full stick.pdf').item.emit(name, event(), 'interrupted');
  expect(system.boxes.splice(0)).toEqual([expect.stringContaining('"Full stick.pdf" was not')]);
});

it('backs up and ends the engine before it quits', async () => {
  await page.call('sites/add', { name: 'Hut', lon: 10, lat: 47 });
  const { folder } = await page.call('records/backups');
  const quitting = event();
  app.emit('will-quit', quitting);
  expect(quitting.preventDefault).toHaveBeenCalled();
  expect(await system.exit.promise).toBe(0);
  expect(readdirSync(folder).join()).toContain('closing');
  await expect.poll(() => system.children.at(-1).signalCode).toBe('SIGTERM');
  expect([existsSync(`${first}-journal`), system.boxes]).toEqual([false, []]);
});
