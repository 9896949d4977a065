import { distanceMetres } from '../terrain/geo.ts';
import type { Flight } from './patrol.ts';

/** Rounding must not put a flight at the ceiling over it. */
const CEILING_SLACK_METRES = 0.5;

/** For each point of a path, how far has been flown. */
export function metresAlong({ path }: Flight): number[] {
  let flown = 0;
  return path.map(([lon, lat], at) => {
    const [lastLon, lastLat] = path[at - 1] ?? [lon, lat];
    return (flown += distanceMetres({ lon: lastLon, lat: lastLat }, { lon, lat }));
  });
}

/** The runs of points of which something holds, each as indexes into the path. */
export function runsWhere({ path }: Flight, holds: (at: number) => boolean): number[][] {
  const runs: number[][] = [];
  for (const at of path.keys()) {
    if (!holds(at)) continue;
    if (runs.at(-1)?.at(-1) === at - 1) runs.at(-1)!.push(at);
    else runs.push([at]);
  }
  return runs;
}

/** −Infinity where the elevation is missing. */
export const heightOverGround = ({ path, ground }: Flight, at: number): number =>
  path[at]![2] - (ground[at] ?? Infinity);

export const highRuns = (flight: Flight, ceiling: number): number[][] =>
  runsWhere(flight, (at) => heightOverGround(flight, at) > ceiling + CEILING_SLACK_METRES);

export const blindRuns = (flight: Flight): number[][] =>
  runsWhere(flight, (at) => flight.ground[at] === null);
