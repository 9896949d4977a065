import type { PlaceTrouble } from '../../../src-shared/terrain/walking.ts';
import type { PlanePoint } from '../plane.ts';
import { metresBetween, nearestOn } from './geometry.ts';
import { coverFactors } from './ground.ts';
import { isWalledOff } from './land.ts';
import { cellMetres, cellUnder, centreOfNode, nodesAround } from './lattice.ts';
import { alongEdge, overland, scramble } from './overland.ts';
import { inTurn, type TwoWays } from './pace.ts';
import type { Ramp } from './search.ts';
import { findShore } from './shore.ts';
import type { TrailEdge } from './trails.ts';
import { nodeOf, pointOf, type WalkingMap } from './walking-map.ts';

/** A place is tied straight to the cells and trails within this many cells of it. */
const REACH_CELLS = 2.3;

/** A place this near a trail stands on it, whatever the ground is like. */
const ON_TRAIL_METRES = 10;

/** A place this near the line of a barrier is on neither side of it. */
const ON_BARRIER_METRES = 0.5;

/** A place this share of a cell from a centre is that cell, and has that cell's times. */
const ON_CENTRE_CELLS = 0.005;

/** Where a place meets a trail. `there` leads from the place to `point`. */
interface Foot extends TwoWays {
  edge: TrailEdge;
  point: PlanePoint;
}

/** A place, and how it is tied to the network. No path runs through a terminal. */
export interface NetworkTerminal {
  point: PlanePoint;
  ramps: (Ramp & { via?: PlanePoint })[];
  feet: Foot[];
  /** It may be walked to in a straight line from another such place nearby. */
  isAfield: boolean;
  trouble: PlaceTrouble | null;
}

export function terminalAt(map: WalkingMap, point: PlanePoint): NetworkTerminal {
  const alone = { point, ramps: [], feet: [], isAfield: false, trouble: null };
  const cause = troubleAt(map, point);
  if (cause === 'offTerrain' || cause === 'closed') return { ...alone, trouble: { cause } };

  const cells = cause ? [] : cellRamps(map, point);
  const nearEnough = ON_CENTRE_CELLS * cellMetres(map.ground.grid);
  const own = cells.find(({ node }) => metresBetween(point, pointOf(map, node)) < nearEnough);
  if (own) return { ...alone, ramps: [{ node: own.node, there: 0, back: 0 }] };

  const feet = feetOnTrails(map, point, !cause);
  const ramps = [...cells, ...feet.flatMap((foot) => trailRamps(map, foot))];
  if (ramps.length > 0) return { ...alone, ramps, feet, isAfield: !cause };

  const trouble = { cause: cause ?? 'barrier' };
  const node = findShore(map, point);
  if (node === undefined) return { ...alone, trouble };
  const shore = pointOf(map, node);
  return {
    ...alone,
    ramps: [{ node, ...scramble(map, point, shore) }],
    trouble: { ...trouble, offsetMetres: Math.ceil(metresBetween(point, shore)) },
  };
}

function troubleAt(map: WalkingMap, point: PlanePoint): PlaceTrouble['cause'] | undefined {
  const { area, barriers, closures } = map.land;
  const { grid } = area;
  const cell = cellUnder(grid, point);
  if (cell === undefined) return 'offTerrain';
  if (closures.encloses(point)) return 'closed';
  if (Number.isNaN(area.heights[cell])) return 'noHeight';
  if (barriers.encloses(point) || barriers.isWithin(ON_BARRIER_METRES, point)) return 'barrier';
  if (map.ground.factors[nodesAround(grid, point, point, 0)[0]!] !== 0) return undefined;
  return coverFactors(area, map.rules)(cell) === 0 ? 'barrier' : 'steep';
}

function cellRamps(map: WalkingMap, point: PlanePoint): Ramp[] {
  const { grid } = map.ground;
  const reach = REACH_CELLS * cellMetres(grid);
  return nodesAround(grid, point, point, reach).flatMap((node) => {
    const centre = centreOfNode(grid, node);
    const ticks = metresBetween(point, centre) <= reach && overland(map, point, centre);
    return ticks ? [{ node, ...ticks }] : [];
  });
}

function feetOnTrails(map: WalkingMap, place: PlanePoint, isAfield: boolean): Foot[] {
  const reach = Math.max(cellMetres(map.ground.grid), ON_TRAIL_METRES);
  return map.trails.edges.within(reach, place).flatMap((edge) => {
    const point = edge.isFerry ? nearestStop(edge, place) : nearestOn(edge, place);
    if (!point) return [];
    const metres = metresBetween(place, point);
    if (isAfield && !leadsAshore(map, edge, point)) return [];
    const isOnIt =
      metres <= ON_BARRIER_METRES ||
      (metres <= ON_TRAIL_METRES && !isWalledOff(map.land, place, point));
    const ticks =
      (isAfield && overland(map, place, point)) || (isOnIt && scramble(map, place, point));
    return ticks ? [{ edge, point, ...ticks }] : [];
  });
}

function nearestStop({ from, to }: TrailEdge, place: PlanePoint): PlanePoint | undefined {
  const stops = [from, to].filter(({ isAboard }) => !isAboard);
  return stops.sort((a, b) => metresBetween(a, place) - metresBetween(b, place))[0];
}

function leadsAshore({ land, ashore }: WalkingMap, edge: TrailEdge, point: PlanePoint): boolean {
  return [edge.from, edge.to].some((end) => ashore[end.index] && !isWalledOff(land, point, end));
}

function trailRamps(map: WalkingMap, foot: Foot): NetworkTerminal['ramps'] {
  return [foot.edge.from, foot.edge.to].map((end) => ({
    node: nodeOf(map, end),
    via: foot.point,
    ...inTurn(foot, alongEdge(map, foot.edge, foot.point, end)),
  }));
}

export function mayCutShort(map: WalkingMap, from: NetworkTerminal, to: NetworkTerminal): boolean {
  const reach = REACH_CELLS * cellMetres(map.ground.grid) + 2 * ON_TRAIL_METRES;
  return metresBetween(from.point, to.point) <= reach;
}

/** The quickest way between two places so near that it passes no node, if there is one. */
export function shortCut(
  map: WalkingMap,
  from: NetworkTerminal,
  to: NetworkTerminal,
): { ticks: number; via: PlanePoint[] } | undefined {
  if (!mayCutShort(map, from, to)) return undefined;
  if (metresBetween(from.point, to.point) === 0)
    return from.ramps.length > 0 ? { ticks: 0, via: [] } : undefined;

  const straight = from.isAfield && to.isAfield && overland(map, from.point, to.point);
  let best = straight ? { ticks: straight.there, via: [] as PlanePoint[] } : undefined;
  for (const on of from.feet) {
    const off = to.feet.find(({ edge }) => edge === on.edge);
    if (!off) continue;
    const ticks = on.there + alongEdge(map, on.edge, on.point, off.point).there + off.back;
    if (ticks < (best?.ticks ?? Infinity)) best = { ticks, via: [on.point, off.point] };
  }
  return best;
}
