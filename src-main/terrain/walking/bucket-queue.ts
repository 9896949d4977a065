/** How many buckets ahead of the current one a node may be put. */
export const RING = 2 ** 16;

/** A chunk is a pointer and the nodes that are taken together. */
export const CHUNK = 64;

/**
 * Nodes in numbered buckets. A bucket is a chain of chunks in one pool. The first slot of a chunk
 * points to the end of the chunk before it, or to the next free one.
 */
export class BucketQueue {
  size = 0;
  /** The range of the nodes that have been queued since `clear`. */
  leastNode = 2 ** 30;
  mostNode = -1;
  /** Where each bucket's next node goes; 0 for an empty bucket, since chunk 0 is never used. */
  readonly #ends = new Int32Array(RING);
  #pool = new Int32Array(16 * CHUNK);
  #unused = CHUNK;
  #free = 0;

  clear(): void {
    if (this.size > 0) this.#ends.fill(0);
    this.size = 0;
    this.leastNode = 2 ** 30;
    this.mostNode = -1;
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
    if (node < this.leastNode) this.leastNode = node;
    if (node > this.mostNode) this.mostNode = node;
  }

  /** From a flat list of `[node, bucket]`. */
  pushAll(entries: Int32Array, count: number): void {
    for (let entry = 0; entry < 2 * count; entry += 2)
      this.push(entries[entry + 1]!, entries[entry]!);
  }

  /** Moves one chunk of a bucket's nodes to `into`, and returns how many; 0 once it is empty. */
  take(bucket: number, into: Int32Array): number {
    const slot = bucket & (RING - 1);
    const end = this.#ends[slot]!;
    if (end === 0) return 0;
    const pool = this.#pool;
    const start = (end - 1) & -CHUNK;
    const count = end - start - 1;
    for (let index = 0; index < count; index++) into[index] = pool[start + 1 + index]!;
    this.#ends[slot] = pool[start]!;
    pool[start] = this.#free;
    this.#free = start;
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
