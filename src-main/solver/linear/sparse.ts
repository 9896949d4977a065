import { grown } from '../grown.ts';

/** Sparse vectors, one after another. The entries of each run from `first[at]` to `first[at + 1]`. */
export class Vectors {
  count = 0;
  first = new Int32Array(64);
  indexes: Int32Array;
  values: Float64Array;
  /** Entries from `first[count]` to here are those of the vector being written. */
  length = 0;

  constructor(room = 1024) {
    this.indexes = new Int32Array(room);
    this.values = new Float64Array(room);
  }

  push(index: number, value: number): void {
    if (this.length === this.indexes.length) {
      this.indexes = grown(this.indexes, 2 * this.length + 16);
      this.values = grown(this.values, 2 * this.length + 16);
    }
    this.indexes[this.length] = index;
    this.values[this.length++] = value;
  }

  /** Ends the vector being written. */
  close(): void {
    if (++this.count === this.first.length) this.first = grown(this.first, 2 * this.count);
    this.first[this.count] = this.length;
  }

  /** Keeps the first `count` vectors. */
  truncate(count: number): void {
    this.count = count;
    this.length = this.first[count]!;
  }

  dot(vector: number, dense: Float64Array): number {
    const { indexes, values } = this;
    const end = this.first[vector + 1]!;
    let sum = 0;
    for (let at = this.first[vector]!; at < end; at++) sum += values[at]! * dense[indexes[at]!]!;
    return sum;
  }

  addTo(dense: Float64Array, vector: number, factor: number): void {
    const { indexes, values } = this;
    const end = this.first[vector + 1]!;
    for (let at = this.first[vector]!; at < end; at++) dense[indexes[at]!]! += factor * values[at]!;
  }

  /** `width` is above every index. */
  transposed(width: number): Vectors {
    const { first, indexes, values, length } = this;
    const result = Object.assign(new Vectors(length), { count: width, length });
    const next = new Int32Array(width + 2);
    for (let at = 0; at < length; at++) next[indexes[at]! + 2]!++;
    for (let index = 2; index <= width; index++) next[index]! += next[index - 1]!;
    for (let vector = 0; vector < this.count; vector++) {
      for (let at = first[vector]!; at < first[vector + 1]!; at++) {
        const to = next[indexes[at]! + 1]!++;
        result.indexes[to] = vector;
        result.values[to] = values[at]!;
      }
    }
    result.first = next;
    return result;
  }
}

/** Sparse vectors that can each grow. One that outgrows its room moves to the end. */
export class Lists {
  readonly first: Int32Array;
  readonly lengths: Int32Array;
  indexes = new Int32Array(4096);
  values = new Float64Array(4096);
  private readonly room: Int32Array;
  private used = 0;

  constructor(count: number) {
    this.first = new Int32Array(count);
    this.lengths = new Int32Array(count);
    this.room = new Int32Array(count);
  }

  clear(): void {
    this.lengths.fill(0);
    this.room.fill(0);
    this.used = 0;
  }

  push(list: number, index: number, value: number): void {
    if (this.lengths[list] === this.room[list]) this.enlarge(list);
    const at = this.first[list]! + this.lengths[list]!++;
    this.indexes[at] = index;
    this.values[at] = value;
  }

  /** The place in `indexes` of an entry that the list has. */
  find(list: number, index: number): number {
    let at = this.first[list]!;
    while (this.indexes[at] !== index) at++;
    return at;
  }

  /** Returns its value. */
  remove(list: number, index: number): number {
    const { indexes, values } = this;
    const at = this.find(list, index);
    const last = this.first[list]! + --this.lengths[list]!;
    const value = values[at]!;
    indexes[at] = indexes[last]!;
    values[at] = values[last]!;
    return value;
  }

  private enlarge(list: number): void {
    const [from, length, to] = [this.first[list]!, this.lengths[list]!, this.used];
    this.used += this.room[list] = 2 * length + 12;
    if (this.used > this.indexes.length) {
      this.indexes = grown(this.indexes, 2 * this.used);
      this.values = grown(this.values, 2 * this.used);
    }
    const { indexes, values } = this;
    for (let at = 0; at < length; at++) {
      indexes[to + at] = indexes[from + at]!;
      values[to + at] = values[from + at]!;
    }
    this.first[list] = to;
  }
}
