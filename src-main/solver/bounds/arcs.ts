/** The finite legs of a matrix: those from a node run from `first[node]` to `first[node + 1]`. */
export interface Arcs {
  first: Int32Array;
  heads: Int32Array;
  costs: Float64Array;
}

/** Each node's arcs come cheapest first. */
export function arcsOf(matrix: Float64Array, size: number): Arcs {
  const first = new Int32Array(size + 1);
  const heads: number[] = [];
  const costs: number[] = [];
  for (let from = 0; from < size; from++) {
    const row = matrix.subarray(from * size, (from + 1) * size);
    const reachable: number[] = [];
    for (let to = 0; to < size; to++) if (row[to]! < Infinity) reachable.push(to);
    for (const to of reachable.sort((a, b) => row[a]! - row[b]!)) {
      heads.push(to);
      costs.push(row[to]!);
    }
    first[from + 1] = heads.length;
  }
  return { first, heads: Int32Array.from(heads), costs: Float64Array.from(costs) };
}
