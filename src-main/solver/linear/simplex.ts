import type { Effort } from '../effort.ts';
import { Factors, MOST_EXCHANGES, NOISE } from './factors.ts';
import type { Vectors } from './sparse.ts';

const PRIMAL_TOLERANCE = 1e-7;
const DUAL_TOLERANCE = 1e-8;
const LEAST_PIVOT = 1e-6;

/** Where a variable is. Unless it is basic, this is also the way in which it can move. */
export const BASIC = 0;
export const AT_LEAST = 1;
const AT_MOST = -1;

/**
 * The least cost of variables within their bounds, with every row summing to 0. The last variables
 * are the rows' own: each has the entry −1 in its row, so its bounds are those of the row's rest.
 */
export interface LinearProgramme {
  rows: Vectors;
  /** By variable. Costs should be near 1, and bounds must be finite. */
  costs: Float64Array;
  least: Float64Array;
  most: Float64Array;
}

/** A basis, by variable. A basic variable's weight is its steepest edge's, or 0 if not known. */
export interface Basis {
  states: Int8Array;
  weights: Float64Array;
}

/**
 * The dual simplex method, with steepest-edge pricing and a ratio test that flips bounds. It can
 * start from any basis, and its objective only rises, so it may stop at any moment.
 */
export class Simplex implements Basis {
  /** No solution costs less, as far as rounding allows. */
  objective = 0;
  readonly values: Float64Array;
  readonly states: Int8Array;
  readonly weights: Float64Array;
  private readonly programme: LinearProgramme;
  private readonly columns: Vectors;
  private readonly factors: Factors;
  private readonly effort: Effort;
  private readonly reduced: Float64Array;
  /** By variable: the leaving row of the tableau, and those that might enter. */
  private readonly pivotRow: Float64Array;
  private readonly candidates: Int32Array;
  /** By row or slot. */
  private readonly dense: Record<'prices' | 'halfway' | 'column' | 'spike' | 'flips', Float64Array>;

  /** Takes over `start`. */
  constructor(programme: LinearProgramme, start: Basis, effort: Effort) {
    const { rows, costs } = programme;
    this.programme = programme;
    this.effort = effort;
    this.states = start.states;
    this.weights = start.weights;
    this.columns = rows.transposed(costs.length);
    this.factors = new Factors(this.columns, rows.count);
    this.values = new Float64Array(costs.length);
    this.reduced = new Float64Array(costs.length);
    this.pivotRow = new Float64Array(costs.length);
    this.candidates = new Int32Array(costs.length);
    const dense = (): Float64Array => new Float64Array(rows.count + MOST_EXCHANGES);
    this.dense = {
      prices: dense(),
      halfway: dense(),
      column: dense(),
      spike: dense(),
      flips: dense(),
    };
    effort.spend(3 * rows.length);
    this.refactorise();
  }

  /** By row: what one more on its bounds would cost. If there is no solution, they prove it. */
  get prices(): Float64Array {
    return this.reduced.subarray(this.reduced.length - this.programme.rows.count);
  }

  /** Stops early if the objective reaches `ceiling`. It is Infinity if there is no solution. */
  solve(ceiling: number, mostPivots: number): void {
    for (
      let left = mostPivots;
      left > 0 && this.objective < ceiling && !this.effort.stopped;
      left--
    ) {
      const slot = this.mostAstray();
      if (slot < 0) return;
      if (this.factors.exchanges === MOST_EXCHANGES) this.refactorise();
      else this.pivot(slot, ceiling);
    }
  }

  /** The objective after a few pivots with other bounds on a basic variable. Nothing is changed. */
  probe(
    variable: number,
    least: number,
    most: number,
    ceiling: number,
    mostPivots: number,
  ): number {
    const { values, states, weights, reduced, factors, objective, programme } = this;
    const arrays = [values, states, weights, reduced, factors.basis];
    const copies = arrays.map((array) => array.slice());
    const [slots, leastBefore, mostBefore] = [
      factors.slots,
      programme.least[variable]!,
      programme.most[variable]!,
    ];
    programme.least[variable] = least;
    programme.most[variable] = most;
    this.solve(ceiling, Math.min(mostPivots, MOST_EXCHANGES - factors.exchanges));
    const reached = this.objective;
    programme.least[variable] = leastBefore;
    programme.most[variable] = mostBefore;
    arrays.forEach((array, at) => array.set(copies[at]!));
    factors.rewind(slots);
    this.objective = objective;
    return reached;
  }

