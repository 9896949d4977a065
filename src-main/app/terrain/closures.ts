import { z } from 'zod';
import { type Closure, closureSchema } from '../../../src-shared/planning/closures.ts';
import { type AreaFeature, isZone } from '../../../src-shared/terrain/area.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { featureIdsNamed, listFeatures } from '../../store/area-features.ts';
import type { Project } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { listSites } from '../../store/sites.ts';
import { outlineOf } from '../../terrain/walking/land.ts';
import { Obstacles } from '../../terrain/walking/obstacles.ts';

/** Only read: the row is the season's, which saves them with its other settings. */
const seasonRow = defineSetting(
  'season',
  z.object({ closures: z.array(closureSchema).default([]) }),
);

export const savedClosures = (project: Project): Closure[] => seasonRow.read(project).closures;

/** None once the Area screen has no polygon of that name. */
export function polygonsOf(project: Project, { zone }: Pick<Closure, 'zone'>): AreaFeature[] {
  return zone ? listFeatures(project, featureIdsNamed(project, zone)).filter(isZone) : [];
}

export function placesIn<Place extends LonLat>(
  polygons: readonly AreaFeature[],
  places: readonly Place[],
): Place[] {
  const toPoint = ({ lon, lat }: LonLat): { x: number; y: number } => ({ x: lon, y: lat });
  const zone = new Obstacles(polygons.map((polygon) => outlineOf(polygon, toPoint)));
  return places.filter((place) => zone.encloses(toPoint(place)));
}

/** Each closure of a zone also gets the sites that have come to lie in it since it was entered. */
export function closuresInForce(
  project: Project,
  closures: readonly Closure[] = savedClosures(project),
  sites?: readonly (LonLat & { id: number })[],
): Closure[] {
  return closures.map((closure) => {
    const polygons = polygonsOf(project, closure);
    if (polygons.length === 0) return closure;
    const inside = placesIn(polygons, sites ?? listSites(project)).map(({ id }) => id);
    return { ...closure, siteIds: [...new Set([...closure.siteIds, ...inside])] };
  });
}
