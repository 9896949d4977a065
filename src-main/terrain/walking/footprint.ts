import type { PlanePoint } from '../plane.ts';
import { digestOfNumbers, digestOfWords, joinDigests } from './digest.ts';
import { pointKey } from './junctions.ts';
import { cellMetres, firstTrailNode, nodesAround, TILE } from './lattice.ts';
import { linksOf } from './links.ts';
import type { NetworkTerminal } from './terminal.ts';
import { groundOfTile, Tiles } from './tiles.ts';
import { nodeOf, type WalkingMap } from './walking-map.ts';

/** Past this, an edit has touched too much ground to leave many legs as they were. */
const MOST_ALTERED_TILES = 100;

/**
 * Digests of all that a search reads. Two of them show where a network has changed, whatever kind
 * of edit changed it.
 */
export interface Footprint {
  tiles: Float64Array;
  /** By trail's node: where it is, and the digest of its links. */
  trailXs: Float64Array;
  trailYs: Float64Array;
  trailLinks: Float64Array;
  /** Of each place with its ramps. */
  terminals: Float64Array;
}

export interface EarlierTimes {
  /** A square matrix of the places, as the cache gives it. */
  ticks: Int32Array;
  footprint: Footprint;
}

/** In nodes of the network as it is now. */
export interface NetworkChanges {
  /** Trails' nodes that are new. They can only make a leg quicker. */
  added: number[];
  /** The ends of all other moves and links that have come, gone or changed their time. */
  altered: number[];
}

/** Trails' nodes are numbered anew with each edit, so they go by their position. */
function nameOf({ ground, trails }: WalkingMap, node: number): number {
  const point = trails.nodes[node - firstTrailNode(ground.grid)];
  return point ? pointKey(point) : -node;
}

function digestOfLinks(map: WalkingMap, node: number, leftOut?: ReadonlySet<number>): number {
  const { links } = map.network;
  return linksOf(links, node)
    .filter((link) => !leftOut?.has(links.to[link]!))
    .map((link) =>
      digestOfNumbers(nameOf(map, links.to[link]!), links.there[link]!, links.back[link]!),
    )
    .reduce(joinDigests, 0);
}

/** None where paths bend round hazards: the cache has their times, which do not bound their costs. */
export function footprintOf(
  map: WalkingMap,
  terminals: readonly NetworkTerminal[],
): Footprint | undefined {
  const { grid, tiled, unweighted } = map.network;
  if (unweighted) return undefined;
  const { columns, rows, cellWidth, cellHeight } = grid;
  return {
    tiles: Float64Array.from({ length: new Tiles(grid).count }, (_, tile) =>
      digestOfNumbers(
        digestOfWords(groundOfTile(tiled, tile)),
        columns,
        rows,
        cellWidth,
        cellHeight,
      ),
    ),
    trailXs: Float64Array.from(map.trails.nodes, ({ x }) => x),
    trailYs: Float64Array.from(map.trails.nodes, ({ y }) => y),
    trailLinks: Float64Array.from(map.trails.nodes, (node) =>
      digestOfLinks(map, nodeOf(map, node)),
    ),
    terminals: Float64Array.from(terminals, ({ point, ramps }) =>
      ramps
        .map(({ node, there, back }) => digestOfNumbers(nameOf(map, node), there, back))
        .reduce(joinDigests, digestOfNumbers(point.x, point.y)),
    ),
  };
}

function trailNodesOf({
  trailXs,
  trailYs,
  trailLinks,
}: Footprint): (PlanePoint & { links: number })[] {
  return Array.from(trailLinks, (links, index) => ({
    x: trailXs[index]!,
    y: trailYs[index]!,
    links,
  }));
}

/** Undefined if they are too many to be worth following. */
export function changesBetween(
  then: Footprint,
  now: Footprint,
  map: WalkingMap,
): NetworkChanges | undefined {
  const { grid } = map.network;
  const tiles = new Tiles(grid);
  const alteredTiles = [...now.tiles.keys()].filter((tile) => now.tiles[tile] !== then.tiles[tile]);
  if (alteredTiles.length > Math.min(MOST_ALTERED_TILES, tiles.count / 2)) return undefined;
  const altered = new Set<number>();
  for (const first of alteredTiles.map((tile) => tiles.firstNode(tile))) {
    for (let cell = 0; cell < TILE * TILE; cell++) {
      altered.add(first + Math.floor(cell / TILE) * tiles.stride + (cell % TILE));
    }
  }

  const unmatched = new Map(trailNodesOf(then).map((each) => [pointKey(each), each]));
  const nodes = trailNodesOf(now).map((each, index) => ({
    ...each,
    node: tiles.nodeCount + index,
  }));
  const added = new Set(
    nodes.filter((each) => !unmatched.has(pointKey(each))).map(({ node }) => node),
  );
  for (const each of nodes.filter(({ node }) => !added.has(node))) {
    const { links } = unmatched.get(pointKey(each))!;
    const isKept = links === each.links || links === digestOfLinks(map, each.node, added);
    if (isKept) unmatched.delete(pointKey(each));
    else altered.add(each.node);
  }
  // Any of the cells around may have had a link to a node that is gone or altered.
  for (const point of unmatched.values()) {
    for (const cell of nodesAround(grid, point, point, cellMetres(grid))) altered.add(cell);
  }
  if (altered.size > MOST_ALTERED_TILES * TILE * TILE) return undefined;
  return { added: [...added], altered: [...altered] };
}
