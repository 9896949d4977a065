/** The cheapest way to reach every node from node 0 (Edmonds), in time and memory of size². */
export class Arborescence {
  /** The caller fills this before each `solve`, which uses it up. Read at `to * size + from`. */
  readonly costs: Float64Array;
  /** The node before each node, after `solve`. */
  readonly parent: Int32Array;
  private readonly size: number;
  /** For a contracted cycle's row of `costs`: the node inside it that each leg enters. */
  private readonly entries: Uint16Array;
  // Blobs are the nodes, followed by the contracted cycles. Each uses the row of one of its nodes.
  private readonly blobOf: Int32Array;
  private readonly rowOf: Int32Array;
  private readonly outer: Int32Array;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly price: Float64Array;
  private readonly state: Uint8Array;
  private blobCount = 0;

  constructor(size: number) {
    this.size = size;
    this.costs = new Float64Array(size * size);
    this.entries = new Uint16Array(size * size);
    this.parent = new Int32Array(size);
    this.blobOf = new Int32Array(size);
    this.rowOf = new Int32Array(2 * size);
    this.outer = new Int32Array(2 * size);
    this.tail = new Int32Array(2 * size);
    this.head = new Int32Array(2 * size);
    this.price = new Float64Array(2 * size);
    this.state = new Uint8Array(2 * size);
  }

  /** Returns the cost, or Infinity if some node cannot be reached. */
  solve(): number {
    const { size, blobOf, rowOf, tail, price, state } = this;
    for (let node = 0; node < size; node++) blobOf[node] = rowOf[node] = node;
    this.blobCount = size;
    this.outer.fill(-1);
    state.fill(NEW);
    state[0] = ROOTED;
    let total = 0;
    for (let start = 1; start < size; start++) {
      const path: number[] = [];
      let blob = blobOf[start]!;
      while (state[blob] !== ROOTED) {
        if (state[blob] === ON_PATH) blob = this.contract(path.splice(path.indexOf(blob)));
        this.chooseEntry(blob);
        total += price[blob]!;
        if (total === Infinity) return total;
        state[blob] = ON_PATH;
        path.push(blob);
        blob = blobOf[tail[blob]!]!;
      }
      for (const rooted of path) state[rooted] = ROOTED;
    }
    this.expand();
    return total;
  }

  private chooseEntry(blob: number): void {
    const { size, costs, blobOf } = this;
    const row = this.rowOf[blob]! * size;
    let least = Infinity;
    let tail = 0;
    for (let from = 0; from < size; from++) {
      if (costs[row + from]! < least && blobOf[from] !== blob) {
        least = costs[row + from]!;
        tail = from;
      }
    }
    this.price[blob] = least;
    this.tail[blob] = tail;
    this.head[blob] = blob < size ? blob : this.entries[row + tail]!;
  }

  private contract(cycle: number[]): number {
    const { size, costs, entries, blobOf, rowOf, outer, price } = this;
    const blob = this.blobCount++;
    rowOf[blob] = rowOf[cycle[0]!]!;
    const merged = rowOf[blob]! * size;
    for (const inner of cycle) {
      outer[inner] = blob;
      const row = rowOf[inner]! * size;
      const paid = price[inner]!;
      for (let from = 0; from < size; from++) {
        const extra = costs[row + from]! - paid;
        if (row === merged || extra < costs[merged + from]!) {
          costs[merged + from] = extra;
          entries[merged + from] = inner < size ? inner : entries[row + from]!;
        }
      }
    }
    for (let node = 0; node < size; node++) if (outer[blobOf[node]!] === blob) blobOf[node] = blob;
    return blob;
  }

  /** From the outside in: the leg into a blob replaces those of the blobs that it passes into. */
  private expand(): void {
    const { outer, head, state } = this;
    for (let blob = this.blobCount - 1; blob > 0; blob--) {
      if (state[blob] === REPLACED) continue;
      this.parent[head[blob]!] = this.tail[blob]!;
      for (let inner = head[blob]!; inner !== blob; inner = outer[inner]!) state[inner] = REPLACED;
    }
  }
}

const NEW = 0;
const ON_PATH = 1;
const ROOTED = 2;
const REPLACED = 3;
