import { type AreaFeature, MARK_REACH_METRES } from '../../../src-shared/terrain/area.ts';
import type { PlanePoint } from '../plane.ts';
import { metresBetween } from './geometry.ts';
import { isWalledOff, outlineOf } from './land.ts';
import { TICKS_PER_SECOND } from './pace.ts';
import { traceTo } from './readings.ts';
import { bothWays, type Halt, rampOf, rideTicks, type RoadMap, roadNodeAt } from './roads.ts';
import { PathSearch, type Ramp } from './search.ts';
import { type NetworkTerminal, terminalAt } from './terminal.ts';
import { nodeOf, type WalkingMap } from './walking-map.ts';

/** A team walks to a road or a bank this near its station, and keeps its vehicle there. */
const NEAR_ROAD_METRES = 500;

/** A station this near a road is taken to have a way on to it for a vehicle. */
const DRIVEWAY_METRES = 50;

/** A marked place is taken if it delays the arrival at a site by no more than this. */
const UNMARKED_SECONDS = 600;

/** How a station gets on to a network. */
export interface StationAccess {
  station: PlanePoint;
  /** Where the vehicle is kept, if it cannot come to the station. */
  roadside?: Halt;
  /** From the station, or else from `roadside`. */
  driveway: Ramp;
}

function haltsNear({ edges, landings }: RoadMap, point: PlanePoint, metres: number): Halt[] {
  return [
    ...edges.within(metres, point).flatMap(({ from, to }) => [from, to]),
    ...[...landings.values()].filter((landing) => metresBetween(landing, point) <= metres),
  ];
}

export function stationAccess(
  { land }: WalkingMap,
  roads: RoadMap,
  station: PlanePoint,
): StationAccess | undefined {
  // Prefer longer roads, so that a dead-end stub beside the station is not chosen.
  const length = (halt: Halt): number =>
    roads.reachMetres[('afloat' in halt ? halt.afloat : halt).index]!;
  const isCutOff = (halt: Halt): number => Number(isWalledOff(land, station, halt));
  const [gate] = haltsNear(roads, station, NEAR_ROAD_METRES)
    .filter((halt) => !land.closures.touches({ from: station, to: halt }))
    .sort(
      (a, b) =>
        length(b) - length(a) ||
        isCutOff(a) - isCutOff(b) ||
        metresBetween(station, a) - metresBetween(station, b),
    );
  if (!gate) return undefined;
  const ramp = rampOf(roads, gate);
  const hasDriveway =
    !isCutOff(gate) &&
    roads.edges
      .within(DRIVEWAY_METRES, station)
      .some(({ from, to }) => from === gate || to === gate);
  if (!hasDriveway) return { station, roadside: gate, driveway: ramp };
  const { kmh } = roads.way;
  const ticks = rideTicks(station, gate, kmh.road ?? Math.min(...Object.values(kmh)));
  return { station, driveway: { node: ramp.node, ...bothWays(ticks) } };
}

/** The car parks on a network's roads and the landings on its banks, each with its name. */
export function markedHalts({ land }: WalkingMap, roads: RoadMap): Map<Halt, string> {
  function haltOf(feature: AreaFeature): Halt | undefined {
    const [mark] = outlineOf(feature, land.toPoint).rings[0]!;
    if (!mark) return undefined;
    const isCutOff = (halt: Halt): number => Number(isWalledOff(land, mark, halt));
    return haltsNear(roads, mark, MARK_REACH_METRES)
      .filter((halt) => 'afloat' in halt === (feature.kind === 'landing'))
      .sort(
        (a, b) => isCutOff(a) - isCutOff(b) || metresBetween(mark, a) - metresBetween(mark, b),
      )[0];
  }
  return new Map(
    land.area.features.flatMap((feature) => {
      const halt = (feature.kind === 'carPark' || feature.kind === 'landing') && haltOf(feature);
      return halt ? [[halt, feature.name] as const] : [];
    }),
  );
}

/** Each place where the vehicle could be left, with its node in the walking network. */
function* haltsOnFoot(map: WalkingMap, roads: RoadMap): Generator<[node: number, halt: Halt]> {
  for (const node of map.trails.nodes) {
    const halt = roadNodeAt(roads, node);
    if (halt) yield [nodeOf(map, node), halt];
  }
  yield* roads.landings;
}

/**
 * For each place, where to leave the vehicle so as to get there soonest from one of `homes`: a
 * halt, or that home's `station`. One search on foot starts from all the halts at once, each as
 * late as the ride to it takes.
 */
export function chooseParking(
  map: WalkingMap,
  roads: RoadMap,
  { homes, marked }: { homes: readonly StationAccess[]; marked: ReadonlyMap<Halt, string> },
  terminals: readonly NetworkTerminal[],
): (PlanePoint | undefined)[] {
  const walk = new PathSearch(map.network);
  const starts: (Ramp & { parking: PlanePoint })[] = [];
  const driveways = homes.map(({ station, roadside, driveway }) => {
    const { ramps } = terminalAt(map, station);
    starts.push(...ramps.map((ramp) => ({ ...ramp, parking: station })));
    walk.start(ramps, 'from');
    const toVehicle = (roadside && walk.reach(terminalAt(map, roadside).ramps)?.ticks) ?? 0;
    return { ...driveway, there: driveway.there + toVehicle };
  });
  const drive = new PathSearch(roads.network);
  drive.start(driveways, 'from');

  const roadsides = new Set(homes.map(({ roadside }) => roadside));
  function offer(halt: Halt, node: number, delay: number): void {
    const driven = roadsides.has(halt) ? undefined : drive.reach([rampOf(roads, halt)])?.ticks;
    if (driven !== undefined) starts.push({ node, ...bothWays(driven + delay), parking: halt });
  }
  for (const halt of marked.keys()) {
    for (const { node, there } of terminalAt(map, halt).ramps) offer(halt, node, there);
  }
  if (!roads.way.markedStopsOnly) {
    const delay = marked.size > 0 ? UNMARKED_SECONDS * TICKS_PER_SECOND : 0;
    for (const [node, halt] of haltsOnFoot(map, roads)) offer(halt, node, delay);
  }
  const soonestLast = starts.toSorted((a, b) => b.there - a.there);
  const parkings = new Map(soonestLast.map(({ node, parking }) => [node, parking]));

  walk.start(starts, 'from');
  return terminals.map(({ ramps }) => parkings.get(traceTo(walk, ramps)?.nodes.at(-1) ?? -1));
}
