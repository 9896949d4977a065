import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import type { WalkingOverrides } from '../../../src-shared/terrain/walking.ts';
import { say } from '../../../src-shared/text/message.ts';
import type { Spots } from '../../solver/analysis/stability/slots.ts';
import type { Project } from '../../store/project.ts';
import { cellCount, sharedCells } from '../../terrain/grid.ts';
import type { Job } from '../../workers/job.ts';
import { workingGrid } from '../area/load-area.ts';
import { timeFields } from '../terrain/time-field.ts';
import { type Extent, windowAround } from './map-window.ts';

/** Times for whole grids are held for only so many cells at once, at 4 bytes each. */
const MOST_CELLS_IN_A_BATCH = 50e6;

export interface MappedGround extends Extent {
  spots: Spots;
}

function sampled(seconds: Int32Array, cells: Int32Array): Int32Array {
  if (cells.length === seconds.length) return seconds;
  const some = sharedCells(Int32Array, cells.length);
  for (let spot = 0; spot < cells.length; spot++) some[spot] = seconds[cells[spot]!]!;
  return some;
}

/** The walking times between each place and about `mostCells` cells around them all, both ways. */
export async function groundAround(
  project: Project,
  places: readonly LonLat[],
  { walk, mostCells }: { walk: WalkingOverrides; mostCells: number },
  job: Job,
): Promise<MappedGround> {
  const whole = workingGrid(project)!;
  const { cells, ...window } = windowAround(whole, places, mostCells);
  const spots: Spots = { count: cells.length, toSpot: [], fromSpot: [] };
  const batchSize = Math.max(1, Math.floor(MOST_CELLS_IN_A_BATCH / cellCount(whole)));
  for (const [direction, times] of [
    ['from', spots.toSpot],
    ['to', spots.fromSpot],
  ] as const) {
    for (let first = 0; first < places.length; first += batchSize) {
      const batch = places.slice(first, first + batchSize);
      const done = spots.toSpot.length + spots.fromSpot.length;
      const searches: Job = {
        signal: job.signal,
        report: ({ fraction = 0 }) =>
          job.report({
            message: say('stability.timing'),
            fraction: (done + fraction * batch.length) / (2 * places.length),
          }),
      };
      const fields = await timeFields(project, batch, direction, walk, searches);
      times.push(...fields.map(({ seconds }) => sampled(seconds, cells)));
    }
  }
  return { ...window, spots };
}
