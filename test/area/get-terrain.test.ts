import { describe, expect, it } from 'vitest';
import { projectAddresses } from '../../src-main/app/area/download-settings.ts';
import { getTerrain } from '../../src-main/app/area/get-terrain.ts';
import { heightsAt, loadArea } from '../../src-main/app/area/load-area.ts';
import { areaRevision } from '../../src-main/store/area-revision.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { walkingSettings } from '../../src-main/store/terrain-settings.ts';
import { quietJob, requestCancel } from '../../src-main/workers/job.ts';
import { type Addresses, DEFAULT_ADDRESSES } from '../../src-shared/terrain/download.ts';
import type { LonLat } from '../../src-shared/terrain/geo.ts';
import { english, refusalOf } from '../support/refusal.ts';
import { scratchProject } from '../support/scratch.ts';
import { importArea, tiffFile } from './fixtures.ts';
import { groundHeight, type Mischief, startServices } from './services.ts';

const CAMP = { lon: -84.2, lat: 36.6 };
const PATIENCE = { silence: 10_000, pauses: [1, 1], rateLimit: 150 };

function survey(...places: LonLat[]) {
  const project = scratchProject();
  insertSites(
    project,
    places.map((place, index) => ({ name: `S${index}`, ...place })),
  );
  const job = quietJob();
  async function download(addresses: Addresses, patience = PATIENCE) {
    const { warnings } = await getTerrain(project, { marginKm: 1, addresses }, job, { patience });
    return warnings.map(english.tell);
  }
  return { project, job, download };
}

const answer =
  (pattern: RegExp, status: number, body = ''): Mischief =>
  ({ url }, response) =>
    pattern.test(url!) && response.writeHead(status).end(body);

