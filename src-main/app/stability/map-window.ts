import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { cellAt, cellCount, type Grid } from '../../terrain/grid.ts';
import { gridProjection } from '../../terrain/projection.ts';

/** The map reaches this far beyond the round's sites: a share of their spread, and at least some metres. */
const MARGIN = { share: 0.25, leastMetres: 500 };

/** The ground that a map is about. */
export interface Extent {
  /** Each of its cells is centred on the cell of the working grid that stands for it. */
  grid: Grid;
  stride: number;
  isCropped: boolean;
}

interface Window extends Extent {
  /** For each cell of `grid`, that of the working grid. */
  cells: Int32Array;
}

/** About `mostCells` cells of the working grid, evenly spread around some places. */
export function windowAround(whole: Grid, places: readonly LonLat[], mostCells: number): Window {
  const points = places
    .map(gridProjection(whole).toGrid)
    .filter((point) => cellAt(whole, point) !== undefined);
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const metres = Math.max(
    MARGIN.leastMetres,
    MARGIN.share * spread(xs) * whole.cellWidth,
    MARGIN.share * spread(ys) * whole.cellHeight,
  );
  const span = (values: number[], margin: number, limit: number): [number, number] => {
    const first = Math.max(0, Math.floor(Math.min(...values) - margin));
    return [first, Math.min(limit, Math.ceil(Math.max(...values) + margin)) - first];
  };
  const [left, width] = span(xs, metres / whole.cellWidth, whole.columns);
  const [top, height] = span(ys, metres / whole.cellHeight, whole.rows);

  const isCropped = width * height < cellCount(whole);
  return { ...sampled(whole, { left, top, width, height }, mostCells), isCropped };
}

/** Every so many cells of a map, about `mostCells` in all. Its `cells` are those of that map. */
export function thinned({ grid, stride, isCropped }: Extent, mostCells: number): Window {
  const some = sampled(
    grid,
    { left: 0, top: 0, width: grid.columns, height: grid.rows },
    mostCells,
  );
  return { ...some, stride: stride * some.stride, isCropped };
}

function sampled(
  whole: Grid,
  { left, top, width, height }: Record<'left' | 'top' | 'width' | 'height', number>,
  mostCells: number,
): Omit<Window, 'isCropped'> {
  const stride = Math.ceil(Math.sqrt((width * height) / mostCells));
  const [columns, rows] = [Math.ceil(width / stride), Math.ceil(height / stride)];
  const overhang = (stride - 1) / 2;
  return {
    grid: {
      crs: whole.crs,
      left: whole.left + (left - overhang) * whole.cellWidth,
      top: whole.top - (top - overhang) * whole.cellHeight,
      cellWidth: stride * whole.cellWidth,
      cellHeight: stride * whole.cellHeight,
      columns,
      rows,
    },
    stride,
    cells: Int32Array.from({ length: columns * rows }, (_, cell) => {
      const [column, row] = [cell % columns, Math.floor(cell / columns)];
      return (top + stride * row) * whole.columns + left + stride * column;
    }),
  };
}
