import type { StopAfter } from '../solver/analysis/replan.ts';
import type { Stop } from '../solver/effort.ts';
import { isSolution } from '../solver/model/problem.ts';
import { solve } from '../solver/solve.ts';
import { FULL_TURN, leastMetres, type Pose } from '../terrain/flying/dubins.ts';
import { metresBetween } from '../terrain/walking/geometry.ts';
import { BASE_POSE, type Target } from './model.ts';
import { COST_PER_METRE } from './pose-week.ts';

const SECTOR_COUNTS = [32, 16, 8, 4];
const MOST_SECTORS = 240;
const STRAIGHT_SHARE = 0.3;

/** What the solver proves of the longest of some routes that take one stop of each group. */
function leastLongest<Place>(
  groups: Place[][],
  legMetres: (from: Place, to: Place) => number,
  teams: number,
  stop: Stop,
): number {
  const places = groups.flat();
  const size = places.length;
  const times = Int32Array.from({ length: size * size }, (_, leg) =>
    Math.floor(COST_PER_METRE * legMetres(places[Math.floor(leg / size)]!, places[leg % size]!)),
  );
  const oneOf = groups
    .filter((group) => group.length > 1)
    .map((group) => group.map((place) => places.indexOf(place)));
  const outcome = solve({ size, times, oneOf, teams }, { seed: 1, stop });
  return isSolution(outcome) ? outcome.lowerBound / COST_PER_METRE : 0;
}

/**
 * However `flights` flights share these sites, and at whatever headings, the longest is at least
 * this long. No-fly areas and batteries are left out, since they can only add to it.
 */
export function boundOnLongest(
  sites: Target[],
  turnRadius: number,
  flights: number,
  stopAfter: StopAfter,
): number {
  if (sites.length === 0) return 0;
  // Leaving out the sites that have a radius makes no flight longer.
  const points = sites.filter(({ within }) => within === 0);
  const count = SECTOR_COUNTS.find((each) => each * points.length <= MOST_SECTORS);
  const hasSectors = turnRadius > 0 && points.length > 0 && count !== undefined;
  const straight = leastLongest(
    [{ ...BASE_POSE, within: 0 }, ...sites].map((site): Target[] => [site]),
    (from, to) => Math.max(0, metresBetween(from, to) - from.within - to.within),
    flights,
    stopAfter(hasSectors ? STRAIGHT_SHARE : 1),
  );
  if (!hasSectors) return straight;

  // A flight may leave a site at another heading than it came in on, if both are in one sector.
  const sectors = points.map(({ x, y }) =>
    Array.from({ length: count }, (_, at): Pose => ({ x, y, heading: (FULL_TURN * at) / count })),
  );
  const curved = leastLongest(
    [[BASE_POSE], ...sectors],
    (from, to) => leastMetres(from, to, Math.PI / count, turnRadius),
    flights,
    stopAfter(1 - STRAIGHT_SHARE),
  );
  return Math.max(straight, curved);
}
