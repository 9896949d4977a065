import { grown } from '../grown.ts';

/** Relaxed paths to the sink: the cost of each, the colours it remembers, and its next label. */
export class Labels {
  count = 0;
  costs = new Float64Array(256);
  masks = new Int32Array(256);
  next = new Int32Array(256);

  /**
   * Adds to the labels from `start` on, which stay sorted by cost. A label is kept only while no
   * other is as cheap and remembers no more.
   */
  offer(start: number, cost: number, mask: number, nextLabel: number): void {
    if (this.count === this.costs.length) this.grow();
    const { costs, masks, next, count } = this;
    let place = start;
    for (; place < count && costs[place]! <= cost; place++) {
      if ((masks[place]! & ~mask) === 0) return;
    }
    // Each survivor moves up by one, through the label in hand.
    let heldCost = cost;
    let heldMask = mask;
    let heldNext = nextLabel;
    for (let label = place; label < count; label++) {
      const otherMask = masks[label]!;
      if ((mask & ~otherMask) === 0) continue;
      const otherCost = costs[label]!;
      const otherNext = next[label]!;
      costs[place] = heldCost;
      masks[place] = heldMask;
      next[place++] = heldNext;
      heldCost = otherCost;
      heldMask = otherMask;
      heldNext = otherNext;
    }
    costs[place] = heldCost;
    masks[place] = heldMask;
    next[place] = heldNext;
    this.count = place + 1;
  }

  private grow(): void {
    this.costs = grown(this.costs, 2 * this.count);
    this.masks = grown(this.masks, 2 * this.count);
    this.next = grown(this.next, 2 * this.count);
  }
}
