import { LIMITS } from '../../../src-shared/project/limits.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { classingOf, OPENSTREETMAP } from '../../../src-shared/terrain/area.ts';
import {
  type Addresses,
  type DownloadRequest,
  DOWNLOADS,
} from '../../../src-shared/terrain/download.ts';
import { type Bounds, distanceMetres } from '../../../src-shared/terrain/geo.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import { openCopernicus } from '../../online/copernicus.ts';
import { type Connection, type Patience, USUAL_PATIENCE } from '../../online/http.ts';
import { fetchWays } from '../../online/overpass.ts';
import { Passages, type SystemProxy } from '../../online/passages.ts';
import { openWorldCover } from '../../online/worldcover.ts';
import { listFeatures, putFeatures } from '../../store/area-features.ts';
import { replaceRasters } from '../../store/area-rasters.ts';
import { type Project, transact } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';
import { middleOf } from '../../survey/middle.ts';
import { gridAround } from '../../terrain/choose-grid.ts';
import { cellCount, type Grid } from '../../terrain/grid.ts';
import { gridBounds } from '../../terrain/mercator.ts';
import { gridProjection } from '../../terrain/projection.ts';
import { isCancelled, type Job, throwIfCancelled } from '../../workers/job.ts';
import { allOf, type PreparedChange } from '../prepared-change.ts';
import { concernsNote } from './concerns.ts';
import { withoutDeleted } from './deleted-elements.ts';
import { projectAddresses, saveAddresses, usualDownloads } from './download-settings.ts';
import { prepareLegend } from './legend.ts';
import { codesIn } from './load-area.ts';
import { featuresToPut, shapeDigest } from './merge-features.ts';
import { readHeights } from './read-elevation.ts';
import { readOverlay } from './read-overlay.ts';
import { shapesOf } from './read-shapes.ts';

/** That of the Copernicus model. */
const CELL_METRES = 30;
const CANCEL_POLL_MILLISECONDS = 100;

interface Errand {
  project: Project;
  grid: Grid;
  bounds: Bounds;
  addresses: Addresses;
  connection: Connection;
  job: Job;
}

const PREPARE = { elevation: prepareElevation, landcover: prepareLandCover, paths: preparePaths };

/** Downloads the ground around the project's sites, and saves all of it or none. */
export async function getTerrain(
  project: Project,
  request: DownloadRequest,
  job: Job,
  {
    patience = USUAL_PATIENCE,
    systemProxy,
  }: { patience?: Patience; systemProxy?: SystemProxy } = {},
): Promise<{ warnings: Message[] }> {
  const grid = gridForSites(listActiveSites(project), 1000 * request.marginKm);
  const bounds = gridBounds(grid, gridProjection(grid));
  const addresses = { ...projectAddresses(project), ...request.addresses };
  const wanted = request.downloads ?? usualDownloads(project);

  const cancelling = new AbortController();
  const watch = setInterval(() => isCancelled(job) && cancelling.abort(), CANCEL_POLL_MILLISECONDS);
  const onPause = (message: Message): void => job.report({ message });
  const passages = new Passages(systemProxy);
  const connection = { cancel: cancelling.signal, patience, passages, onPause };
  const changes: PreparedChange[] = [];
  try {
    for (const download of DOWNLOADS.filter((name) => wanted.includes(name))) {
      job.report({ message: say(`online.getting.${download}`) });
      changes.push(await PREPARE[download]({ project, grid, bounds, addresses, connection, job }));
    }
  } finally {
    clearInterval(watch);
    await passages.close();
  }

  throwIfCancelled(job);
  const { warnings, apply } = allOf(changes);
  transact(project, () => {
    apply();
    saveAddresses(project, addresses);
  });
  const keptOwn = !request.downloads && wanted.length < DOWNLOADS.length;
  return { warnings: keptOwn ? [...warnings, say('online.keptOwn')] : warnings };
}

function gridForSites(sites: readonly Site[], marginMetres: number): Grid {
  if (sites.length === 0) throw new Refusal('online.noSites');
  const grid = gridAround(sites, CELL_METRES, marginMetres);
  if (grid && cellCount(grid) <= LIMITS.gridCells) return grid;
  const middle = middleOf(sites);
  const farthest = sites.reduce((found, site) =>
    distanceMetres(middle, site) > distanceMetres(middle, found) ? site : found,
  );
  const distance = { metres: CELL_METRES * Math.sqrt(LIMITS.gridCells) };
  throw new Refusal('online.tooWide', { site: farthest.name, distance });
}

async function prepareElevation(errand: Errand): Promise<PreparedChange> {
  const { project, grid, bounds, addresses, connection, job } = errand;
  const { sources, credits, warnings } = await openCopernicus(bounds, addresses, connection);
  const { raster } = await readHeights(sources, grid, 'm', job);
  raster.about.credits = credits;
  return { warnings, apply: () => replaceRasters(project, 'elevation', [raster]) };
}

async function prepareLandCover(errand: Errand): Promise<PreparedChange> {
  const { project, grid, bounds, addresses, connection, job } = errand;
  const sources = await openWorldCover(bounds, addresses.landcover, connection);
  if (sources.length === 0) return { warnings: [say('online.noLandCover')], apply() {} };
  const { rasters } = await readOverlay(
    'landcover',
    sources,
    { focus: grid, focusOnly: true },
    job,
  );
  const legend = await prepareLegend(project, 'worldcover', codesIn(rasters));
  return allOf([
    legend,
    { warnings: [], apply: () => replaceRasters(project, 'landcover', rasters) },
  ]);
}

async function preparePaths({
  project,
  bounds,
  addresses,
  connection,
}: Errand): Promise<PreparedChange> {
  const ways = await fetchWays(bounds, addresses.paths, connection);
  const features = ways.flatMap(({ id, name, geometry: given, tags, classing: read }) => {
    const classing = classingOf(read);
    return shapesOf(given, classing.kind).map((geometry, part) => ({
      ...classing,
      name: name.trim().slice(0, LIMITS.nameLength),
      geometry,
      ratePerHour: null,
      source: OPENSTREETMAP.source,
      mapped: {
        tags,
        classing,
        ...(id && { id: part === 0 ? id : `${id}/${part}`, shape: shapeDigest(geometry) }),
      },
    }));
  });
  const wanted = withoutDeleted(project, features);
  const put = featuresToPut(listFeatures(project), wanted);
  const warnings = features.length === 0 ? [say('online.noPaths')] : concernsNote(project, put);
  const count = features.length - wanted.length;
  if (count > 0) warnings.push(say('ways.stillDeleted', { count }));
  return { warnings, apply: () => void putFeatures(project, put) };
}
