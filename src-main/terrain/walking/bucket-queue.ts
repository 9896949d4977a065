/** How many buckets ahead of the current one a node may be put. */
export const RING = 2 ** 16;

const CHUNK = 128;

/**
 * Nodes in numbered buckets, taken a whole bucket at a time. A bucket is a chain of chunks in one
 * pool. The first slot of a chunk points to the chunk before it, or to the next free one.
 */
export class BucketQueue {
  /** The nodes of the bucket last taken. */
  taken = new Int32Array(CHUNK);
  size = 0;
  /** Where each bucket's next node goes; 0 for an empty bucket, since chunk 0 is never used. */
  readonly #ends = new Int32Array(RING);
  #pool = new Int32Array(256 * CHUNK);
  #unused = CHUNK;
  #free = 0;

  clear(): void {
    if (this.size > 0) this.#ends.fill(0);
    this.size = 0;
    this.#unused = CHUNK;
    this.#free = 0;
  }

  push(bucket: number, node: number): void {
    const slot = bucket & (RING - 1);
    let end = this.#ends[slot]!;
    if ((end & (CHUNK - 1)) === 0) end = this.#chain(end);
    this.#pool[end] = node;
    this.#ends[slot] = end + 1;
    this.size++;
  }

  /** Empties a bucket into `taken`, and returns how many nodes it held. */
  take(bucket: number): number {
    const slot = bucket & (RING - 1);
    let end = this.#ends[slot]!;
    if (end === 0) return 0;
    if (this.taken.length < this.size) this.taken = new Int32Array(2 * this.size);
    const pool = this.#pool;
    const taken = this.taken;
    let count = 0;
    while (end !== 0) {
      const start = (end - 1) & -CHUNK;
      while (--end > start) taken[count++] = pool[end]!;
      end = pool[start]!;
      pool[start] = this.#free;
      this.#free = start;
    }
    this.#ends[slot] = 0;
    this.size -= count;
    return count;
  }

  /** Starts a chunk after the one that ends at `end`, and returns its first place for a node. */
  #chain(end: number): number {
    let start = this.#free;
    if (start === 0) {
      start = this.#unused;
      this.#unused += CHUNK;
      if (start === this.#pool.length) this.#grow();
    } else {
      this.#free = this.#pool[start]!;
    }
    this.#pool[start] = end;
    return start + 1;
  }

  #grow(): void {
    const pool = new Int32Array(2 * this.#pool.length);
    pool.set(this.#pool);
    this.#pool = pool;
  }
}
