import type { NewSite, Site } from '../../../src-shared/project/site.ts';
import type {
  ImportAnswers,
  ImportReport,
  PreviewSite,
} from '../../../src-shared/records/import.ts';
import { distanceMetres } from '../../../src-shared/terrain/geo.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import type { ImportedTable, TableSite } from '../../store/imported-tables.ts';
import type { Project } from '../../store/project.ts';
import { listSites } from '../../store/sites.ts';
import { SAME_SPOT_METRES } from '../../survey/conflicts.ts';
import { changeSites } from '../records/move-sites.ts';
import { addSites, refuseTooManySites } from '../sites/add-sites.ts';
import { formerNames, nameKey } from '../sites/site-finder.ts';
import type { FileSite } from './file-sites.ts';
import { matchSites, type SiteMatch } from './site-matcher.ts';

type MergeStatus = PreviewSite['standing'];

/** Works out what the files of one import do to the project's sites. Only `apply` writes. */
export class SiteMerger {
  private readonly project: Project;
  private readonly rules: Pick<ImportAnswers, 'moveSites' | 'overwrite'>;
  private readonly saved: Map<number, Site>;
  private readonly takenNames: Set<string>;
  private readonly added = new Map<string, NewSite>();
  private readonly changed = new Map<number, Site>();
  /** The site that each name stands for: one that it has or had, or that a file gives it. */
  private readonly ids: Map<string, number>;

  constructor(project: Project, rules: SiteMerger['rules'] = {}) {
    const sites = listSites(project);
    this.project = project;
    this.rules = rules;
    this.saved = new Map(sites.map((site) => [site.id, site]));
    this.takenNames = new Set(sites.map(({ name }) => nameKey(name)));
    const named = [
      ...formerNames(project),
      ...sites.map((site) => [nameKey(site.name), site] as const),
    ];
    this.ids = new Map(named.map(([key, { id }]) => [key, id]));
  }

  /** The sites in use, as they will be. */
  get sites(): NewSite[] {
    const kept = [...this.saved].map(([id, site]) => this.changed.get(id) ?? site);
    return [...kept.filter((site) => !site.retired), ...this.added.values()];
  }

  /** The sites that get their position from this import. */
  get placed(): NewSite[] {
    const moved = [...this.changed.values()].filter(
      (site) => distanceMetres(site, this.saved.get(site.id)!) > 0,
    );
    return [...this.added.values(), ...moved];
  }

  has(name: string): boolean {
    return this.saved.has(this.idOf(name) ?? 0) || this.added.has(nameKey(name));
  }

  /** Also finds a site that stays deleted. A new site has no id before `apply`. */
  idOf(name: string): number | undefined {
    return this.ids.get(nameKey(name));
  }

  /** `tables` are the earlier imports of what may be the same table. */
  merge(
    file: string,
    sites: readonly FileSite[],
    tables: readonly ImportedTable[] = [],
  ): { sites: PreviewSite[]; warnings: Message[] } {
    const matches = matchSites(this.project, sites, tables);
    const fresh = sites.filter(
      ({ name }, at) => !matches[at]!.site && !this.added.has(nameKey(name)),
    );
    refuseTooManySites(this.saved.size + this.added.size + fresh.length);
    const warnings = this.nearNamesakes(file, fresh);
    const merged = sites.map((site, at) => {
      const { name, lon, lat } = site;
      return { name, lon, lat, standing: this.mergeOne(file, site, matches[at]!, warnings) };
    });
    return { sites: merged, warnings };
  }

  apply(): Pick<ImportReport, 'added' | 'changed'> {
    changeSites(this.project, [...this.changed.values()]);
    const added = addSites(this.project, [...this.added.values()]);
    for (const { id, name } of added) this.ids.set(nameKey(name), id);
    return {
      added,
      changed: [...this.changed].map(([id, after]) => ({ before: this.saved.get(id)!, after })),
    };
  }

  /** The sites of a file as they are to be remembered, once `apply` has given them ids. */
  listing(sites: readonly FileSite[]): TableSite[] {
    return sites.map(({ name, lon, lat, notes, fields }) => ({
      id: this.idOf(name)!,
      name,
      lon,
      lat,
      notes,
      fields,
    }));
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

  private mergeOne(
    file: string,
    site: FileSite,
    match: SiteMatch,
    warnings: Message[],
  ): MergeStatus {
    const { row, ...given } = site;
    const key = nameKey(site.name);
    if (match.isDeleted && !this.rules.overwrite) {
      this.ids.set(key, match.earlier!.id);
      warnings.push(say('reimport.siteDeleted', { file, row, site: site.name }));
      return 'deleted';
    }
    const saved = match.site && (this.changed.get(match.site.id) ?? match.site);
    if (saved) this.ids.set(key, saved.id);
    else this.ids.delete(key);
    const known = saved ?? this.added.get(key);
    if (!known) {
      this.added.set(key, given);
      return 'new';
    }
    const metres = distanceMetres(known, site);
    const values = {
      file,
      row,
      site: known.name,
      metres: Math.round(metres),
      distance: { metres },
    };
    const isElsewhere = metres > SAME_SPOT_METRES;
    const moves = isElsewhere && this.rules.moveSites && saved !== undefined;
    if (isElsewhere) warnings.push(say(moves ? 'import.moved' : 'import.elsewhere', values));
    if (!saved) return isElsewhere ? 'elsewhere' : 'known';
    if (saved.retired) warnings.push(say('import.retired', values));

    const { after, isClash } = this.updated(saved, site, match.earlier);
    if (nameKey(after.name) !== nameKey(saved.name))
      warnings.push(say('reimport.renamed', { ...values, name: after.name }));
    else if (!match.earlier && key !== nameKey(saved.name))
      warnings.push(say('reimport.otherName', { ...values, name: site.name }));
    if (isClash) warnings.push(say('reimport.siteClash', values));
    if (moves || after !== saved)
      this.changed.set(saved.id, { ...after, ...(moves && { lon: site.lon, lat: site.lat }) });
    return isElsewhere ? 'elsewhere' : isClash ? 'clashing' : after === saved ? 'known' : 'changed';
  }

  /** The site with what the file has changed since last time, where the user has not changed it too. */
  private updated(
    saved: Site,
    given: FileSite,
    earlier?: TableSite,
  ): { after: Site; isClash: boolean } {
    let [after, isClash] = [saved, false];
    const { overwrite } = this.rules;
    function takes(told: string, now = '', was = ''): boolean {
      if (!told || told === now || (told === was && !overwrite)) return false;
      if (now === was || overwrite) return true;
      isClash ||= earlier !== undefined;
      return false;
    }
    if (
      earlier &&
      !this.takenNames.has(nameKey(given.name)) &&
      takes(given.name, saved.name, earlier.name)
    )
      after = { ...after, name: given.name };
    if (takes(given.notes, saved.notes, earlier?.notes)) after = { ...after, notes: given.notes };
    for (const [field, value] of Object.entries(given.fields ?? {})) {
      if (takes(value, saved.fields?.[field], earlier?.fields?.[field])) {
        after = { ...after, fields: { ...after.fields, [field]: value } };
      }
    }
    return { after, isClash };
  }
}