  /** Above its most, or as a negative number, below its least. */
  private excessOf(variable: number): number {
    const value = this.values[variable]!;
    const { least, most } = this.programme;
    if (value > most[variable]!) return value - most[variable]!;
    return value < least[variable]! ? value - least[variable]! : 0;
  }

  /** The slot of the variable that is furthest out of its bounds, or −1. */
  private mostAstray(): number {
    const { basis, slots } = this.factors;
    const { weights } = this;
    let worst = -1;
    let furthest = 0;
    for (let slot = 0; slot < slots; slot++) {
      const variable = basis[slot]!;
      if (variable < 0) continue;
      const squared = this.excessOf(variable) ** 2;
      if (squared < PRIMAL_TOLERANCE ** 2 || squared <= furthest * weights[variable]!) continue;
      worst = slot;
      furthest = squared / weights[variable]!;
    }
    return worst;
  }

  private pivot(slot: number, ceiling: number): void {
    const { factors, columns, states, reduced, pivotRow } = this;
    const { column, spike, halfway } = this.dense;
    const leaving = factors.basis[slot]!;
    const excess = this.excessOf(leaving);
    const weight = this.priceSlot(slot);
    this.fillPivotRow();
    const entering = this.ratioTest(excess);
    const left = this.excessOf(leaving);
    // With nothing to enter, the prices can move for ever: there is no solution.
    const step =
      entering < 0
        ? (Math.max(0, ceiling - this.objective) + 1) / left
        : (states[entering]! * Math.max(0, states[entering]! * reduced[entering]!)) /
          pivotRow[entering]!;
    for (let variable = 0; variable < reduced.length; variable++)
      reduced[variable]! -= step * pivotRow[variable]!;
    this.objective += step * left;
    if (entering < 0) return void (this.objective = Infinity);

    reduced[entering] = 0;
    columns.addTo(column.fill(0), entering, 1);
    factors.solve(column, spike);
    const by = left / column[slot]!;
    this.values[entering]! += by;
    this.moveBasics(column, by);
    this.reweigh(slot, entering, weight);
    states[leaving] = excess > 0 ? AT_MOST : AT_LEAST;
    states[entering] = BASIC;
    factors.exchange(slot, entering, spike, halfway);
    this.effort.spend(factors.entries + 4 * factors.slots + reduced.length);
  }

  /** Fills `dense.prices` with a row of the inverse, and returns its squared length. */
  private priceSlot(slot: number): number {
    const { prices, halfway } = this.dense;
    prices.fill(0)[slot] = 1;
    this.factors.solveTransposed(prices, halfway);
    let weight = 0;
    for (let row = 0; row < this.programme.rows.count; row++) weight += prices[row]! ** 2;
    return weight;
  }

  private fillPivotRow(): void {
    const { rows } = this.programme;
    const { prices } = this.dense;
    let work = 0;
    this.pivotRow.fill(0);
    for (let row = 0; row < rows.count; row++) {
      if (Math.abs(prices[row]!) <= NOISE) continue;
      rows.addTo(this.pivotRow, row, prices[row]!);
      work += rows.first[row + 1]! - rows.first[row]!;
    }
    this.effort.spend(work / 3);
  }

  /**
   * Takes the variables in the order in which their reduced costs reach 0, in groups of near ties.
   * A group that cannot take up all of `excess` flips to its other bounds. From the first that can,
   * the one with the largest pivot enters.
   */
  private ratioTest(excess: number): number {
    const { pivotRow, states, reduced, candidates } = this;
    const { least, most } = this.programme;
    const sign = Math.sign(excess);
    let count = 0;
    for (let variable = 0; variable < pivotRow.length; variable++) {
      candidates[count] = variable;
      count += +(sign * states[variable]! * pivotRow[variable]! > LEAST_PIVOT);
    }
    let [flipped, left, entering] = [0, Math.abs(excess), -1];
    while (entering < 0 && flipped < count) {
      let furthest = Infinity;
      for (let at = flipped; at < count; at++) {
        const variable = candidates[at]!;
        const room = states[variable]! * reduced[variable]! + DUAL_TOLERANCE;
        const rate = Math.abs(pivotRow[variable]!);
        if (room < furthest * rate && least[variable]! < most[variable]!)
          furthest = Math.max(room, DUAL_TOLERANCE) / rate;
      }
      let [end, best, largest] = [flipped, -1, 0];
      for (let at = flipped; at < count; at++) {
        const variable = candidates[at]!;
        const rate = Math.abs(pivotRow[variable]!);
        if (states[variable]! * reduced[variable]! > furthest * rate * (1 + 1e-12)) continue;
        const range = most[variable]! - least[variable]!;
        left -= rate * range;
        candidates[at] = candidates[end]!;
        candidates[end++] = variable;
        if (rate <= largest || range === 0) continue;
        best = variable;
        largest = rate;
      }
      if (left > PRIMAL_TOLERANCE / 2) flipped = end;
      else entering = best;
      this.effort.spend(count);
    }
    this.flip(flipped);
    return entering;
  }

