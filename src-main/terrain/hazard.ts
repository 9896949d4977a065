import type { AreaFeature } from '../../src-shared/area.ts';
import { cellCount, type Grid, type GridPoint, sharedCells } from './grid.ts';
import { gridProjection } from './projection.ts';
import type { Raster } from './raster.ts';
import { resampleInto } from './resample.ts';

/** The rate per hour in each cell. Where a raster and polygons overlap, the highest counts. */
export function hazardRates(
  grid: Grid,
  rasters: readonly Raster[],
  polygons: readonly AreaFeature[],
): Float32Array {
  const rates = sharedCells(Float32Array, cellCount(grid)).fill(NaN);
  for (const raster of rasters) resampleInto(rates, grid, raster);
  for (let cell = 0; cell < rates.length; cell++) rates[cell] ||= 0;
  const { toGrid } = gridProjection(grid);
  for (const { geometry, ratePerHour } of polygons) {
    if (geometry.type !== 'Polygon') continue;
    const rings = geometry.coordinates.map((ring) =>
      ring.map(([lon, lat]) => toGrid({ lon, lat })),
    );
    forEachCellInside(grid, rings, (cell) => {
      rates[cell] = Math.max(rates[cell]!, ratePerHour ?? 0);
    });
  }
  return rates;
}

function forEachCellInside(grid: Grid, rings: GridPoint[][], visit: (cell: number) => void): void {
  const crossings = new Map<number, number[]>();
  for (const ring of rings) {
    ring.slice(1).forEach((to, index) => {
      const from = ring[index]!;
      const end = Math.min(grid.rows, Math.round(Math.max(from.y, to.y)));
      for (let row = Math.max(0, Math.round(Math.min(from.y, to.y))); row < end; row++) {
        if (!crossings.has(row)) crossings.set(row, []);
        crossings
          .get(row)!
          .push(from.x + ((row + 0.5 - from.y) / (to.y - from.y)) * (to.x - from.x));
      }
    });
  }
  for (const [row, xs] of crossings) {
    xs.sort((a, b) => a - b);
    for (let index = 0; index + 1 < xs.length; index += 2) {
      const end = Math.min(grid.columns, Math.round(xs[index + 1]!));
      for (let column = Math.max(0, Math.round(xs[index]!)); column < end; column++) {
        visit(row * grid.columns + column);
      }
    }
  }
}
