import { distanceMetres } from '../../../src-shared/geo.ts';
import type { ImportReport, PreviewSite } from '../../../src-shared/import.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import type { NewSite, Site } from '../../../src-shared/site.ts';
import type { Project } from '../../store/project.ts';
import { listSites } from '../../store/sites.ts';
import { SAME_SPOT_METRES } from '../../survey/conflicts.ts';
import { changeSites } from '../records/move-sites.ts';
import { addSites, refuseTooManySites } from '../sites/add-sites.ts';
import { nameKey } from '../sites/site-finder.ts';
import type { FileSite } from './file-sites.ts';

/** Works out what the files of one import do to the project's sites. Only `apply` writes. */
export class SiteMerger {
  private readonly project: Project;
  private readonly moveSites: boolean;
  private readonly saved: Map<string, Site>;
  private readonly added = new Map<string, NewSite>();
  private readonly changed = new Map<string, Site>();

  constructor(project: Project, moveSites = false) {
    this.project = project;
    this.moveSites = moveSites;
    this.saved = new Map(listSites(project).map((site) => [nameKey(site.name), site]));
  }

  /** The sites in use, as they will be. */
  get sites(): NewSite[] {
    const kept = [...this.saved].map(([key, site]) => this.changed.get(key) ?? site);
    return [...kept.filter((site) => !site.retired), ...this.added.values()];
  }

  /** The sites that get their position from this import. */
  get placed(): NewSite[] {
    const moved = [...this.changed].filter(
      ([key, site]) => distanceMetres(site, this.saved.get(key)!) > 0,
    );
    return [...this.added.values(), ...moved.map(([, site]) => site)];
  }

  has(name: string): boolean {
    return this.saved.has(nameKey(name)) || this.added.has(nameKey(name));
  }

  merge(file: string, sites: readonly FileSite[]): { sites: PreviewSite[]; warnings: Message[] } {
    const fresh = sites.filter(({ name }) => !this.has(name));
    refuseTooManySites(this.saved.size + this.added.size + fresh.length);
    const warnings = this.nearNamesakes(file, fresh);
    const merged = sites.map((site) => {
      const { name, lon, lat } = site;
      return { name, lon, lat, standing: this.mergeOne(file, site, warnings) };
    });
    return { sites: merged, warnings };
  }

  apply(): Pick<ImportReport, 'added' | 'changed'> {
    changeSites(this.project, [...this.changed.values()]);
    return {
      added: addSites(this.project, [...this.added.values()]),
      changed: [...this.changed].map(([key, after]) => ({ before: this.saved.get(key)!, after })),
    };
  }

  /** Names stay as typed, so "Ridge" and "ridge" are two sites; but that is seldom meant. */
  private nearNamesakes(file: string, fresh: readonly FileSite[]): Message[] {
    const caseless = (name: string): string => nameKey(name).toLowerCase();
    const names = new Map(this.sites.map(({ name }) => [caseless(name), name]));
    return fresh.flatMap(({ name, row }) => {
      const other = names.get(caseless(name));
      names.set(caseless(name), name);
      return other ? [say('import.namesake', { file, row, site: name, other })] : [];
    });
  }

  private mergeOne(file: string, site: FileSite, warnings: Message[]): PreviewSite['standing'] {
    const { row, ...given } = site;
    const key = nameKey(site.name);
    const saved = this.changed.get(key) ?? this.saved.get(key);
    const known = saved ?? this.added.get(key);
    if (!known) {
      this.added.set(key, given);
      return 'new';
    }
    const metres = distanceMetres(known, site);
    const values = { file, row, site: known.name, metres: Math.round(metres) };
    const isElsewhere = metres > SAME_SPOT_METRES;
    const moves = isElsewhere && this.moveSites && saved !== undefined;
    if (isElsewhere) warnings.push(say(moves ? 'import.moved' : 'import.elsewhere', values));
    if (saved?.retired) warnings.push(say('import.retired', values));
    if (saved && (moves || (site.notes && !saved.notes))) {
      const { lon, lat } = moves ? site : saved;
      this.changed.set(key, { ...saved, lon, lat, notes: saved.notes || site.notes });
    }
    return isElsewhere ? 'elsewhere' : 'known';
  }
}
