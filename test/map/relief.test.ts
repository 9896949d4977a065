import { expect, it } from 'vitest';
import { contourInterval, traceContours } from '../../src-main/terrain/contours.ts';
import { hillshade, LEVEL_LIGHT } from '../../src-main/terrain/relief.ts';

function windowOf(height: (column: number, row: number) => number) {
  const heights = Float32Array.from({ length: 100 }, (_, cell) =>
    height(cell % 10, Math.floor(cell / 10)),
  );
  return { heights, columns: 10, rows: 10, cellWidth: 30, cellHeight: 30 };
}

it('lights slopes that face the north-west, and shades those that face away', () => {
  expect(hillshade(windowOf(() => 100))[55]).toBeCloseTo(LEVEL_LIGHT);
  expect(hillshade(windowOf((column, row) => 10 * (column + row)))[55]).toBeGreaterThan(0.9);
  expect(hillshade(windowOf((column, row) => -10 * (column + row)))[55]).toBeLessThan(0.4);
});

it('shades the edge of no-data like the ground around it', () => {
  const light = hillshade(
    windowOf((column, row) => (column === 5 && row === 5 ? NaN : 10 * column)),
  );
  expect(light[55]).toBeNaN();
  expect([light[54], light[56], light[0]]).toEqual([light[22], light[22], light[22]]);
});

it('draws the contours of a ramp straight, with none along the edge or around no-data', () => {
  const ramp = windowOf((column, row) =>
    column > 3 && column < 7 && row === 5 ? NaN : 5 + 10 * column,
  );
  const traced = traceContours(ramp, 10);
  expect(traced.map(({ level }) => level)).toEqual([10, 20, 30, 40, 50, 60, 70, 80, 90]);
  expect(traced.filter(({ isIndex }) => isIndex).map(({ level }) => level)).toEqual([50]);
  for (const { level, lines } of traced) {
    expect(new Set(lines.flat().map(([column]) => column))).toEqual(new Set([level / 10]));
  }
});

it('chooses a round interval', () => {
  expect([20, 400, 840].map((span) => contourInterval(span))).toEqual([1, 20, 50]);
});
