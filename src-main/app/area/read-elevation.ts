import { LIMITS } from '../../../src-shared/project/limits.ts';
import type { HeightUnit } from '../../../src-shared/terrain/area.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import { METRES_PER_FOOT } from '../../../src-shared/text/wording.ts';
import { type Mosaic, mosaicsOf, readMosaic } from '../../formats/rasters/mosaic.ts';
import { creditsOf, namesOf, type RasterSource, withValues } from '../../formats/rasters/source.ts';
import type { NewRaster } from '../../store/area-rasters.ts';
import { chooseGrid, type GridChoice } from '../../terrain/choose-grid.ts';
import { cellCount, type Grid } from '../../terrain/grid.ts';
import { projectionOf } from '../../terrain/projection.ts';
import { cellsIn, stepToFit, valueRange, wholeWindow } from '../../terrain/raster.ts';
import { closeSlivers, hasCellsOf, resampleInto, windowUnder } from '../../terrain/resample.ts';
import type { Job } from '../../workers/job.ts';
import { progressOf } from './progress.ts';

/** No land lies outside these. Lower values are marks for no data that the file does not declare. */
const LOWEST_METRES = -900;
const HIGHEST_METRES = 9_000;
/** Values between the two may be feet. */
const HIGHEST_FEET = HIGHEST_METRES / METRES_PER_FOOT;
/** Published land cover has codes of one byte, and a few dozen of them at most. */
const HIGHEST_CODE = 255;
const MOST_CLASSES = 30;

interface ReadElevation {
  raster: NewRaster<'elevation'>;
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
  const classes = new Set<number>();
  const mosaics = mosaicsOf(
    sources.map((source) =>
      inMetres(
        withValues(source, (values) => noteClasses(values, classes)),
        unit,
        impossible,
      ),
    ),
  );
  const heights = await fillGrid(grid, mosaics, progressOf(job, say('area.reading', { files })));
  const range = valueRange(heights);
  if (!range) throw new Refusal('raster.empty', { files });
  if (impossible.cells > 0) {
    warnings.push(say('raster.impossibleHeights', { files, count: impossible.cells }));
  }
  if (classes.size > 1 && !classes.has(NaN)) {
    const [lowest, highest] = [Math.min(...classes), Math.max(...classes)];
    warnings.push(say('raster.looksLikeClasses', { files, count: classes.size, lowest, highest }));
  }
  const about = { sources: files, credits: creditsOf(sources), codes: [], ...range };
  return { raster: { layout: grid, about, cells: heights }, warnings };
}

/** Collects values for as long as they could be the codes of land cover. NaN marks that they cannot. */
function noteClasses(values: ArrayLike<number>, classes: Set<number>): void {
  for (let index = 0; index < values.length && !classes.has(NaN); index++) {
    const value = values[index]!;
    if (Number.isNaN(value) || value === values[index - 1]) continue;
    const isCode = Number.isInteger(value) && value >= 0 && value <= HIGHEST_CODE;
    classes.add(isCode && classes.size <= MOST_CLASSES ? value : NaN);
  }
}

/** The finest raster first; each further one fills what is still empty. */
async function fillGrid(
  grid: Grid,
  mosaics: readonly Mosaic[],
  onProgress: (fraction: number) => void,
): Promise<Float32Array> {
  const [first, second] = mosaics;
  if (first && !second && hasCellsOf(grid, first)) {
    return (await readMosaic(first, wholeWindow(first), 1, onProgress)).values;
  }
  const heights = new Float32Array(cellCount(grid)).fill(NaN);
  // More than two cells of a file across one of the grid would add memory, and no detail.
  const mostCells = Math.min(4 * cellCount(grid) + 10_000, 2 * LIMITS.gridCells);
  for (const mosaic of mosaics) {
    const window = windowUnder(grid, mosaic, 2);
    if (cellsIn(window) === 0) continue;
    resampleInto(
      heights,
      grid,
      await readMosaic(mosaic, window, stepToFit(window, mostCells), onProgress),
    );
  }
  if (second) closeSlivers(heights, grid.columns);
  return heights;
}

/** A unit given by the user overrides the file's. Impossible heights are counted and blanked. */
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
  const across = { metres: grid.columns * grid.cellWidth };
  const down = { metres: grid.rows * grid.cellHeight };
  const [width, height] = [kilometres(across.metres), kilometres(down.metres)];
  const metres = Number(grid.cellWidth.toPrecision(3));
  return [
    ...(cropped ? [say('raster.cropped', { files, width, height, across, down })] : []),
    ...(coarsened ? [say('raster.coarsened', { files, metres, distance: { metres } })] : []),
  ];
}
