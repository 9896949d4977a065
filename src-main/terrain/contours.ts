import { contours } from 'd3-contour';
import { valueRange } from './raster.ts';
import type { HeightWindow } from './relief.ts';

/** In cells from the window's north-west corner, so that the first cell's centre is [0.5, 0.5]. */
type WindowPoint = [column: number, row: number];

export interface Contour {
  /** In the unit of the interval. */
  level: number;
  /** Every fifth, which is drawn heavier and labelled. */
  isIndex: boolean;
  lines: WindowPoint[][];
}

const INTERVALS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

/** The finest round interval that covers a span of heights in at most `mostLevels`. */
export function contourInterval(span: number, mostLevels = 25): number {
  return INTERVALS.find((interval) => span / interval <= mostLevels) ?? INTERVALS.at(-1)!;
}

/** The height at a point on the line between two cell centres; NaN outside the window. */
function heightAt({ heights, columns, rows }: HeightWindow, point: WindowPoint): number {
  const [column, row] = [point[0] - 0.5, point[1] - 0.5];
  if (column < 0 || row < 0 || column > columns - 1 || row > rows - 1) return NaN;
  const before = heights[Math.floor(row) * columns + Math.floor(column)]!;
  const after = heights[Math.ceil(row) * columns + Math.ceil(column)]!;
  return before + (after - before) * ((column % 1) + (row % 1));
}

/** d3 closes each line along the window's edge and around no-data; those parts are no contour. */
function openLines(ring: WindowPoint[], window: HeightWindow, metres: number): WindowPoint[][] {
  const lines: WindowPoint[][] = [[]];
  for (const point of ring) {
    if (Math.abs(heightAt(window, point) - metres) < 1e-6) lines.at(-1)!.push(point);
    else if (lines.at(-1)!.length > 0) lines.push([]);
  }
  return lines.filter((line) => line.length > 1);
}

/** `interval` is in units of `metresPerUnit`, so that a map in feet has round levels too. */
export function traceContours(
  window: HeightWindow,
  interval: number,
  metresPerUnit = 1,
): Contour[] {
  const { lowest = 0, highest = 0 } = valueRange(window.heights) ?? {};
  const tracer = contours().size([window.columns, window.rows]);
  const values = window.heights as unknown as number[];
  const stepMetres = interval * metresPerUnit;
  const traced: Contour[] = [];
  for (let step = Math.floor(lowest / stepMetres) + 1; step * stepMetres <= highest; step++) {
    const rings = tracer.contour(values, step * stepMetres).coordinates.flat() as WindowPoint[][];
    const lines = rings.flatMap((ring) => openLines(ring, window, step * stepMetres));
    traced.push({ level: step * interval, isIndex: step % 5 === 0, lines });
  }
  return traced;
}
