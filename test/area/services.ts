import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { posix } from 'node:path';
import { text } from 'node:stream/consumers';
import { geoTiff } from './fixtures.ts';

export const groundHeight = (lon: number, lat: number) =>
  1000 + 500 * Math.sin(lon) + 300 * (lat % 1);

const CELLS = 300;

/** The tile that a Copernicus or WorldCover name stands for, with fewer cells than the real one. */
function tileNamed(name: string) {
  const [, ns, lat, ew, lon] = /([NS])(\d\d)(?:_00_)?([EW])(\d{3})/.exec(name)!;
  const [west, south] = [Number(lon) * (ew === 'W' ? -1 : 1), Number(lat) * (ns === 'S' ? -1 : 1)];
  const size = { columns: CELLS, rows: CELLS, epsg: 4326, rowsPerStrip: 4 };
  if (name.startsWith('ESA')) {
    return geoTiff({ ...size, origin: [west, south + 3], cell: 3 / CELLS, value: () => 10 });
  }
  const value = (x: number, y: number) => groundHeight(west + x / CELLS, south + 1 - y / CELLS);
  return geoTiff({
    ...size,
    origin: [west, south + 1],
    cell: 1 / CELLS,
    pixelIsPoint: true,
    value,
  });
}

const way = (tags: object, lat: number) => ({
  type: 'way',
  tags,
  geometry: [
    { lon: -84.21, lat },
    { lon: -84.19, lat },
  ],
});

const WAYS = [
  way({ highway: 'path', name: 'Ridge trail' }, 36.6),
  way({ highway: 'track' }, 36.601),
  way({ waterway: 'river', name: 'Cove Creek' }, 36.602),
  way({ waterway: 'river', tunnel: 'culvert' }, 36.603),
  { type: 'node', tags: { amenity: 'parking', name: 'Trailhead' }, lon: -84.25, lat: 36.601 },
];

/** Returns true if it has dealt with the request itself. */
export type Mischief = (request: IncomingMessage, response: ServerResponse) => unknown;

/** Copernicus, WorldCover and Overpass on a port of this computer. */
export async function startServices(mischief: Mischief = () => false) {
  const log: { path: string; query: string | null; bytes: number }[] = [];
  const server = createServer(async (request, response) => {
    const path = request.url!;
    const query = new URLSearchParams(await text(request)).get('data');
    const entry = { path, query, bytes: 0 };
    log.push(entry);
    if (mischief(request, response)) return;
    if (!request.headers['user-agent']?.startsWith('Trapline/'))
      return response.writeHead(406).end();
    if (path === '/overpass') return response.end(JSON.stringify({ elements: WAYS }));
    const tile = tileNamed(posix.basename(path));
    const range = request.headers.range?.slice('bytes='.length).split('-').map(Number);
    const body = range ? tile.subarray(range[0], range[1]! + 1) : tile;
    entry.bytes = body.length;
    const extent = range && `bytes ${range[0]}-${range[0]! + body.length - 1}/${tile.length}`;
    response.writeHead(extent ? 206 : 200, extent ? { 'Content-Range': extent } : {}).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const base = `http://127.0.0.1:${port}`;
  return {
    log,
    port,
    tileBytes: 4 * CELLS ** 2,
    addresses: {
      elevation: `${base}/glo30`,
      coarseElevation: `${base}/glo90`,
      landcover: `${base}/cover/`,
      paths: `${base}/overpass`,
    },
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
