import type { LonLat } from '../../../src-shared/geo.ts';
import { say } from '../../../src-shared/message.ts';
import type { WalkingOverrides } from '../../../src-shared/walking.ts';
import type { Spots } from '../../solver/stability/slots.ts';
import type { Project } from '../../store/project.ts';
import { cellAt, cellCount, type Grid, sharedCells } from '../../terrain/grid.ts';
import { gridProjection } from '../../terrain/projection.ts';
import type { Job } from '../../workers/job.ts';
import { workingGrid } from '../area/load-area.ts';
import { timeFields } from '../terrain/time-field.ts';

/** The map reaches this far beyond the round's sites: a share of their spread, and at least some metres. */
const MARGIN = { share: 0.25, leastMetres: 500 };
/** Times for whole grids are held for only so many cells at once, at 4 bytes each. */
const MOST_CELLS_IN_A_BATCH = 50e6;

/** The cells of the working grid that a map is about. */
export interface Ground {
  /** Each of its cells is centred on the cell of the working grid that stands for it. */
  grid: Grid;
  stride: number;
  isCropped: boolean;
  spots: Spots;
}

interface Window extends Omit<Ground, 'spots'> {
  /** For each cell of `grid`, that of the working grid. */
  cells: Int32Array;
}

function windowAround(whole: Grid, places: readonly LonLat[], mostCells: number): Window {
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
    isCropped: width * height < cellCount(whole),
    cells: Int32Array.from({ length: columns * rows }, (_, cell) => {
      const [column, row] = [cell % columns, Math.floor(cell / columns)];
      return (top + stride * row) * whole.columns + left + stride * column;
    }),
  };
}

/** The walking times between each place and about `mostCells` cells around them all, both ways. */
export async function groundAround(
  project: Project,
  places: readonly LonLat[],
  { walk, mostCells }: { walk: WalkingOverrides; mostCells: number },
  job: Job,
): Promise<Ground> {
  const whole = workingGrid(project)!;
  const { cells, ...window } = windowAround(whole, places, mostCells);
  const spots: Spots = { count: cells.length, toSpot: [], fromSpot: [] };
  const batchSize = Math.max(1, Math.floor(MOST_CELLS_IN_A_BATCH / cellCount(whole)));
  for (const [direction, times] of [
    ['from', spots.toSpot],
    ['to', spots.fromSpot],
  ] as const) {
    for (let first = 0; first < places.length; first += batchSize) {
      const batch = places.slice(first, first + batchSize);
      const done = spots.toSpot.length + spots.fromSpot.length;
      const searches: Job = {
        signal: job.signal,
        report: ({ fraction = 0 }) =>
          job.report({
            message: say('stability.timing'),
            fraction: (done + fraction * batch.length) / (2 * places.length),
          }),
      };
      for (const { seconds } of await timeFields(project, batch, direction, walk, searches)) {
        const sampled = sharedCells(Int32Array, cells.length);
        cells.forEach((cell, spot) => (sampled[spot] = seconds[cell]!));
        times.push(sampled);
      }
    }
  }
  return { ...window, spots };
}
