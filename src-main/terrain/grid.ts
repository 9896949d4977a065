/**
 * The working grid: north-up cells on a projection whose scale is true to within 1%, so that
 * distances on it are distances on the ground. Values are stored row by row from the top left,
 * cell `row * columns + column`.
 */
export interface Grid {
  /** A PROJ string or WKT. */
  crs: string;
  /** The outer corner of cell 0, in metres even where `crs` counts in feet. */
  left: number;
  top: number;
  /** Metres. Cells need not be square. */
  cellWidth: number;
  cellHeight: number;
  columns: number;
  rows: number;
}

/** A place on a grid, in cells from its top left corner. The centre of cell 0 is (0.5, 0.5). */
export interface GridPoint {
  x: number;
  y: number;
}

export interface Elevation {
  grid: Grid;
  /** Metres at the centre of each cell, on a SharedArrayBuffer. NaN where there is no data. */
  heights: Float32Array;
}

export function cellCount({ columns, rows }: Pick<Grid, 'columns' | 'rows'>): number {
  return columns * rows;
}

/** The cell that holds a point, or undefined off the grid. */
export function cellAt(
  { columns, rows }: Pick<Grid, 'columns' | 'rows'>,
  { x, y }: GridPoint,
): number | undefined {
  if (!(x >= 0 && x < columns && y >= 0 && y < rows)) return undefined;
  return Math.floor(y) * columns + Math.floor(x);
}

/** Zeros that threads can share. */
export function sharedCells<Cells>(
  Type: { new (buffer: SharedArrayBuffer): Cells; BYTES_PER_ELEMENT: number },
  count: number,
): Cells {
  return new Type(new SharedArrayBuffer(count * Type.BYTES_PER_ELEMENT));
}

/**
 * The value at (x, y), in cells, weighed from the four nearest centres that have data. NaN off the
 * raster and in a cell with no data, so that a hole neither shrinks nor grows.
 */
export function interpolate(
  values: Float32Array,
  columns: number,
  rows: number,
  x: number,
  y: number,
): number {
  if (!(x >= 0 && x < columns && y >= 0 && y < rows)) return NaN;
  if (Number.isNaN(values[Math.floor(y) * columns + Math.floor(x)])) return NaN;
  const left = Math.floor(x - 0.5);
  const top = Math.floor(y - 0.5);
  let sum = 0;
  let weights = 0;
  for (let row = Math.max(top, 0); row <= top + 1 && row < rows; row++) {
    for (let column = Math.max(left, 0); column <= left + 1 && column < columns; column++) {
      const value = values[row * columns + column]!;
      if (Number.isNaN(value)) continue;
      const weight = (1 - Math.abs(x - 0.5 - column)) * (1 - Math.abs(y - 0.5 - row));
      sum += weight * value;
      weights += weight;
    }
  }
  return sum / weights;
}

/** Metres, or NaN where there is no data. */
export function heightAt({ grid, heights }: Elevation, { x, y }: GridPoint): number {
  return interpolate(heights, grid.columns, grid.rows, x, y);
}
