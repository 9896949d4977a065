import { LIMITS } from '../../../src-shared/limits.ts';
import { Refusal } from '../../../src-shared/message.ts';
import type { NewSite, Site } from '../../../src-shared/site.ts';
import { type Project, transact } from '../../store/project.ts';
import { insertSites, listSites } from '../../store/sites.ts';
import { nameKey } from './site-finder.ts';

export function refuseTooManySites(count: number): void {
  if (count > LIMITS.sites) throw new Refusal('site.tooMany', { count, limit: LIMITS.sites });
}

/** Adds all of them or none. A name that is in use is refused. */
export function addSites(project: Project, sites: readonly NewSite[]): Site[] {
  return transact(project, () => {
    const existing = listSites(project);
    refuseTooManySites(existing.length + sites.length);
    const names = new Set(existing.map(({ name }) => nameKey(name)));
    for (const { name } of sites) {
      if (names.has(nameKey(name))) throw new Refusal('site.nameTaken', { site: name });
      names.add(nameKey(name));
    }
    return insertSites(project, sites);
  });
}
