import { Lists, type Vectors } from './sparse.ts';

/** A pivot is at least this share of the largest entry in its column. */
const THRESHOLD = 0.1;
const LEAST_PIVOT = 1e-8;
const ROWS_TRIED = 3;

export interface Pivot {
  row: number;
  column: number;
}

/** Gaussian elimination of a sparse square matrix, with pivots chosen by Markowitz's rule. */
export class Elimination {
  /** By column: its entries in the rows that are done. */
  readonly upper: Lists;
  work = 0;
  /** What is left to eliminate. Only the columns hold values. */
  private readonly columns: Lists;
  private readonly rows: Lists;
  private readonly places: Int32Array;
  private loneColumns: number[] = [];
  /** Rows by the length that they had when filed. */
  private rowsByLength: number[][] = [];

  constructor(size: number) {
    this.upper = new Lists(size);
    this.columns = new Lists(size);
    this.rows = new Lists(size);
    this.places = new Int32Array(size).fill(-1);
  }

  /** The matrix is the `chosen` vectors of `all`, as its columns. */
  begin({ first, indexes, values }: Vectors, chosen: readonly number[]): void {
    const { columns, rows } = this;
    for (const lists of [columns, rows, this.upper]) lists.clear();
    [this.loneColumns, this.rowsByLength, this.work] = [[], [], 0];
    chosen.forEach((vector, column) => {
      for (let at = first[vector]!; at < first[vector + 1]!; at++) {
        columns.push(column, indexes[at]!, values[at]!);
        rows.push(indexes[at]!, column, 0);
      }
      this.work += 8 * columns.lengths[column]!;
      if (columns.lengths[column] === 1) this.loneColumns.push(column);
    });
    for (let row = 0; row < rows.lengths.length; row++) this.file(row);
  }

  /** The pivot that makes about the fewest new entries. Undefined if what is left is singular. */
  choose(): Pivot | undefined {
    const { columns, rows, loneColumns, rowsByLength } = this;
    while (loneColumns.length > 0) {
      const column = loneColumns.pop()!;
      const at = columns.first[column]!;
      if (columns.lengths[column] === 1 && Math.abs(columns.values[at]!) > LEAST_PIVOT)
        return { row: columns.indexes[at]!, column };
    }
    let best: Pivot | undefined;
    let [fewest, tried] = [Infinity, 0];
    for (let length = 1; length < rowsByLength.length; length++) {
      const filed = rowsByLength[length]!;
      while (filed.length > 0 && rows.lengths[filed.at(-1)!] !== length) filed.pop();
      for (let index = filed.length - 1; index >= 0; index--) {
        const row = filed[index]!;
        if (rows.lengths[row] !== length) continue;
        for (let at = rows.first[row]!; at < rows.first[row]! + length; at++) {
          const column = rows.indexes[at]!;
          const fill = (length - 1) * (columns.lengths[column]! - 1);
          if (fill >= fewest || !this.isSafe(row, column)) continue;
          best = { row, column };
          fewest = fill;
        }
        if (best && (++tried >= ROWS_TRIED || length <= 2)) return best;
      }
    }
    return best;
  }

  /** Writes the multiples of its row that are taken from the others to `lower`. Returns the pivot. */
  eliminate({ row, column }: Pivot, lower: Vectors): number {
    const { columns, rows, upper } = this;
    const pivot = columns.remove(column, row);
    const start = lower.length;
    for (let at = columns.first[column]!, left = columns.lengths[column]!; left > 0; left--, at++) {
      lower.push(columns.indexes[at]!, columns.values[at]! / pivot);
      rows.remove(columns.indexes[at]!, column);
    }
    columns.lengths[column] = 0;
    for (let index = 0; index < rows.lengths[row]!; index++) {
      const other = rows.indexes[rows.first[row]! + index]!;
      if (other === column) continue;
      const entry = columns.remove(other, row);
      upper.push(other, row, entry);
      if (lower.length > start) this.subtract(other, entry, lower, start);
      if (columns.lengths[other] === 1) this.loneColumns.push(other);
      this.work += 10 + 2 * columns.lengths[other]!;
    }
    rows.lengths[row] = 0;
    for (let at = start; at < lower.length; at++) this.file(lower.indexes[at]!);
    this.work += 30 + 20 * (lower.length - start);
    return pivot;
  }

  private subtract(column: number, factor: number, lower: Vectors, start: number): void {
    const { columns, rows, places } = this;
    const length = columns.lengths[column]!;
    for (let at = 0; at < length; at++) places[columns.indexes[columns.first[column]! + at]!] = at;
    for (let at = start; at < lower.length; at++) {
      const row = lower.indexes[at]!;
      const change = -factor * lower.values[at]!;
      if (places[row]! >= 0) columns.values[columns.first[column]! + places[row]!]! += change;
      else {
        columns.push(column, row, change);
        rows.push(row, column, 0);
      }
    }
    // Entries of 1 and −1 often cancel, which keeps the factors far sparser than their pattern.
    for (let at = length - 1; at >= 0; at--) {
      const row = columns.indexes[columns.first[column]! + at]!;
      places[row] = -1;
      if (Math.abs(columns.values[columns.first[column]! + at]!) > 1e-12) continue;
      columns.remove(column, row);
      rows.remove(row, column);
    }
  }

  private isSafe(row: number, column: number): boolean {
    const { first, lengths, indexes, values } = this.columns;
    let [entry, largest] = [0, 0];
    for (let at = first[column]!; at < first[column]! + lengths[column]!; at++) {
      if (indexes[at] === row) entry = Math.abs(values[at]!);
      largest = Math.max(largest, Math.abs(values[at]!));
    }
    return entry > LEAST_PIVOT && entry >= THRESHOLD * largest;
  }

  private file(row: number): void {
    const length = this.rows.lengths[row]!;
    while (this.rowsByLength.length <= length) this.rowsByLength.push([]);
    this.rowsByLength[length]!.push(row);
  }
}
