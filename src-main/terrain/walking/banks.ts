import type { Land } from './land.ts';
import { componentMetres, components, type TrailGraph } from './trails.ts';

/** A trail has crossed a barrier only once it is this far beyond it. */
const BANK_METRES = 5;

/** A lone trail this short was drawn to be a ford, however near the bank it ends. */
const FORD_METRES = 40;

/**
 * For each node, whether a walker may step on and off the trail there. A trail along a river
 * strays over its line where the two were mapped apart; such a stretch is walked, but never left.
 */
export function findAshore({ barriers }: Land, { nodes, edges }: TrailGraph): boolean[] {
  const dryEdges = edges.items.filter(({ isBridge }) => !isBridge);
  const stretches = components(nodes.length, dryEdges);
  const wholes = components(nodes.length, edges.items);
  const wholeMetres = componentMetres(wholes, edges.items);

  const landed = new Set<number>();
  for (const node of nodes) {
    const stretch = stretches[node.index]!;
    const metres = wholeMetres[wholes[node.index]!]!;
    if (landed.has(stretch) || metres === 0) continue;
    const isClear = metres <= FORD_METRES || !barriers.isWithin(BANK_METRES, node);
    if (isClear && !barriers.encloses(node)) landed.add(stretch);
  }
  return nodes.map(({ index }) => landed.has(stretches[index]!));
}
