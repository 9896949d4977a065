/** A problem made easy by replacing some of its rules with prices. */
export interface Relaxation {
  /** The multipliers from this index on price inequalities, and so are never below 0. */
  readonly firstOneSided?: number;
  /** A lower bound, whatever the multipliers. Fills `slope` with how far each rule is broken. */
  evaluate(multipliers: Float64Array, slope: Float64Array): number;
}

const FIRST_STRIDE = 1;
const LAST_STRIDE = 0.01;

interface Pace {
  /** The stride shrinks after this many steps without a better bound. */
  patience: number;
  /** The weight of the newest slope in the direction. Averaging damps the zigzag of subgradients. */
  freshness: number;
}

/** Tunes Lagrange multipliers by subgradient steps, one at a time. */
export class Ascent {
  bound = -Infinity;
  readonly best: Float64Array;
  private readonly relaxation: Relaxation;
  private readonly pace: Pace;
  private readonly multipliers: Float64Array;
  private readonly slope: Float64Array;
  private readonly direction: Float64Array;
  private stride = FIRST_STRIDE;
  private failures = 0;

  constructor(relaxation: Relaxation, start: Float64Array, pace: Pace) {
    this.relaxation = relaxation;
    this.pace = pace;
    this.best = start.slice();
    this.multipliers = start.slice();
    this.slope = new Float64Array(start.length);
    this.direction = new Float64Array(start.length);
  }

  get hasConverged(): boolean {
    return this.stride < LAST_STRIDE;
  }

  /** Whether a multiplier is 0 now and in the best so far, so that its rule may be exchanged. */
  isIdle(index: number): boolean {
    return this.multipliers[index] === 0 && this.best[index] === 0;
  }

  /** Goes on from the best multipliers, after the relaxation has been made tighter. */
  resume(): void {
    this.stride = FIRST_STRIDE / 8;
    this.multipliers.set(this.best);
  }

  /** `upperBound` is the cost of the best route, or Infinity. */
  step(upperBound: number): void {
    const { multipliers, slope, direction } = this;
    const { firstOneSided = Infinity } = this.relaxation;
    const value = this.relaxation.evaluate(multipliers, slope);
    if (value > this.bound + 1e-7 * Math.abs(value)) this.failures = 0;
    else if (++this.failures % this.pace.patience === 0) this.stride /= 2;
    if (value > this.bound) {
      this.bound = value;
      this.best.set(multipliers);
    }

    let steepness = 0;
    for (let index = 0; index < slope.length; index++) {
      direction[index]! += this.pace.freshness * (slope[index]! - direction[index]!);
      if (index < firstOneSided || multipliers[index]! > 0 || direction[index]! > 0)
        steepness += slope[index]! ** 2;
    }
    if (steepness === 0 || value === Infinity) {
      this.stride = 0;
      return;
    }
    const target = Math.min(upperBound, this.bound + 0.3 * Math.abs(this.bound) + 10);
    const length = (this.stride * (target - this.bound)) / steepness;
    for (let index = 0; index < slope.length; index++) {
      const moved = multipliers[index]! + length * direction[index]!;
      multipliers[index] = index < firstOneSided ? moved : Math.max(0, moved);
    }
  }
}
