import type { SiteMove } from '../../../src-shared/api/records.ts';
import { Refusal } from '../../../src-shared/message.ts';
import type { OffSite } from '../../../src-shared/survey.ts';
import { type Project, transact } from '../../store/project.ts';
import { putSites, sitesById } from '../../store/sites.ts';
import { offSites, pinsAt } from '../../survey/true-positions.ts';
import { saveChanges } from './corrections.ts';
import { loadSurvey } from './field-state.ts';

export function listOffSites(project: Project): OffSite[] {
  return offSites(loadSurvey(project).deployments, sitesById(project));
}

/** Moves sites, and leaves their past deployments where they were. Returns the moves back. */
export function moveSites(project: Project, moves: readonly SiteMove[], reason = ''): SiteMove[] {
  return transact(project, () => {
    const sites = sitesById(project);
    const positions = new Map(moves.map(({ siteId, position }) => [siteId, position]));
    const moving = [...positions.keys()].flatMap((siteId) => sites.get(siteId) ?? []);
    if (moving.length < positions.size) throw new Refusal('records.stale');
    const bySite = Map.groupBy(loadSurvey(project).deployments, ({ siteId }) => siteId);
    const pins = moving.flatMap((site) => pinsAt(bySite.get(site.id) ?? [], site));
    const moved = moving.map((site) => ({ ...site, ...positions.get(site.id) }));
    saveChanges(project, pins, reason);
    putSites(project, moved);
    return moving.map(({ id, lon, lat }) => ({ siteId: id, position: { lon, lat } }));
  });
}
