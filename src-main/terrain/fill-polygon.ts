import type { Grid, GridPoint } from './grid.ts';

/** Visits the cells whose centres lie in a polygon. Each ring ends where it starts. */
export function forEachCellInside(
  grid: Grid,
  rings: readonly (readonly GridPoint[])[],
  visit: (cell: number) => void,
): void {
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
