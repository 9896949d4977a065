import { distanceMetres, type LonLat } from '../../src-shared/geo.ts';
import type { Site } from '../../src-shared/site.ts';
import type { Deployment, OffSite } from '../../src-shared/survey.ts';
import { FAR_METRES } from './conflicts.ts';
import type { Change } from './survey.ts';

/** A camera farther than this from its site is not in sight of it. */
const IN_SIGHT_METRES = 20;

/**
 * How far a camera stands from its site, if it is out of sight. Past `FAR_METRES` the position
 * itself is in doubt, and is listed as a conflict.
 */
export function metresOffSite(position: LonLat | null, site: LonLat): number | undefined {
  const metres = position ? Math.round(distanceMetres(position, site)) : 0;
  return metres > IN_SIGHT_METRES && metres <= FAR_METRES ? metres : undefined;
}

/** The sites none of whose cameras is in sight, each with the position of the latest. */
export function offSites(
  deployments: readonly Deployment[],
  sites: ReadonlyMap<number, Site>,
): OffSite[] {
  const open = deployments.filter(({ end }) => end === null);
  return [...Map.groupBy(open, ({ siteId }) => siteId)].flatMap(([siteId, standing]) => {
    const site = sites.get(siteId)!;
    const metres = standing.map(({ position }) => metresOffSite(position, site));
    if (metres.includes(undefined)) return [];
    return {
      siteId,
      site: site.name,
      position: standing.at(-1)!.position!,
      metres: metres.at(-1)!,
    };
  });
}

/** Writes a site's position into the records that only imply it, so that they stay if it moves. */
export function pinsAt(atSite: readonly Deployment[], { lon, lat }: LonLat): Change[] {
  return atSite
    .filter(({ id, stayId, position }) => id === stayId && !position)
    .map(({ openedBy }) => ({ before: openedBy, after: { ...openedBy, position: { lon, lat } } }));
}
