import { parse } from 'node:path';
import timeZoneAt from '@photostructure/tz-lookup';
import { projectDetailsSchema, type ProjectSummary } from '../../../src-shared/project.ts';
import type { LonLat } from '../../../src-shared/geo.ts';
import type { Project } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { listSites } from '../../store/sites.ts';

export const projectDetails = defineSetting('project', projectDetailsSchema);

export function projectTitle(project: Project): string {
  return projectDetails.read(project).title || parse(project.path).name;
}

/** The zone that the user chose, or else that of the first site, or else that of `firstPlace`. */
export function projectTimeZone(project: Project, firstPlace?: LonLat): string {
  const { timeZone } = projectDetails.read(project);
  if (timeZone) return timeZone;
  const place = listSites(project)[0] ?? firstPlace;
  return place ? timeZoneAt(place.lat, place.lon) : 'UTC';
}

export function summariseProject(project: Project): ProjectSummary {
  return {
    path: project.path,
    title: projectTitle(project),
    timeZone: projectTimeZone(project),
    details: projectDetails.read(project),
  };
}
