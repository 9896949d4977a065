import { basename } from 'node:path';
import {
  type AreaFeature,
  type AreaLayer,
  type FeatureKind,
  type FeatureLayer,
  type HeightUnit,
  KIND_OF_LAYER,
  type NewFeature,
  OPENSTREETMAP,
} from '../../../src-shared/terrain/area.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { isRaster, openRasters } from '../../formats/rasters/open-rasters.ts';
import { listFeatures } from '../../store/area-features.ts';
import { listRasters, replaceRasters } from '../../store/area-rasters.ts';
import type { Project } from '../../store/project.ts';
import { gridAround } from '../../terrain/choose-grid.ts';
import type { Grid } from '../../terrain/grid.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { allOf, type PreparedChange } from '../prepared-change.ts';
import { concernsNote } from './concerns.ts';
import { featureCoverage, rasterCoverage } from './coverage.ts';
import { editArea } from './edit-area.ts';
import { falseRoads } from './false-roads.ts';
import { prepareLegend } from './legend.ts';
import { codesIn, landCoverCodes, workingGrid } from './load-area.ts';
import { featuresToPut } from './merge-features.ts';
import { readElevation } from './read-elevation.ts';
import { readOverlay } from './read-overlay.ts';
import { readShapes } from './read-shapes.ts';

/** The paths of each layer's files, and the options of `trapline import`. */
export interface AreaImport extends Partial<Record<AreaLayer, readonly string[]>> {
  /** For files that state no system. */
  crs?: string;
  /** For map files that state none, and are not in Unicode. */
  encoding?: string;
  heightUnit?: HeightUnit;
  /** `worldcover`, `nlcd` or the path of a table. */
  legend?: string;
  /** Features take the place of those that their layer has from other files. Drawn ones stay. */
  replace?: boolean;
  /** A raster that is replaced stays in the file, for Undo. */
  keepsOld?: boolean;
}

const FEATURE_LAYERS = Object.keys(KIND_OF_LAYER) as FeatureLayer[];

/** With no elevation yet, this much is kept around the sites of an overlay that is too large. */
const SITE_MARGIN_METRES = 10_000;

/**
 * Reads every file, and changes nothing until `apply`. A raster replaces its layer, and features
 * are added to theirs. `sites` are all that the project will have.
 */
export async function prepareAreaImport(
  project: Project,
  request: AreaImport,
  sites: readonly LonLat[],
  job: Job,
): Promise<PreparedChange> {
  const { elevation = [], landcover = [], hazard = [], crs, heightUnit: unit, keepsOld } = request;
  const changes: PreparedChange[] = [];
  let grid = workingGrid(project);

  if (elevation.length > 0) {
    const sources = await openRasters(elevation, crs);
    const { raster, warnings } = await readElevation(sources, { unit, sites }, job);
    grid = raster.layout;
    changes.push({
      warnings,
      apply: () => replaceRasters(project, 'elevation', [raster], keepsOld),
    });
  }

  const hazardRasters: string[] = [];
  for (const path of hazard) if (await isRaster(path)) hazardRasters.push(path);
  const overlays = { landcover, hazard: hazardRasters };
  let codes: number[] | undefined;
  for (const layer of ['landcover', 'hazard'] as const) {
    if (overlays[layer].length > 0) {
      const focus = grid ?? gridAround(sites, 100, SITE_MARGIN_METRES);
      const sources = await openRasters(overlays[layer], crs);
      const { rasters, warnings } = await readOverlay(layer, sources, { focus }, job);
      if (layer === 'landcover') codes = codesIn(rasters);
      warnings.push(...rasterCoverage(rasters, grid));
      changes.push({ warnings, apply: () => replaceRasters(project, layer, rasters, keepsOld) });
    } else if (elevation.length > 0) {
      changes.push({ warnings: rasterCoverage(listRasters(project, layer), grid), apply() {} });
    }
  }
  if (codes || request.legend !== undefined) {
    changes.push(await prepareLegend(project, request.legend, codes ?? landCoverCodes(project)));
  }

  const polygons = hazard.filter((path) => !hazardRasters.includes(path));
  changes.push(await prepareFeatures(project, { ...request, hazard: polygons }, grid, job));
  throwIfCancelled(job);
  return allOf(changes);
}

type FeatureToPut = ReturnType<typeof featuresToPut>[number];

/** Only what is new is judged, so that a road that the user has put right stays so. */
function withFalseRoadsAsPaths(
  kept: readonly AreaFeature[],
  changed: FeatureToPut[],
): { put: FeatureToPut[]; paths: FeatureToPut[] } {
  const changedIds = new Set(changed.map(({ id }) => id));
  // OpenStreetMap tells roads from paths itself, and maps the pavements beside them.
  const isDoubtful = ({ source }: NewFeature): boolean => source !== OPENSTREETMAP.source;
  const old = kept.filter((feature) => !changedIds.has(feature.id) && isDoubtful(feature));
  const imported = old.filter(({ source }) => source !== undefined);
  const paths = [...falseRoads(changed, [...old, ...changed]), ...falseRoads(imported, changed)];
  const asPaths = paths.map((road) => ({ ...road, roadClass: 'path' as const }));
  return { put: [...changed.filter((feature) => !paths.includes(feature)), ...asPaths], paths };
}

async function prepareFeatures(
  project: Project,
  request: AreaImport,
  grid: Grid | undefined,
  job: Job,
): Promise<PreparedChange> {
  const files: NewFeature[][] = [];
  const warnings: Message[] = [];
  for (const layer of FEATURE_LAYERS) {
    for (const path of request[layer] ?? []) {
      throwIfCancelled(job);
      job.report({ message: say('area.reading', { files: [basename(path)] }) });
      const read = await readShapes(path, KIND_OF_LAYER[layer], request);
      files.push(read.features);
      warnings.push(...read.warnings, ...featureCoverage(read.features, basename(path), grid));
    }
  }
  if (files.length === 0) return allOf([]);
  const incoming = files.flat();
  const layers = FEATURE_LAYERS.filter((layer) => request.replace && request[layer]?.length);
  const kinds = new Set<FeatureKind>(layers.map((layer) => KIND_OF_LAYER[layer]));
  const { kept = [], replaced = [] } = Object.groupBy(listFeatures(project), ({ kind, source }) =>
    kinds.has(kind) && source !== undefined ? 'replaced' : 'kept',
  );
  const { put, paths } = withFalseRoadsAsPaths(kept, featuresToPut(kept, incoming));
  if (paths.length > 0) {
    const names = [...new Set(paths.map(({ name }) => name))].map(
      (name) => name || say('area.unnamed'),
    );
    warnings.push(say('vector.falseRoads', { count: paths.length, names }));
  }
  warnings.push(...concernsNote(project, put));
  if (put.length === 0) warnings.push(say('vector.nothingNew'));
  const remove = replaced.map(({ id }) => id);
  return { warnings, apply: () => void editArea(project, { put, remove, rasters: [] }) };
}
