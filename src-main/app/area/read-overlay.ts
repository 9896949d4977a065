import { LIMITS } from '../../../src-shared/project/limits.ts';
import { NO_COVER } from '../../../src-shared/terrain/area.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import { mosaicsOf, readMosaic } from '../../formats/rasters/mosaic.ts';
import { creditsOf, namesOf, type RasterSource } from '../../formats/rasters/source.ts';
import type { NewRaster } from '../../store/area-rasters.ts';
import { cellMetres } from '../../terrain/choose-grid.ts';
import { cellCount, type Grid } from '../../terrain/grid.ts';
import { cellsIn, stepToFit, valueRange, wholeWindow } from '../../terrain/raster.ts';
import { windowUnder } from '../../terrain/resample.ts';
import type { Job } from '../../workers/job.ts';
import { progressOf } from './progress.ts';

/** A raster with more distinct values is a measurement or a picture, not a map of classes. */
const MOST_CODES = 500;

interface ReadOverlay {
  rasters: NewRaster<'landcover' | 'hazard'>[];
  warnings: Message[];
}

interface OverlayOptions {
  /** The ground to keep of a raster that has more cells than a working grid may. */
  focus: Grid | undefined;
  /** Crops to `focus` whatever the size, and without a word. */
  focusOnly?: boolean;
}

/** Reads land cover or hazard rates, which stay on their own cells. */
export async function readOverlay(
  layer: 'landcover' | 'hazard',
  sources: readonly RasterSource[],
  { focus, focusOnly = false }: OverlayOptions,
  job: Job,
): Promise<ReadOverlay> {
  const mosaics = mosaicsOf(sources);
  const share = LIMITS.gridCells / mosaics.length;
  const read: ReadOverlay = { rasters: [], warnings: sources.flatMap(({ warnings }) => warnings) };
  for (const mosaic of mosaics) {
    const files = namesOf(mosaic.tiles.map(({ source }) => source));
    const crop = focus && (focusOnly || cellCount(mosaic) > share);
    const window = crop ? windowUnder(focus, mosaic, 2) : wholeWindow(mosaic);
    if (cellsIn(window) === 0) continue;
    const step = stepToFit(window, share);
    const onProgress = progressOf(job, say('area.reading', { files }));
    const { values, ...layout } = await readMosaic(mosaic, window, step, onProgress);
    const range = valueRange(values);
    if (!range) continue;
    const { cells, codes } =
      layer === 'landcover' ? asCodes(values, files) : asRates(values, range.lowest, files);
    read.rasters.push({
      layout,
      cells,
      about: { sources: files, credits: creditsOf(sources), codes, ...range },
    });
    if (focusOnly) continue;
    if (cellsIn(window) < cellCount(mosaic)) read.warnings.push(say('raster.partKept', { files }));
    if (step > 1) {
      const metres = cellMetres(layout);
      read.warnings.push(say('raster.coarsened', { files, metres, distance: { metres } }));
    }
  }
  if (read.rasters.length === 0) {
    throw new Refusal('raster.empty', { files: namesOf(sources) });
  }
  return read;
}

function asCodes(values: Float32Array, files: string[]): { cells: Uint16Array; codes: number[] } {
  const cells = new Uint16Array(values.length).fill(NO_COVER);
  const seen = new Uint8Array(NO_COVER + 1);
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    // Negative codes are marks for no data that the file does not declare.
    if (!(value >= 0)) continue;
    cells[index] = value;
    if (cells[index] !== value) {
      throw new Refusal('raster.notCodes', { files, value: String(Number(value.toPrecision(7))) });
    }
    seen[value] = 1;
  }
  const codes = [...seen.subarray(0, NO_COVER).keys()].filter((code) => seen[code]);
  if (codes.length > MOST_CODES) {
    throw new Refusal('raster.tooManyCodes', { files, count: codes.length });
  }
  return { cells, codes };
}

function asRates(
  cells: Float32Array,
  lowest: number,
  files: string[],
): { cells: Float32Array; codes: number[] } {
  if (lowest < 0) throw new Refusal('raster.negativeRate', { files, value: lowest });
  return { cells, codes: [] };
}
