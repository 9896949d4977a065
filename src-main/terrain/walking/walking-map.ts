import type { PlanePoint } from '../plane.ts';
import { closeMoves } from './closed-moves.ts';
import { readGround } from './ground.ts';
import { BANK_METRES } from './laid-feature.ts';
import type { Land } from './land.ts';
import { cellMetres, centreOfNode, firstTrailNode, nodesAround } from './lattice.ts';
import { LinkList } from './links.ts';
import type { Network } from './network.ts';
import { alongEdge, overland, type Surface } from './overland.ts';
import type { GroundRules } from './pace.ts';
import { tileGround } from './tiles.ts';
import {
  componentMetres,
  components,
  throughEdges,
  type TrailGraph,
  type TrailNode,
} from './trails.ts';
import { slowHardGround, walkableWays } from './walkable-ways.ts';

/** The cells and the trails joined into one network, with what ties places to it. */
export interface WalkingMap extends Surface {
  network: Network;
  trails: TrailGraph;
  /** By trail node; see `findAshore`. */
  ashore: boolean[];
}

export function buildWalkingMap(land: Land, rules: GroundRules): WalkingMap {
  const ground = readGround(land.area, rules);
  slowHardGround(land, ground);
  const { grid } = ground;
  const surface = { land, ground, rules };
  const trails = walkableWays(land);
  const ashore = findAshore(land, trails);

  const links = new LinkList();
  for (const edge of [...trails.edges.items, ...throughEdges(trails.edges.items)]) {
    const ticks = alongEdge(surface, edge, edge.from, edge.to);
    links.add(nodeOf(surface, edge.from), nodeOf(surface, edge.to), ticks);
  }
  for (const node of trails.nodes.filter(({ index }) => ashore[index])) {
    for (const cell of nodesAround(grid, node, node, cellMetres(grid) / 2)) {
      const ticks = overland(surface, node, centreOfNode(grid, cell));
      if (ticks) links.add(nodeOf(surface, node), cell, ticks);
    }
  }

  const walls = [...land.barriers.segments, ...land.closures.segments];
  const nodeCount = firstTrailNode(grid) + trails.nodes.length;
  const closed = closeMoves(ground, rules.maxSlope, walls);
  const tiled = tileGround(ground, closed);
  // At once, since the collector may not come before the searches need the room.
  closed.buffer.transfer(0);
  const network = {
    ...ground,
    rules,
    tiled,
    links: links.finish(nodeCount),
    nodeCount,
  };
  return { ...surface, network, trails, ashore };
}

export function nodeOf({ ground }: Surface, { index }: TrailNode): number {
  return firstTrailNode(ground.grid) + index;
}

export function pointOf({ ground, trails }: WalkingMap, node: number): PlanePoint {
  return trails.nodes[node - firstTrailNode(ground.grid)] ?? centreOfNode(ground.grid, node);
}

/** A lone trail this short was drawn to be a ford, however near the bank it ends. */
const FORD_METRES = 40;

/**
 * For each node, whether a walker may step on and off the trail there. A trail along a river
 * strays over its line where the two were mapped apart; such a stretch is walked, but never left.
 */
function findAshore({ barriers }: Land, { nodes, edges }: TrailGraph): boolean[] {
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
  return nodes.map(({ index, isAboard }) => !isAboard && landed.has(stretches[index]!));
}
