import { parse } from 'node:path';
import timeZoneAt from '@photostructure/tz-lookup';
import { projectDetailsSchema, type ProjectSummary } from '../../../src-shared/project.ts';
import type { LonLat } from '../../../src-shared/geo.ts';
import type { Project } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { middleOfSites } from '../../store/sites.ts';
import { middleOf } from '../../survey/middle.ts';

export const projectDetails = defineSetting('project', projectDetailsSchema);

export function projectTitle(project: Project): string {
  return projectDetails.read(project).title || parse(project.path).name;
}

/** The zone that the user chose, or else that in the middle of the sites. */
export function projectTimeZone(project: Project, sites?: readonly LonLat[]): string {
  const { timeZone } = projectDetails.read(project);
  if (timeZone) return timeZone;
  const middle = sites?.length ? middleOf(sites) : middleOfSites(project);
  return middle ? timeZoneAt(middle.lat, middle.lon) : 'UTC';
}

export function summariseProject(project: Project): ProjectSummary {
  return {
    path: project.path,
    title: projectTitle(project),
    timeZone: projectTimeZone(project),
    details: projectDetails.read(project),
  };
}
