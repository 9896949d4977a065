import { sum } from '../../../src-shared/sum.ts';
import type { Effort } from '../effort.ts';
import { Ascent, type Relaxation } from './ascent.ts';
import type { Days } from './day-legs.ts';
import { DayWalks } from './day-walks.ts';
import { roundUp } from './rounding.ts';

const PACE = { patience: 6, freshness: 0.35 };
/** Prices that are too high cost the bound far more than ones that are too low. */
const FIRST_DISCOUNT = 0.75;

/**
 * A bound on the travel of days that cover all stops between them. A visit earns the stop's price,
 * and all prices are paid back. The days of a plan end with different stops, so they cost no less
 * than the cheapest few of the walks that end with each stop.
 */
export class DayBound implements Relaxation {
  private readonly days: Days;
  private readonly walks: DayWalks;
  private readonly ascent: Ascent;

  constructor(days: Days, effort: Effort) {
    this.days = days;
    this.walks = new DayWalks(days, effort);
    this.ascent = new Ascent(this, firstPrices(days), PACE);
  }

  get bound(): number {
    return Math.max(0, roundUp(this.ascent.bound));
  }

  get hasConverged(): boolean {
    return this.ascent.hasConverged;
  }

  /** `knownSeconds` is the travel of some plan. It scales the step, and no more. */
  step(knownSeconds: number): void {
    this.ascent.step(knownSeconds);
  }

  evaluate(prices: Float64Array, slope: Float64Array): number {
    const { days, walks } = this;
    const chosen = walks
      .cheapestByLastStop(prices)
      .sort((a, b) => a.cost - b.cost)
      .filter(({ cost }, rank) => rank < (cost < 0 ? days.most : days.fewest));
    slope.fill(1);
    for (const stop of chosen.flatMap((walk) => walks.stopsOf(walk))) slope[stop]!--;
    return sum([...prices]) + sum(chosen, ({ cost }) => cost);
  }
}

/** A stop is worth the leg to it, and a share of the way out and back by the time that it takes. */
function firstPrices({ cover, stopSeconds, limitSeconds }: Days): Float64Array {
  return Float64Array.from(stopSeconds, (seconds, stop) => {
    const outAndBack = cover.out(stop) + cover.back(stop);
    const legs = stopSeconds.map((_, from) =>
      from === stop ? cover.out(stop) : cover.between(from, stop),
    );
    const leg = Math.min(...legs);
    const share = Math.min(1, (leg + seconds) / Math.max(1, limitSeconds - outAndBack));
    return FIRST_DISCOUNT * (leg + share * outAndBack);
  });
}
