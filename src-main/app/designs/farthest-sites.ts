import { stationIdsOf } from '../../../src-shared/planning/round-sites.ts';
import { NO_WAY } from '../../../src-shared/terrain/walking.ts';
import type { Project } from '../../store/project.ts';
import { listSites } from '../../store/sites.ts';
import type { Job } from '../../workers/job.ts';
import { walkingTimes } from '../terrain/walking-times.ts';
import type { DesignSpace } from './design-space.ts';
import type { PlannedDesign } from './saved-designs.ts';

const FARTHEST_SHARE = 0.1;

/**
 * Of the sites that a design serves and could drop, the tenth with the longest walk from the nearest
 * station. Undefined if there are too few to compare.
 */
export async function farthestSites(
  project: Project,
  { request: { round, walk = {} }, optional }: DesignSpace,
  { schedule }: PlannedDesign,
  job: Job,
): Promise<{ siteIds: number[]; leastSeconds: number } | undefined> {
  const stations = listSites(project).filter(({ id }) => stationIdsOf(round).includes(id));
  const unserved = new Set(schedule.unserved.map(({ siteId }) => siteId));
  const served = optional.filter(({ id }) => !unserved.has(id));
  const places = [...stations, ...served];
  const { seconds } = await walkingTimes(project, places, walk, job);
  const walks = served.flatMap(({ id }, at) => {
    const ways = stations
      .map((_, station) => seconds[station * places.length + stations.length + at]!)
      .filter((time) => time !== NO_WAY);
    return ways.length > 0 ? { id, seconds: Math.min(...ways) } : [];
  });
  if (walks.length < 2) return undefined;
  const farthest = walks
    .sort((a, b) => b.seconds - a.seconds)
    .slice(0, Math.max(1, Math.round(FARTHEST_SHARE * walks.length)));
  return { siteIds: farthest.map(({ id }) => id), leastSeconds: farthest.at(-1)!.seconds };
}
