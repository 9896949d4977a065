import { existsSync, truncateSync } from 'node:fs';
import { request } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Engine } from '../../src-main/api/engine.ts';
import { forkEngine } from '../../src-main/api/fork-engine.ts';
import { appendToUpload } from '../../src-main/api/uploads.ts';
import { startServer } from '../../src-main/server.ts';
import { refusalOf } from '../support/refusal.ts';
import { wordingFor } from '../../src-shared/text/wording.ts';
import { scratchFile, scratchFolder, scratchProject } from '../support/scratch.ts';

let server, address, authorization;

beforeAll(async () => {
  const engine = new Engine(forkEngine, { home: scratchFolder() });
  await engine.start(scratchProject().path);
  server = await startServer(engine);
  address = new URL(server.url);
  authorization = `Bearer ${address.searchParams.get('token')}`;
});
afterAll(() => server.close());

/** Not `fetch`, which would tidy the path and refuse to set Host. */
function send(path: string, headers = {}, body?: string) {
  const method = body === undefined ? 'GET' : 'POST';
  return new Promise((resolve, reject) => {
    request({ host: address.hostname, port: address.port, path, method, headers }, async (reply) =>
      resolve({
        status: reply.statusCode,
        headers: reply.headers,
        text: (await reply.toArray()).join(''),
      }),
    )
      .on('error', reject)
      .end(body);
  });
}

const post = (path: string, input = {}, headers = {}) =>
  send(path, { authorization, ...headers }, JSON.stringify(input));

it('serves the page on loopback with a content security policy', async () => {
  const { status, headers } = await send('/');
  expect([address.hostname, status]).toEqual(['127.0.0.1', 200]);
  expect(headers['content-security-policy']).toContain("default-src 'self'");
});

it('answers the API only with its token', async () => {
  expect((await post('/api/project/summary')).status).toBe(200);
  expect((await post('/api/project/summary', {}, { authorization: 'Bearer wrong' })).status).toBe(
    401,
  );
  expect((await send('/%61pi/project/summary', {}, '{}')).status).toBe(401);
});

it('turns away a foreign Host or Origin', async () => {
  expect((await send('/', { host: 'elsewhere.example' })).status).toBe(403);
  expect(
    (await post('/api/project/summary', {}, { origin: 'http://elsewhere.example' })).status,
  ).toBe(403);
});

it('reads and writes no file that the user did not choose', async () => {
  const other = scratchProject().path;
  expect((await post('/api/workspace/open', { path: other })).text).toContain('project.missing');
  expect((await post('/api/workspace/openUpload', { upload: other })).text).toContain(
    'api.badFileName',
  );
  expect((await post('/api/workspace/create', { name: '../outside' })).text).toContain(
    'api.badFileName',
  );
  const restoring = JSON.parse((await post('/api/records/restore', { name: other })).text);
  expect((await send(`/api/jobs/${restoring}/result`, { authorization })).text).toContain(
    'backup.missing',
  );
  expect((await post('/api/uploads/batch/..%2F..%2Foutside')).text).toContain('api.badFileName');
  expect((await send('/assets/..%2F..%2F..%2Fpackage.json', { authorization })).status).toBe(404);
});

it('refuses a request that is too large before reading it', async () => {
  const headers = { authorization, 'content-length': 2 ** 30, connection: 'close' };
  expect((await send('/api/project/setDetails', headers, '{}')).status).toBe(413);
});

it('refuses a request that is too large and does not state its length', async () => {
  const headers = { authorization, 'transfer-encoding': 'chunked' };
  expect((await send('/api/uploads/batch/large', headers, ' '.repeat(2 ** 25 + 1))).status).toBe(
    413,
  );
});

it('refuses an upload that grows past 4 GB, and drops it', async () => {
  const path = scratchFile('dem.tif', '');
  const [folder, upload] = [join(path, '../..'), `${basename(dirname(path))}/dem.tif`];
  truncateSync(path, 4 * 2 ** 30);
  expect(await refusalOf(() => appendToUpload(folder, upload, Uint8Array.of(0)))).toContain('4 GB');
  expect(existsSync(path)).toBe(false);
});

it('fails a job and goes on serving', async () => {
  const upload = JSON.parse((await post('/api/uploads/batch/empty.csv')).text);
  const id = JSON.parse(
    (await post('/api/sites/import', { upload, kind: 'sites', answers: {} })).text,
  );
  expect((await send(`/api/jobs/${id}/result`, { authorization })).status).toBe(422);
  expect((await post('/api/project/summary')).status).toBe(200);
});

it('names the field of a bad request', async () => {
  const { status, text } = await post('/api/project/setDetails', { timeZone: 'Middle/Earth' });
  expect([status, JSON.parse(text).reason.values.field]).toEqual([422, 'timeZone']);
});

it('says in plain words what is wrong with a value that was typed', async () => {
  const { text } = await post('/api/workspace/create', { name: 'я'.repeat(121) });
  expect(wordingFor({ language: 'ru', units: 'metric' }).tell(JSON.parse(text).reason)).toBe(
    'Значение «name» не подходит: оно длиннее 120 знаков.',
  );
});

it('takes any name that a file can have here, and refuses one that is too long', async () => {
  const upload = (name: string) => post(`/api/uploads/batch/${encodeURIComponent(name)}`);
  expect((await upload('Track 12:30.gpx')).status).toBe(process.platform === 'win32' ? 422 : 200);
  expect((await upload('я'.repeat(256))).text).toContain('api.badFileName');
});
