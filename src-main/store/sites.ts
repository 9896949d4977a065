import type { LonLat } from '../../src-shared/geo.ts';
import type { NewSite, Site } from '../../src-shared/site.ts';
import type { Project } from './project.ts';

type SiteRow = [id: number, name: string, lon: number, lat: number, notes: string, retired: number];

/** Every site, retired ones too, in the order in which they were added. */
export function listSites({ db }: Project): Site[] {
  return db
    .prepare<[], SiteRow>('SELECT id, name, lon, lat, notes, retired FROM site ORDER BY id')
    .raw()
    .all()
    .map(([id, name, lon, lat, notes, retired]) => ({
      id,
      name,
      lon,
      lat,
      notes,
      retired: retired === 1,
    }));
}

export function sitesById(project: Project): Map<number, Site> {
  return new Map(listSites(project).map((site) => [site.id, site]));
}

export function listActiveSites(project: Project): Site[] {
  return listSites(project).filter((site) => !site.retired);
}

/** Quicker than `listSites`. */
export function sitePositions({ db }: Project): LonLat[] {
  return db.prepare<[], LonLat>('SELECT lon, lat FROM site').all();
}

export function insertSites({ db }: Project, sites: readonly NewSite[]): Site[] {
  const insert = db.prepare('INSERT INTO site (name, lon, lat, notes) VALUES (?, ?, ?, ?)');
  return sites.map(({ name, lon, lat, notes = '' }) => {
    const id = Number(insert.run(name, lon, lat, notes).lastInsertRowid);
    return { id, name, lon, lat, notes, retired: false };
  });
}

/** Saves each site under its id, whether or not the project still has it. */
export function putSites({ db }: Project, sites: readonly Site[]): void {
  const put = db.prepare(`
    INSERT INTO site (id, name, lon, lat, notes, retired)
    VALUES (:id, :name, :lon, :lat, :notes, :retired)
    ON CONFLICT (id) DO UPDATE
    SET name = :name, lon = :lon, lat = :lat, notes = :notes, retired = :retired`);
  for (const site of sites) put.run({ ...site, retired: Number(site.retired) });
}

/** The id is never given to another site, so whatever still names it cannot mean a wrong one. */
export function eraseSite({ db }: Project, id: number): void {
  db.prepare('DELETE FROM site WHERE id = ?').run(id);
}
