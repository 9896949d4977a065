import type { LonLat } from '../../../src-shared/geo.ts';
import { NO_WAY, type WalkingOverrides } from '../../../src-shared/walking.ts';
import type { Project } from '../../store/project.ts';
import { sharedCells } from '../../terrain/grid.ts';
import type { Point } from '../../terrain/walking/geometry.ts';
import { cellUnder, nodeAt } from '../../terrain/walking/lattice.ts';
import { nodeOf } from '../../terrain/walking/walking-map.ts';
import type { Job } from '../../workers/job.ts';
import { runSearches } from './run-searches.ts';
import { terminalsAt, walkerFor } from './walker.ts';
import { walkingTimes } from './walking-times.ts';

export interface WalkingDoses {
  /** Rate × hours along the quickest path, at `from * places.length + to`; 0 with no way. */
  legDoses: Float64Array;
  ratesPerHour: number[];
}

/** Null if the project has no hazard layer. */
export async function walkingDoses(
  project: Project,
  places: readonly LonLat[],
  overrides: WalkingOverrides,
  job: Job,
): Promise<WalkingDoses | null> {
  const map = walkerFor(project, overrides).map();
  const { grid, hazard } = map.land.area;
  if (!hazard) return null;

  const rateAt = (point: Point): number => hazard[cellUnder(grid, point) ?? -1] ?? 0;
  const rates = sharedCells(Float32Array, map.network.nodeCount);
  for (let row = 0; row < grid.rows; row++) {
    rates.set(hazard.subarray(row * grid.columns, (row + 1) * grid.columns), nodeAt(grid, 0, row));
  }
  for (const node of map.trails.nodes) rates[nodeOf(map, node)] = rateAt(node);

  const terminals = terminalsAt(map, places);
  const ramps = terminals.map((terminal) => terminal.ramps);
  const orders = places.map((_, place) => ({ place, direction: 'from' as const }));
  const means = sharedCells(Float64Array, places.length ** 2);
  await runSearches('findMeanRates', { network: map.network, ramps, orders, rates, means }, job);

  const { seconds } = await walkingTimes(project, places, overrides, job);
  return {
    legDoses: means.map((mean, leg) =>
      seconds[leg] === NO_WAY ? 0 : (mean * seconds[leg]!) / 3600,
    ),
    ratesPerHour: terminals.map(({ point }) => rateAt(point)),
  };
}
