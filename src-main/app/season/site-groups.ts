import { LIMITS } from '../../../src-shared/project/limits.ts';
import { isZone } from '../../../src-shared/terrain/area.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { listFeatures } from '../../store/area-features.ts';
import type { Project } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';
import type { Job } from '../../workers/job.ts';
import { runTask } from '../../workers/run-task.ts';
import { currentRound } from '../planning/current-round.ts';
import { placesIn } from '../terrain/closures.ts';
import { walkingTimes } from '../terrain/walking-times.ts';
import { seasonSettings } from './saved-season.ts';
import { seasonSites } from './season-facts.ts';

/** The season's sites in blocks of at most `size` that are quick to walk one after another. */
export async function siteBlocks(project: Project, size: number, job: Job): Promise<number[][]> {
  const sites = seasonSites(project, seasonSettings(project), currentRound(project));
  if (sites.length === 0) throw new Refusal('season.noSites');
  if (sites.length > LIMITS.solveStops)
    throw new Refusal('design.tooManyToGroup', { limit: LIMITS.solveStops });
  const { seconds } = await walkingTimes(project, sites, {}, job);
  const blocks = await runTask(
    'season',
    'groupIntoBlocks',
    { siteCount: sites.length, seconds, largest: size },
    job,
  );
  return blocks.map((block) => block.map((index) => sites[index]!.id));
}

/** The named polygons of the area that hold sites, so that a closure can be given for one. */
export function siteZones(project: Project): { name: string; siteIds: number[] }[] {
  const sites = listActiveSites(project);
  return [...Map.groupBy(listFeatures(project).filter(isZone), ({ name }) => name)]
    .map(([name, polygons]) => ({ name, siteIds: placesIn(polygons, sites).map(({ id }) => id) }))
    .filter(({ siteIds }) => siteIds.length > 0);
}
