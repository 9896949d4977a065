/** Stands for Infinity in 32 bits. */
const BEYOND = 2 ** 31 - 1;

/**
 * What is known of each D(x, y), at `x * size + y`. Threads share it, and as each bound only ever
 * tightens, whatever one of them reads stays true.
 */
export interface LegBounds {
  /** No route costs less. Infinity also closes a leg that can lower the map nowhere. */
  lower: Int32Array;
  /** The cost of the best route found. */
  upper: Int32Array;
}

export function newLegBounds(size: number): LegBounds {
  const shared = (): Int32Array => new Int32Array(new SharedArrayBuffer(4 * size ** 2));
  return { lower: shared(), upper: shared().fill(BEYOND) };
}

export function boundAt(bounds: Int32Array, leg: number): number {
  const seconds = Atomics.load(bounds, leg);
  return seconds === BEYOND ? Infinity : seconds;
}

export function tighten(
  bounds: LegBounds,
  side: keyof LegBounds,
  leg: number,
  seconds: number,
): void {
  const tighter = side === 'lower' ? Math.max : Math.min;
  for (;;) {
    const old = Atomics.load(bounds[side], leg);
    const next = tighter(old, Math.min(seconds, BEYOND));
    if (Atomics.compareExchange(bounds[side], leg, old, next) === old) return;
  }
}
