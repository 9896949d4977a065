/** The up to `count` indexes below `size` with the least finite cost, cheapest first. */
export function cheapestOf(
  size: number,
  count: number,
  costOf: (index: number) => number,
): number[] {
  const indexes: number[] = [];
  const costs: number[] = [];
  let ceiling = Infinity;
  for (let index = 0; index < size; index++) {
    const cost = costOf(index);
    if (cost >= ceiling) continue;
    let place = Math.min(indexes.length, count - 1);
    for (; place > 0 && costs[place - 1]! > cost; place--) {
      costs[place] = costs[place - 1]!;
      indexes[place] = indexes[place - 1]!;
    }
    costs[place] = cost;
    indexes[place] = index;
    if (indexes.length === count) ceiling = costs[count - 1]!;
  }
  return indexes;
}

/** Infinity if there are no items. */
export function least<Item>(items: Item[], value: (item: Item) => number): number {
  return items.reduce((smallest, item) => Math.min(smallest, value(item)), Infinity);
}
