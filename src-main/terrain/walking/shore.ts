import type { PlanePoint } from '../plane.ts';
import { metresBetween } from './geometry.ts';
import { cellMetres, MOVES, nodeOffset, nodesAround } from './lattice.ts';
import { linksOf } from './links.ts';
import type { Network } from './network.ts';
import { closedAt, Tiles } from './tiles.ts';
import { nodeOf, pointOf, type WalkingMap } from './walking-map.ts';

/** How far a position may be off the walkable ground, by GPS error or coarse cells. */
const SHORE_METRES = 60;
const SHORE_CELLS = 1.5;

/** Ground that leads to fewer nodes than this may be a ledge or an islet. */
const MAINLAND_NODES = 500;

/**
 * The one node from which a place on a barrier is reached. With one on each bank, a round could
 * cross the river by calling there.
 */
export function findShore(map: WalkingMap, point: PlanePoint): number | undefined {
  let best: { node: number; room: number } | undefined;
  const pockets = new Set<number>();
  for (const node of nodesByDistance(map, point)) {
    if (pockets.has(node) || !isShore(map, point, node)) continue;
    const reached = flood(map.network, node);
    if (reached.size >= MAINLAND_NODES) return node;
    if (reached.size > (best?.room ?? 1)) best = { node, room: reached.size };
    for (const member of reached) pockets.add(member);
  }
  return best?.node;
}

function nodesByDistance(map: WalkingMap, point: PlanePoint): number[] {
  const { grid, factors } = map.ground;
  const reach = Math.max(SHORE_METRES, SHORE_CELLS * cellMetres(grid));
  const cells = nodesAround(grid, point, point, reach).filter((node) => factors[node] !== 0);
  const onTrails = map.trails.edges
    .within(reach, point)
    .flatMap(({ from, to }) => [from, to])
    .flatMap((end) => (end.isAboard ? [] : nodeOf(map, end)));
  return [...cells, ...onTrails]
    .map((node) => ({ node, metres: metresBetween(point, pointOf(map, node)) }))
    .filter(({ metres }) => metres <= reach)
    .sort((a, b) => a.metres - b.metres)
    .map(({ node }) => node);
}

/** Whether a node is on open ground, with no line but the place's own between the two. */
function isShore(map: WalkingMap, place: PlanePoint, node: number): boolean {
  const { barriers, closures } = map.land;
  const point = pointOf(map, node);
  if (barriers.encloses(point) || closures.encloses(point)) return false;
  return [barriers.lines, closures.lines].every(
    (lines) => lines.within(1, place).length > 0 || !lines.touches({ from: place, to: point }),
  );
}

function flood({ grid, tiled, links }: Network, start: number): Set<number> {
  const tiles = new Tiles(grid);
  const reached = new Set([start]);
  for (const node of reached) {
    if (reached.size >= MAINLAND_NODES) break;
    for (const link of linksOf(links, node)) reached.add(links.to[link]!);
    const closed = closedAt(tiles, tiled, node);
    MOVES.forEach((move, index) => {
      if (!(closed & (1 << index))) reached.add(node + nodeOffset(grid, move));
    });
  }
  return reached;
}
