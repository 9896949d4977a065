import { type AreaFeature, isInForce } from '../../../src-shared/terrain/area.ts';
import { speedsOn, type TravelWay } from '../../../src-shared/terrain/travel-ways.ts';
import type { PlanePoint } from '../plane.ts';
import { ALL_MOVES } from './closed-moves.ts';
import { markFerries } from './ferries.ts';
import { barredBy } from './gates.ts';
import { metresBetween, SegmentIndex } from './geometry.ts';
import { heightOf } from './ground.ts';
import { stretchesOnGrid } from './junctions.ts';
import { type Land, outlineOf } from './land.ts';
import { findLandings, type Landing } from './landings.ts';
import { firstTrailNode, nodesAround } from './lattice.ts';
import { LinkList } from './links.ts';
import type { Network } from './network.ts';
import { Obstacles } from './obstacles.ts';
import { TICKS_PER_SECOND, type TwoWays } from './pace.ts';
import type { Ramp } from './search.ts';
import { tileGround } from './tiles.ts';
import {
  componentMetres,
  components,
  delayMetres,
  traceTrails,
  type TrailEdge,
  type TrailNode,
} from './trails.ts';
import type { WalkingMap } from './walking-map.ts';

/** Allows for the rounding of a position that has been through the projection and back. */
const ON_ROAD_METRES = 0.1;

const FERRY_KMH = 5;

/** A waterway that ends this much higher than it starts was drawn against its flow. */
const UPHILL_METRES = 10;

/** What one way of travel rides on, be it roads, trails or water, as a network with no open cell. */
export interface RoadMap {
  way: TravelWay;
  network: Network;
  nodes: TrailNode[];
  /** Those on land. */
  edges: SegmentIndex<TrailEdge>;
  /** By their node in the walking network. */
  landings: Map<number, Landing>;
  /** By node, the length of all that it is joined to. */
  reachMetres: Float64Array;
}

interface RiddenLine {
  feature: AreaFeature;
  points: PlanePoint[];
  /** Along the line, and against it. */
  kmh: [there: number, back: number];
}

const ticksOver = (metres: number, kmh: number): number =>
  Math.round((metres / (kmh / 3.6)) * TICKS_PER_SECOND);

export function rideTicks(from: PlanePoint, to: PlanePoint, kmh: number): number {
  return ticksOver(metresBetween(from, to), kmh);
}

function linesFor(land: Land, way: TravelWay): RiddenLine[] {
  return land.area.features.flatMap((feature) => {
    const own = speedsOn(way, feature);
    if (!own) return [];
    const outline = outlineOf(feature, land.toPoint);
    const kmh: RiddenLine['kmh'] = feature.crossing === 'ferry' ? [FERRY_KMH, FERRY_KMH] : own;
    return outline.rings.map((points) => {
      const isUphill = feature.kind === 'waterway' && riseAlong(land, points) > UPHILL_METRES;
      return { feature, points: isUphill ? points.toReversed() : points, kmh };
    });
  });
}

function riseAlong(land: Land, points: PlanePoint[]): number {
  const heights = stretchesOnGrid(land, [points])
    .flatMap(({ from, to }) => [heightOf(land.area, from), heightOf(land.area, to)])
    .filter(Number.isFinite);
  return (heights.at(-1) ?? 0) - (heights[0] ?? 0);
}

/** `closedIds` are the features whose closed dates apply. */
export function buildRoadMap(
  map: WalkingMap,
  way: TravelWay,
  closedIds: readonly number[],
): RoadMap {
  const lines = linesFor(map.land, way);
  const isAfloat = ({ line }: TrailEdge): boolean => lines[line]!.feature.kind === 'waterway';
  const isFerry = ({ line }: TrailEdge): boolean => lines[line]!.feature.crossing === 'ferry';
  // Waterways are barriers, which would keep their own loose ends from joining.
  const usesWater = lines.some(({ feature }) => feature.kind === 'waterway');
  const land = usesWater ? { ...map.land, barriers: new Obstacles([]) } : map.land;
  // Closed lines are traced too, so that a parking place is a node on every day.
  const { nodes, edges: all } = traceTrails(
    land,
    lines.map(({ points }) => points),
  );
  // A ferry that is only a point is a rowing boat.
  const bars = land.openings.filter(
    ({ feature }) =>
      feature.kind === 'ferry' ||
      (feature.kind === 'gate' &&
        !way.passesGates &&
        !feature.passable &&
        isInForce(feature, closedIds)),
  );
  const barred = barredBy(bars, land, all);
  markFerries(all.items, isFerry);
  const open = all.items.filter(
    (edge) =>
      isInForce(lines[edge.line]!.feature, closedIds) && (isAfloat(edge) || !barred.has(edge)),
  );

  const grid = { ...land.area.grid, columns: 0, rows: 0 };
  const first = firstTrailNode(grid);
  const ground = { grid, levels: new Int32Array(first), factors: new Uint16Array(first) };
  const links = new LinkList();
  for (const edge of open) {
    const { from, to, line } = edge;
    const metres = metresBetween(from, to) + delayMetres(edge, from, to);
    const [there, back] = lines[line]!.kmh;
    const ticks = { there: ticksOver(metres, there), back: ticksOver(metres, back) };
    links.add(first + from.index, first + to.index, ticks);
  }
  const labels = components(nodes.length, open);
  const metres = componentMetres(labels, open);
  return {
    way,
    network: {
      ...ground,
      rules: map.rules,
      tiled: tileGround(ground, new Uint16Array(first).fill(ALL_MOVES)),
      links: links.finish(first + nodes.length),
      nodeCount: first + nodes.length,
    },
    nodes,
    edges: new SegmentIndex(open.filter((edge) => !isAfloat(edge) && !isFerry(edge))),
    landings: findLandings(map, open.filter(isAfloat)),
    reachMetres: Float64Array.from(labels, (label) => metres[label]!),
  };
}

/** The nearest node of the road that a point lies on, if it does. */
export function roadNodeAt({ edges }: RoadMap, point: PlanePoint): TrailNode | undefined {
  return edges
    .within(ON_ROAD_METRES, point)
    .flatMap(({ from, to }) => [from, to])
    .sort((a, b) => metresBetween(point, a) - metresBetween(point, b))[0];
}

/** Where a way of travel can be left: on its road, or on a bank. */
export type Halt = TrailNode | Landing;

export function rampOf({ network, way }: RoadMap, halt: Halt): Ramp {
  const first = firstTrailNode(network.grid);
  if (!('afloat' in halt)) return { node: first + halt.index, there: 0, back: 0 };
  const ticks = rideTicks(halt, halt.afloat, way.kmh.upstream ?? way.kmh.downstream!);
  return { node: first + halt.afloat.index, ...bothWays(ticks) };
}

export const bothWays = (ticks: number): TwoWays => ({ there: ticks, back: ticks });

/** The way on to the network from a point on a road, or from a landing; none from elsewhere. */
export function rampsAt({ ground }: WalkingMap, roads: RoadMap, point: PlanePoint): Ramp[] {
  const landing = roads.landings.get(nodesAround(ground.grid, point, point, 0)[0] ?? -1);
  const isLanding = landing && metresBetween(landing, point) < ON_ROAD_METRES;
  const halt = isLanding ? landing : roadNodeAt(roads, point);
  return halt ? [rampOf(roads, halt)] : [];
}

export function roadNodeOf({ network, nodes }: RoadMap, node: number): TrailNode {
  return nodes[node - firstTrailNode(network.grid)]!;
}
