/** The least cost from any of `sources` to each stop, by Dijkstra's method on a full matrix. */
export function shortestWays(
  size: number,
  sources: readonly number[],
  cost: (from: number, to: number) => number,
): Float64Array {
  const least = new Float64Array(size).fill(Infinity);
  const settled = new Uint8Array(size);
  for (const source of sources) least[source] = 0;
  let from = sources[0] ?? -1;
  while (from >= 0) {
    settled[from] = 1;
    let [next, nextCost] = [-1, Infinity];
    for (let to = 0; to < size; to++) {
      if (settled[to]) continue;
      least[to] = Math.min(least[to]!, least[from]! + cost(from, to));
      if (least[to]! < nextCost) [next, nextCost] = [to, least[to]!];
    }
    from = next;
  }
  return least;
}
