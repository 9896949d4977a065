import type { SiteFinding } from '../../../src-shared/api/terrain.ts';
import type { Project } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';
import { groupsOf } from '../../terrain/walking/groups.ts';
import { describeTroubles } from './trouble.ts';
import { terminalsAt, walkerFor } from './walker.ts';

/** The sites that cannot be walked to like any other. It takes about one search, not a matrix. */
export function siteFindings(project: Project): SiteFinding[] {
  const sites = listActiveSites(project);
  const map = walkerFor(project, {}).map();
  const terminals = terminalsAt(map, sites);
  const groups = groupsOf(
    map.network,
    terminals.map(({ ramps }) => ramps),
  );
  const names = sites.map(({ name }) => name);
  const troubles = terminals.map(({ trouble }) => trouble);
  return describeTroubles(names, troubles, groups).map(({ place, ...finding }) => ({
    siteId: sites[place]!.id,
    ...finding,
  }));
}