  /** Moves the first `count` candidates to their other bounds. */
  private flip(count: number): void {
    const { states, values, candidates } = this;
    const { least, most } = this.programme;
    const flips = this.dense.flips.fill(0);
    let hasMoved = false;
    for (let at = 0; at < count; at++) {
      const variable = candidates[at]!;
      const by = states[variable]! * (most[variable]! - least[variable]!);
      states[variable]! *= -1;
      values[variable]! += by;
      this.objective += by * this.reduced[variable]!;
      this.columns.addTo(flips, variable, by);
      hasMoved ||= by !== 0;
    }
    if (!hasMoved) return;
    this.factors.solve(flips);
    this.moveBasics(flips, 1);
  }

  private moveBasics(shares: Float64Array, by: number): void {
    const { basis, slots } = this.factors;
    for (let slot = 0; slot < slots; slot++) {
      if (shares[slot] !== 0) this.values[basis[slot]!]! -= by * shares[slot]!;
    }
  }

  /** Forrest and Goldfarb's update of the steepest edges. */
  private reweigh(leaving: number, entering: number, weight: number): void {
    const { weights, factors } = this;
    const { prices: overlaps, column } = this.dense;
    const pivot = column[leaving]!;
    factors.solve(overlaps);
    for (let slot = 0; slot < factors.slots; slot++) {
      if (column[slot] === 0) continue;
      const share = column[slot]! / pivot;
      const variable = factors.basis[slot]!;
      weights[variable] = Math.max(
        1e-4,
        weights[variable]! - share * (2 * overlaps[slot]! - share * weight),
      );
    }
    weights[entering] = weight / pivot ** 2;
  }

  /** Factorises the basis afresh, and works everything else out from it. */
  private refactorise(): void {
    const { factors, states, weights, values, reduced, columns } = this;
    const { rows, costs, least, most } = this.programme;
    const { prices, column } = this.dense;
    const chosen: number[] = [];
    for (let variable = 0; variable < states.length; variable++)
      if (states[variable] === BASIC) chosen.push(variable);
    this.effort.spend(factors.factorise(chosen) + rows.length);
    const basis = factors.basis.subarray(0, rows.count);
    if (basis.includes(-1)) {
      // A row that was left without a pivot takes its own variable.
      for (const variable of chosen) states[variable] = AT_LEAST;
      basis.forEach(
        (variable, row) =>
          (states[variable < 0 ? states.length - rows.count + row : variable] = BASIC),
      );
      return this.refactorise();
    }

    for (let slot = 0; slot < rows.count; slot++) {
      weights[basis[slot]!] ||= this.priceSlot(slot);
    }
    prices.fill(0);
    for (let slot = 0; slot < rows.count; slot++) prices[slot] = costs[basis[slot]!]!;
    factors.solveTransposed(prices);
    column.fill(0);
    for (let variable = 0; variable < states.length; variable++) {
      reduced[variable] = values[variable] = 0;
      if (states[variable] === BASIC) continue;
      reduced[variable] = costs[variable]! - columns.dot(variable, prices);
      if (states[variable]! * reduced[variable]! < -100 * DUAL_TOLERANCE) states[variable]! *= -1;
      values[variable] = states[variable] === AT_LEAST ? least[variable]! : most[variable]!;
      if (values[variable] !== 0) columns.addTo(column, variable, values[variable]!);
    }
    factors.solve(column);
    this.moveBasics(column, 1);
    this.objective = 0;
    for (let variable = 0; variable < states.length; variable++)
      this.objective += costs[variable]! * values[variable]!;
  }
}
