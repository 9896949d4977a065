import { randomBytes } from 'node:crypto';
import dns from 'node:dns';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { connect } from 'node:net';
import { Worker } from 'node:worker_threads';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { request } from '../../src-main/online/http.ts';
import { Passages } from '../../src-main/online/passages.ts';
import { refusalOf } from '../support/refusal.ts';
import { startProxy } from './proxy.ts';

const FILE = randomBytes(10_000);
const range = { start: 1_000, end: 9_000 };
const patience = { silence: 20_000, pauses: [1, 1], rateLimit: 1 };

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function get(url: string, how = {}) {
  const passages = new Passages(async () => how.system);
  const connection = { cancel: new AbortController().signal, patience, passages, onPause() {} };
  const answer = request(url, { range }, { ...connection, ...how });
  return Buffer.from((await answer.finally(() => passages.close())).bytes);
}

async function serve(listener: RequestListener, port = 0, host = '127.0.0.1') {
  const server = createServer(listener);
  await once(server.listen(port, host), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { server, port: server.address().port, url: `http://${host}:${server.address().port}/` };
}

/** Sends at most `most` bytes of each range, and then does `cut`. */
async function serveFile(most = Infinity, cut = (response) => response.destroy(), tag = () => 1) {
  const starts: number[] = [];
  const served = await serve(({ headers }, response) => {
    const [start, last] = headers.range.match(/\d+/g).map(Number);
    const part = FILE.subarray(start, last + 1);
    starts.push(start);
    response.writeHead(206, {
      'Content-Range': `bytes ${start}-${last}/${FILE.length}`,
      'Content-Length': part.length,
      ETag: `"${tag()}"`,
    });
    if (part.length <= most) response.end(part);
    else response.write(part.subarray(0, most), () => setTimeout(cut, 50, response));
  });
  return { ...served, starts };
}

function nameTwoAddresses() {
  const addresses = ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 }));
  vi.spyOn(dns, 'lookup').mockImplementation((_name, _options, done) => done(null, addresses));
}

const WANTED = FILE.subarray(range.start, range.end);

describe.runIf(process.platform === 'linux')('a server with two addresses', () => {
  it('is waited for where it takes a second to connect', async () => {
    const asleep = new Int32Array(new SharedArrayBuffer(4));
    const slow = new Worker(new URL('slow-server.ts', import.meta.url), { workerData: asleep });
    const [{ port }] = await once(slow, 'message');
    await serve((_, response) => response.end('hasty'), port, '127.0.0.2');
    // With its queue full, the system lets a further connection wait a second for its next try.
    const queued = [connect(port, '127.0.0.1'), connect(port, '127.0.0.1')];
    await Promise.all(queued.map((socket) => once(socket, 'connect')));
    nameTwoAddresses();
    const answer = get(`http://localhost:${port}/`);
    setTimeout(() => Atomics.store(asleep, 0, 1) && Atomics.notify(asleep, 0), 600);
    expect(String(await answer)).toBe('slow');
    for (const socket of queued) socket.destroy();
    await slow.terminate();
  });

  it('is given a reason when neither answers', async () => {
    const { server, port } = await serve(() => {});
    await once(server.close(), 'close');
    nameTwoAddresses();
    expect(await refusalOf(() => get(`http://localhost:${port}/`))).toContain('offline');
    const system = `PROXY localhost:${port}`;
    expect(await refusalOf(() => get(`http://localhost:${port}/`, { system }))).toMatch(
      /proxy localhost.*REFUSED 127.0.0.1.*REFUSED 127.0.0.2/,
    );
  });
});

describe('a download that breaks', () => {
  it('goes on from the last byte, as often as it gets further', async () => {
    const { url, starts } = await serveFile(1_500);
    expect(await get(url)).toEqual(WANTED);
    expect(starts).toEqual([1_000, 2_500, 4_000, 5_500, 7_000, 8_500]);
  });

  it('goes on after a silence', async () => {
    const { url, starts } = await serveFile(5_000, () => {});
    expect(await get(url, { patience: { ...patience, silence: 1_000 } })).toEqual(WANTED);
    expect(starts.at(-1)).toBe(6_000);
  });

  it('waits for a link that is down for a moment', async () => {
    const { server, port, url, starts } = await serveFile(5_000, () =>
      server.close().closeAllConnections(),
    );
    let pauses = 0;
    const onPause = () => ++pauses === 2 && server.listen(port, '127.0.0.1');
    expect(await get(url, { onPause, patience: { ...patience, pauses: [1, 200] } })).toEqual(
      WANTED,
    );
    expect([starts, pauses]).toEqual([[1_000, 6_000], 2]);
  });

  it('does not join the parts of two different files', async () => {
    let edition = 0;
    const { url } = await serveFile(5_000, undefined, () => edition++);
    expect(await refusalOf(() => get(url))).toContain('other than map data');
  });

  it('is given up if it gets no further', async () => {
    const { url, starts } = await serveFile(0);
    expect(await refusalOf(() => get(url))).toMatch(/connection to .* failed \(\w/);
    expect(starts).toHaveLength(3);
  });
});

describe('a proxy', () => {
  it('in the environment is used with its password, before the system, unless NO_PROXY says so', async () => {
    const { url, port } = await serveFile();
    await using proxy = await startProxy(port, 'ana:s@lt');
    vi.stubEnv('HTTP_PROXY', `ana:s%40lt@${proxy.host}`);
    expect(await get(url, { system: 'DIRECT' })).toEqual(WANTED);
    vi.stubEnv('NO_PROXY', '127.0.0.1');
    expect(await get(url)).toEqual(WANTED);
    expect(proxy.tunnels).toEqual([`127.0.0.1:${port}`]);
  });

  it('in HTTPS_PROXY is named when it wants a password, and the password is not', async () => {
    const { port } = await serveFile();
    await using proxy = await startProxy(port, 'ana:salt');
    vi.stubEnv('HTTPS_PROXY', `http://ana:wrong@${proxy.host}`);
    const refusal = await refusalOf(() => get(`https://127.0.0.1:${port}/`));
    expect(refusal).toContain(`${proxy.host} asks for a name`);
    expect(refusal).not.toContain('wrong');
  });

  it('of the system gives way to the next when it is shut', async () => {
    const { url, port } = await serveFile();
    await using proxy = await startProxy(port);
    const shut = await startProxy(port);
    await shut[Symbol.asyncDispose]();
    const system = `PROXY ${shut.host}; PROXY ${proxy.host}; DIRECT`;
    expect([await get(url, { system }), proxy.tunnels.length]).toEqual([WANTED, 1]);
  });

  it('that cannot be used is refused, not passed by', async () => {
    const { url, port, starts } = await serveFile();
    const system = `SOCKS 127.0.0.1:${port}`;
    expect(await refusalOf(() => get(url, { system }))).toContain(system);
    vi.stubEnv('HTTP_PROXY', 'http://');
    expect(await refusalOf(() => get(url))).toMatch(/HTTP_PROXY/i);
    expect(starts).toEqual([]);
  });
});
