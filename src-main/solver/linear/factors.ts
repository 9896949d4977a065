import { Elimination } from './elimination.ts';
import { Vectors } from './sparse.ts';

/** Smaller entries are rounding noise. */
export const NOISE = 1e-11;
/** After this many exchanges, the basis must be factorised again. */
export const MOST_EXCHANGES = 100;

/**
 * A basis as L·U, kept up to date by Forrest and Tomlin's method. Each basic column has a **slot**:
 * at first the row of its pivot, and a new one after the rows for each column that enters. A slot
 * that is given up is merely passed over, so exchanges only add to the factors and are easy to undo.
 */
export class Factors {
  /** By slot: its column, or −1. */
  readonly basis: Int32Array;
  slots = 0;
  private readonly size: number;
  private readonly columns: Vectors;
  private readonly elimination: Elimination;
  /** The columns of L that have entries, and the row of each. */
  private readonly lower = new Vectors();
  private readonly lowerRows: Int32Array;
  /** The columns of U without their pivots, and the slot and the pivot of each. */
  private readonly upper = new Vectors();
  private readonly order: Int32Array;
  private readonly pivots: Float64Array;
  /** For each new slot, its row as a sum of earlier ones. */
  private readonly sums = new Vectors();

  constructor(columns: Vectors, size: number) {
    this.size = size;
    this.columns = columns;
    this.elimination = new Elimination(size);
    this.lowerRows = new Int32Array(size);
    this.basis = new Int32Array(size + MOST_EXCHANGES);
    this.order = new Int32Array(size + MOST_EXCHANGES);
    this.pivots = new Float64Array(size + MOST_EXCHANGES);
  }

  get exchanges(): number {
    return this.slots - this.size;
  }

  /** The work of one solve. */
  get entries(): number {
    return this.lower.length + this.upper.length + this.sums.length + 2 * this.slots;
  }

  /** Returns the work done. If the columns are not independent, some slots are left with −1. */
  factorise(chosen: readonly number[]): number {
    const { elimination, lower, upper } = this;
    const { first, lengths } = elimination.upper;
    for (const vectors of [lower, upper, this.sums]) vectors.truncate(0);
    this.basis.fill(-1);
    elimination.begin(this.columns, chosen);
    for (let pivot = elimination.choose(); pivot; pivot = elimination.choose()) {
      const { row, column } = pivot;
      this.basis[row] = chosen[column]!;
      this.order[upper.count] = row;
      this.pivots[upper.count] = elimination.eliminate(pivot, lower);
      if (lower.length > lower.first[lower.count]!) {
        this.lowerRows[lower.count] = row;
        lower.close();
      }
      const { indexes, values } = elimination.upper;
      for (let at = first[column]!; at < first[column]! + lengths[column]!; at++)
        upper.push(indexes[at]!, values[at]!);
      upper.close();
    }
    this.slots = this.size;
    return elimination.work;
  }

  /** Turns a column, by row, into its shares of the basic ones, by slot. `exchange` needs `spike`. */
  solve(dense: Float64Array, spike?: Float64Array): void {
    const { lower, lowerRows, sums, upper, order, pivots, basis, size } = this;
    for (let at = 0; at < lower.count; at++) {
      const value = dense[lowerRows[at]!]!;
      if (Math.abs(value) > NOISE) lower.addTo(dense, at, -value);
    }
    for (let at = 0; at < sums.count; at++) dense[size + at] = sums.dot(at, dense);
    spike?.set(dense);
    for (let at = upper.count - 1; at >= 0; at--) {
      const slot = order[at]!;
      if (Math.abs(dense[slot]!) <= NOISE || basis[slot]! < 0) dense[slot] = 0;
      else upper.addTo(dense, at, -(dense[slot]! /= pivots[at]!));
    }
  }

  /** Turns values by slot into the prices of the rows that give them. `exchange` needs `halfway`. */
  solveTransposed(dense: Float64Array, halfway?: Float64Array): void {
    const { lower, lowerRows, sums, upper, order, pivots, basis, size } = this;
    let at = 0;
    while (at < upper.count && dense[order[at]!] === 0) at++;
    for (; at < upper.count; at++) {
      const slot = order[at]!;
      if (basis[slot]! >= 0) dense[slot] = (dense[slot]! - upper.dot(at, dense)) / pivots[at]!;
    }
    halfway?.set(dense);
    for (at = sums.count - 1; at >= 0; at--) {
      if (Math.abs(dense[size + at]!) > NOISE) sums.addTo(dense, at, dense[size + at]!);
    }
    for (at = lower.count - 1; at >= 0; at--) dense[lowerRows[at]!]! -= lower.dot(at, dense);
  }

  /** `spike` is from solving for `column`, and `halfway` from solving transposed for `slot` alone. */
  exchange(slot: number, column: number, spike: Float64Array, halfway: Float64Array): void {
    const { sums, upper, basis, slots } = this;
    let pivot = 0;
    basis[slot] = -1;
    for (let other = 0; other < slots; other++) {
      if (Math.abs(halfway[other]!) > NOISE) sums.push(other, halfway[other]!);
      if (Math.abs(spike[other]!) > NOISE && basis[other]! >= 0) upper.push(other, spike[other]!);
      pivot += halfway[other]! * spike[other]!;
    }
    sums.close();
    upper.close();
    this.order[slots] = slots;
    this.pivots[slots] = pivot;
    basis[this.slots++] = column;
  }

  /** Goes back to when there were so many slots. The caller puts `basis` back. */
  rewind(slots: number): void {
    this.slots = slots;
    this.upper.truncate(slots);
    this.sums.truncate(slots - this.size);
  }
}