describe('getting terrain', () => {
  it('saves heights, cover, ways and credits, from ranges of tiles and one query', async () => {
    await using services = await startServices();
    const { project, download } = survey(CAMP);
    expect(await download(services.addresses)).toEqual([]);

    const { landCover, features, credits } = loadArea(project)!;
    expect(heightsAt(project, [CAMP])[0]).toBeCloseTo(groundHeight(CAMP.lon, CAMP.lat), 1);
    expect([...new Set(landCover)]).toEqual([10]);
    expect(walkingSettings.read(project).legend).toBe('worldcover');
    expect(features.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
      'trail Ridge trail',
      'road ',
      'waterway Cove Creek',
      'carPark Trailhead',
    ]);
    expect(features[1]).toMatchObject({ roadClass: 'track' });
    expect(credits.join()).toMatch(/WorldDEM-30.*liability.*ESA WorldCover.*OpenStreetMap/);
    expect(projectAddresses(project)).toEqual(services.addresses);

    const name = 'Copernicus_DSM_COG_10_N36_00_W085_00_DEM';
    expect([...new Set(services.log.map(({ path }) => path))]).toEqual([
      `/glo30/${name}/${name}.tif`,
      '/cover/ESA_WorldCover_10m_2021_v200_N36W087_Map.tif',
      '/overpass',
    ]);
    expect(services.log.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(
      services.tileBytes / 2,
    );
    expect(services.log.flatMap(({ query }) => query ?? [])).toEqual([
      expect.stringContaining('(36.59,-84.22,36.61,-84.18)'),
    ]);

    await download(services.addresses);
    expect(loadArea(project)!.features).toEqual(features);
  });

  it('tries 90 m for a withheld tile, takes one missing there too for sea, and leaves no seam', async () => {
    await using services = await startServices(answer(/10_S15_00_W180|_S14_00_W180/, 404));
    const places = [
      { lon: 179.99, lat: -14.01 },
      { lon: -179.99, lat: -14.01 },
      { lon: -179.99, lat: -13.99 },
    ];
    const { project, download } = survey(...places);
    expect(await download(services.addresses)).toEqual([expect.stringContaining('90 m')]);
    const [fine, coarse] = places.map(({ lon, lat }) => expect.closeTo(groundHeight(lon, lat), 1));
    expect(heightsAt(project, places)).toEqual([fine, coarse, 0]);
    expect(loadArea(project)!.heights.some(Number.isNaN)).toBe(false);
    expect(services.log.at(-1)!.query).toMatch(/,-180,-13\.98,-179\.98\)/);
  });

  it('copes with a server that takes no ranges', async () => {
    await using services = await startServices(({ headers }) => void delete headers.range);
    const { project, download } = survey(CAMP);
    await download(services.addresses);
    expect(services.log).toHaveLength(3);
    expect(heightsAt(project, [CAMP])[0]).toBeCloseTo(groundHeight(CAMP.lon, CAMP.lat), 1);
  });

  it('waits after "too many requests", and tries again after a gateway error', async () => {
    const statuses = [429, 504];
    await using services = await startServices(
      ({ url }, response) =>
        url === '/overpass' && statuses[0] && response.writeHead(statuses.shift()!).end(),
    );
    const { project, job, download } = survey(CAMP);
    const told: string[] = [];
    job.report = ({ message }) => told.push(english.tell(message!));
    await download(services.addresses, { ...PATIENCE, pauses: [0, 0] });
    expect(told.flatMap((line) => /again in (\d)/.exec(line)?.[1] ?? [])).toEqual(['1', '0']);
    expect(loadArea(project)!.features).toHaveLength(4);
  });

  it("keeps the user's own elevation", async () => {
    await using services = await startServices();
    const { project, download } = survey(CAMP);
    await importArea(project, {
      elevation: [tiffFile(() => 7, { epsg: 4326, origin: [-84.22, 36.62], cell: 0.001 })],
    });
    expect(await download(services.addresses)).toEqual([expect.stringContaining('was kept')]);
    expect(heightsAt(project, [CAMP])).toEqual([7]);
  });

  it.each<[string, Mischief]>([
    [
      'ran out of memory',
      answer(/overpass/, 200, '{"elements": [], "remark": "ran out of memory"}'),
    ],
    ['other than map data', answer(/overpass/, 200, '<html>Sign in</html>')],
    ['other than map data', answer(/glo30/, 200, '<html>Sign in</html>')],
    ['too busy (status 504)', answer(/overpass/, 504)],
    ['refused the request (status 403)', answer(/cover/, 403)],
    ['no elevation for this area', answer(/glo/, 404)],
    ['connection to', ({ headers, socket }) => !headers.range?.includes('=0-') && socket.destroy()],
  ])('changes nothing when it must say: %s', async (cause, mischief) => {
    await using services = await startServices(mischief);
    const { project, download } = survey(CAMP);
    expect(await refusalOf(() => download(services.addresses))).toContain(cause);
    expect([areaRevision(project), projectAddresses(project)]).toEqual(['', DEFAULT_ADDRESSES]);
  });

  it('gives up on a silent server, and stops at once on Cancel', async () => {
    await using services = await startServices(() => true);
    const { job, download } = survey(CAMP);
    const hasty = { ...PATIENCE, silence: 30 };
    expect(await refusalOf(() => download(services.addresses, hasty))).toContain(
      'did not answer in time',
    );
    const waiting = refusalOf(() => download(services.addresses));
    requestCancel(job.signal);
    expect(await waiting).toContain('Cancelled');
  });

  it('says so when it is offline', async () => {
    const services = await startServices();
    await services[Symbol.asyncDispose]();
    expect(await refusalOf(() => survey(CAMP).download(services.addresses))).toContain('offline');
  });

  it('asks nobody without sites, or with one astray', async () => {
    await using services = await startServices();
    expect(await refusalOf(() => survey().download(services.addresses))).toContain('no sites');
    const astray = survey(CAMP, { lon: 84.2, lat: 36.6 }, CAMP);
    expect(await refusalOf(() => astray.download(services.addresses))).toContain('"S1"');
    expect(services.log).toEqual([]);
  });
});
