import type { Effort } from '../effort.ts';
import { type DayLegs, dayLegsOf, type Days } from './day-legs.ts';
import type { Cover } from './forest-bound.ts';
import { Labels } from './labels.ts';

/** These stand for the label before: in a walk's first label, and in a copy from an earlier tick. */
const FROM_BASE = -1;
const COPY = -2;

export interface Walk {
  /** Travel, less the prices of the visits. */
  cost: number;
  lastLabel: number;
}

/**
 * Relaxed days: walks from the base and back that fit in a day, but may repeat a stop that `Memory`
 * has let go. A cell is a tick and a stop. It holds the walks that are done with the stop by then,
 * or nothing if they are the same as at the tick before.
 */
export class DayWalks {
  private readonly cover: Cover;
  private readonly legs: DayLegs;
  private readonly effort: Effort;
  private readonly labels = new Labels();
  /** A cell's labels run from here to the next cell's, cheapest first. */
  private readonly firstLabel: Int32Array;
  /** By cell: the cost of its cheapest label that is no copy, or Infinity. */
  private readonly cheapestNew: Float64Array;
  /** By stop: its last cell with labels, and its cheapest label; or −1. */
  private readonly latest: Int32Array;
  private readonly best: Int32Array;

  constructor(days: Days, effort: Effort) {
    const { count } = days.cover;
    this.cover = days.cover;
    this.legs = dayLegsOf(days);
    this.effort = effort;
    const cells = count * (1 + Math.max(0, ...this.legs.lastTicks));
    this.firstLabel = new Int32Array(cells + 1);
    this.cheapestNew = new Float64Array(cells);
    this.latest = new Int32Array(count);
    this.best = new Int32Array(count);
    effort.spend(1500 * count ** 2);
  }

  /** For each stop within reach, the cheapest walk that ends with it. */
  cheapestByLastStop(prices: Float64Array): Walk[] {
    const { cover, labels, firstLabel, cheapestNew } = this;
    labels.count = 0;
    cheapestNew.fill(Infinity);
    this.latest.fill(-1);
    this.best.fill(-1);
    for (let tick = 0, cell = 0; cell < cheapestNew.length; tick++) {
      let work = 0;
      for (let stop = 0; stop < cover.count; stop++, cell++) {
        if (tick <= this.legs.lastTicks[stop]!) work += this.fill(tick, stop, prices[stop]!);
        firstLabel[cell + 1] = labels.count;
      }
      this.effort.spend(work);
    }
    return [...this.best].flatMap((lastLabel, stop) =>
      lastLabel < 0 ? [] : { cost: labels.costs[lastLabel]! + cover.back(stop), lastLabel },
    );
  }

  /** Last to first. It holds until the next search. */
  stopsOf({ lastLabel }: Walk): number[] {
    const stops: number[] = [];
    let cell = this.cheapestNew.length;
    for (let label = lastLabel; label !== FROM_BASE; label = this.labels.next[label]!) {
      while (this.firstLabel[cell]! > label) cell--;
      stops.push(cell % this.cover.count);
    }
    return stops;
  }

  /** Returns the work done. */
  private fill(tick: number, stop: number, price: number): number {
    const { labels, firstLabel, latest } = this;
    const start = labels.count;
    const earlier = latest[stop]!;
    for (let old = firstLabel[earlier] ?? 0; old < firstLabel[earlier + 1]!; old++) {
      labels.offer(start, labels.costs[old]!, labels.masks[old]!, COPY);
    }
    if (tick === this.legs.firstTicks[stop]) {
      labels.offer(start, this.cover.out(stop) - price, 0, FROM_BASE);
    }
    const work = this.arrive(tick, stop, price, start);

    let fresh = start;
    while (fresh < labels.count && labels.next[fresh] === COPY) fresh++;
    if (fresh === labels.count) {
      labels.count = start;
    } else {
      latest[stop] = tick * this.cover.count + stop;
      this.cheapestNew[latest[stop]] = labels.costs[fresh]!;
      if (fresh === start) this.best[stop] = fresh;
    }
    return work;
  }

  /** Adds to the labels from `start` on the walks that are done with `stop` at just this tick. */
  private arrive(tick: number, stop: number, price: number, start: number): number {
    const { labels, firstLabel, cheapestNew } = this;
    const { arcs, seconds, kept, added, barred } = this.legs;
    const { first, heads, costs: ticks } = arcs;
    const { count } = this.cover;
    // A label that remembers nothing outdoes all dearer ones, so it can only come last.
    const last = labels.count - 1;
    let ceiling = last >= start && labels.masks[last] === 0 ? labels.costs[last]! : Infinity;
    let work = 20;
    for (let arc = first[stop]!; arc < first[stop + 1]! && ticks[arc]! <= tick; arc++) {
      const cell = (tick - ticks[arc]!) * count + heads[arc]!;
      const legCost = seconds[arc]! - price;
      work += 3;
      if (legCost + cheapestNew[cell]! >= ceiling) continue;
      for (let label = firstLabel[cell]!; label < firstLabel[cell + 1]!; label++) {
        const cost = legCost + labels.costs[label]!;
        if (cost >= ceiling) break;
        if (labels.next[label] === COPY || (labels.masks[label]! & barred[arc]!) !== 0) continue;
        const mask = (labels.masks[label]! & kept[arc]!) | added[arc]!;
        labels.offer(start, cost, mask, label);
        work += 30;
        if (mask === 0) ceiling = cost;
      }
    }
    return work;
  }
}
