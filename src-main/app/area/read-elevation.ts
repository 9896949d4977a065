import type { HeightUnit } from '../../../src-shared/area.ts';
import type { LonLat } from '../../../src-shared/geo.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import { METRES_PER_FOOT } from '../../../src-shared/wording.ts';
import { mosaicsOf, readMosaic } from '../../formats/rasters/mosaic.ts';
import { creditsOf, namesOf, type RasterSource, withValues } from '../../formats/rasters/source.ts';
import type { NewRaster } from '../../store/area-rasters.ts';
import { cellMetres, chooseGrid, type GridChoice } from '../../terrain/choose-grid.ts';
import { cellCount, type Grid } from '../../terrain/grid.ts';
import { projectionOf } from '../../terrain/projection.ts';
import { cellsIn, stepToFit, valueRange } from '../../terrain/raster.ts';
import { closeSlivers, resampleInto, windowUnder } from '../../terrain/resample.ts';
import type { Job } from '../../workers/job.ts';
import { progressOf } from './progress.ts';

/** No land lies outside these. Lower values are marks for no data that the file does not declare. */
const LOWEST_METRES = -900;
const HIGHEST_METRES = 9_000;
/** Values between the two may be feet. */
const HIGHEST_FEET = HIGHEST_METRES / METRES_PER_FOOT;

export interface ReadElevation {
  raster: NewRaster<'elevation'> & { cells: Float32Array };
  warnings: Message[];
}

/** Puts rasters of heights on one working grid. `sites` show what to keep of one that is too large. */
export async function readElevation(
  sources: readonly RasterSource[],
  { unit, sites }: { unit: HeightUnit | undefined; sites: readonly LonLat[] },
  job: Job,
  mostCells: number = LIMITS.gridCells,
): Promise<ReadElevation> {
  const files = namesOf(sources);
  const choice = chooseGrid(mosaicsOf(sources), sites, mostCells);
  if (!choice) throw new Refusal('raster.tooWide', { files });
  const { raster, warnings } = await readHeights(sources, choice.grid, unit, job);
  return { raster, warnings: [...sizeWarnings(choice, files), ...warnings] };
}

export async function readHeights(
  sources: readonly RasterSource[],
  grid: Grid,
  unit: HeightUnit | undefined,
  job: Job,
): Promise<ReadElevation> {
  const files = namesOf(sources);
  const warnings = sources.flatMap((source) => [...source.warnings, ...unitDoubts(source, unit)]);
  const impossible = { cells: 0 };
  const mosaics = mosaicsOf(sources.map((source) => inMetres(source, unit, impossible)));
  const heights = new Float32Array(cellCount(grid)).fill(NaN);
  for (const mosaic of mosaics.sort((a, b) => cellMetres(a) - cellMetres(b))) {
    const window = windowUnder(grid, mosaic, 2);
    if (cellsIn(window) === 0) continue;
    const step = stepToFit(window, Math.min(4 * heights.length + 10_000, 2 * LIMITS.gridCells));
    const onProgress = progressOf(job, say('area.reading', { files }));
    resampleInto(heights, grid, await readMosaic(mosaic, window, step, onProgress));
  }
  if (mosaics.length > 1) closeSlivers(heights, grid.columns);
  const range = valueRange(heights);
  if (!range) throw new Refusal('raster.empty', { files });
  if (impossible.cells > 0) {
    warnings.push(say('raster.impossibleHeights', { files, count: impossible.cells }));
  }
  const about = { sources: files, credits: creditsOf(sources), codes: [], ...range };
  return { raster: { layout: grid, about, cells: heights }, warnings };
}

/** The user's word on the unit wins over the file's. Heights that cannot be are counted and blanked. */
function inMetres(
  source: RasterSource,
  unit: HeightUnit | undefined,
  impossible: { cells: number },
): RasterSource {
  const stated = unit ? { m: 1, ft: METRES_PER_FOOT }[unit] : source.metresPerUnit;

  return withValues(source, (values) => {
    for (let index = 0; index < values.length; index++) {
      const metres = (values[index] = values[index]! * (stated ?? 1));
      if (!(metres < LOWEST_METRES || metres > HIGHEST_METRES)) continue;
      if (stated === undefined && metres > 0 && metres < HIGHEST_FEET) {
        throw new Refusal('raster.tooHigh', { file: source.name, value: Math.round(metres) });
      }
      values[index] = NaN;
      impossible.cells++;
    }
  });
}

function unitDoubts(source: RasterSource, unit: HeightUnit | undefined): Message[] {
  const mapUnit = projectionOf(source.crs).metresPerUnit ?? 1;
  const inDoubt = !unit && !source.metresPerUnit && Math.abs(mapUnit - METRES_PER_FOOT) < 0.001;
  return inDoubt ? [say('raster.metresAssumed', { file: source.name })] : [];
}

function sizeWarnings({ grid, cropped, coarsened }: GridChoice, files: string[]): Message[] {
  const kilometres = (metres: number): number => Math.round(metres / 100) / 10;
  const width = kilometres(grid.columns * grid.cellWidth);
  const height = kilometres(grid.rows * grid.cellHeight);
  const metres = Number(grid.cellWidth.toPrecision(3));
  return [
    ...(cropped ? [say('raster.cropped', { files, width, height })] : []),
    ...(coarsened ? [say('raster.coarsened', { files, metres })] : []),
  ];
}
