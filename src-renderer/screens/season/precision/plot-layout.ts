import type { RankedDesign } from '../../../../src-shared/season/designs.ts';

export interface PlotFrame {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface PlotPoint {
  design: RankedDesign;
  x: number;
  y: number;
}

interface Tick {
  value: number;
  at: number;
}

/** An error of more than so many times the least sits on the top edge, or it would flatten the rest. */
const WIDEST_RATIO = 5;
/** Beyond this, an error says only that nothing will be known. */
const MOST_POINTS = 100;

/** Round numbers from `least` or below to `most` or above, laid from `start` to `end`. */
function axis(least: number, most: number, start: number, end: number, isWhole: boolean): Tick[] {
  const rough = Math.max((most - least) / 6, most / 50, isWhole ? 1 : 0.1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((times) => times * power >= rough)!;
  const first = Math.floor(least / step);
  const steps = Math.max(1, Math.ceil(most / step) - first);
  return Array.from({ length: steps + 1 }, (_, index) => ({
    value: (first + index) * step,
    at: start + ((end - start) * index) / steps,
  }));
}

function placeOn(ticks: Tick[], value: number): number {
  const [first, last] = [ticks[0]!, ticks.at(-1)!];
  const share = Math.min(1, (value - first.value) / (last.value - first.value));
  return first.at + share * (last.at - first.at);
}

/** Cost runs to the right from nothing, and the error upwards, in percentage points. */
export function plotLayout(
  designs: readonly RankedDesign[],
  { left, right, top, bottom }: PlotFrame,
): { across: Tick[]; up: Tick[]; points: PlotPoint[]; isClipped: boolean } {
  const errors = designs.map(({ hardest }) => 100 * (hardest.standardError ?? Infinity));
  const least = Math.min(...errors, MOST_POINTS / 2);
  const most = Math.min(Math.max(...errors, least), WIDEST_RATIO * least, MOST_POINTS);
  const across = axis(0, 1.04 * Math.max(...designs.map(({ price }) => price)), left, right, true);
  const up = axis(0.95 * least, most, bottom, top, false);
  const points = designs.map((design, index) => ({
    design,
    x: placeOn(across, design.price),
    y: placeOn(up, errors[index]!),
  }));
  return { across, up, points, isClipped: errors.some((error) => error > up.at(-1)!.value) };
}

const LABEL = { gap: 12, width: 20, height: 11 };

/** Beside each point that has room, the earlier points first: 1 for its right, −1 for its left. */
export function labelSides(points: readonly PlotPoint[]): Map<PlotPoint, 1 | -1> {
  const sides = new Map<PlotPoint, 1 | -1>();
  const middle = (point: PlotPoint, side: number): number =>
    point.x + side * (LABEL.gap + LABEL.width / 2);
  for (const point of points) {
    const level = points.filter(
      (other) => other !== point && Math.abs(other.y - point.y) < LABEL.height,
    );
    const isFree = (side: number): boolean =>
      level.every(
        (other) =>
          Math.abs(other.x - middle(point, side)) > LABEL.width / 2 + 5 &&
          Math.abs(middle(other, sides.get(other) ?? Infinity) - middle(point, side)) > LABEL.width,
      );
    const side = ([1, -1] as const).find(isFree);
    if (side) sides.set(point, side);
  }
  return sides;
}
