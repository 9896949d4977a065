import Database from 'better-sqlite3';
import type { LonLat } from '../../src-shared/terrain/geo.ts';
import { areaRevision } from './area-revision.ts';
import { type Project, transact } from './project.ts';

/** What cached times and paths depend on. A change to either part starts another cache. */
export interface CacheKey {
  area: string;
  rules: string;
}

/** Enough that a command with other options, or a week with closures, does not push out the project's own times. */
const MOST_RULE_SETS = 12;

/** In place of a leg, it names the row of `walking_path` that holds a cache's footprint. */
export const FOOTPRINT = 'footprint';

export function placeKey({ lon, lat }: LonLat): string {
  return `${lon} ${lat}`;
}

export function findCache({ db }: Project, key: CacheKey): number | undefined {
  const sql = 'SELECT id FROM walking_cache WHERE area = @area AND rules = @rules';
  return db.prepare<CacheKey, number>(sql).pluck().get(key);
}

/** Saves into a cache, unless the file cannot be written: a project on a locked card still plans. */
export function writeCache(project: Project, key: CacheKey, write: (id: number) => void): void {
  try {
    transact(project, () => {
      // After an edit made meanwhile, nobody can say which ground was searched.
      if (areaRevision(project) !== key.area) return;
      write(findCache(project, key) ?? startCache(project, key));
    });
  } catch (error) {
    const unwritable = /^SQLITE_(READONLY|CANTOPEN|FULL|BUSY)/;
    if (!(error instanceof Database.SqliteError && unwritable.test(error.code))) throw error;
  }
}

/** Of earlier ground, the last cache of each set of rules stays: some of its times may still hold. */
function startCache({ db }: Project, key: CacheKey): number {
  db.prepare(
    `DELETE FROM walking_cache WHERE id NOT IN
       (SELECT id FROM walking_cache WHERE area = @area OR id IN
          (SELECT max(cache_id) FROM walking_path JOIN walking_cache ON walking_cache.id = cache_id
           WHERE leg = '${FOOTPRINT}' AND area <> @area GROUP BY rules)
        ORDER BY id DESC LIMIT @most)`,
  ).run({ area: key.area, most: MOST_RULE_SETS - 1 });
  const insert = db.prepare('INSERT INTO walking_cache (area, rules) VALUES (@area, @rules)');
  return Number(insert.run(key).lastInsertRowid);
}

/** A copy of a blob that is aligned for any typed array. */
export function bufferOf(blob: Uint8Array): ArrayBuffer {
  return new Uint8Array(blob).buffer;
}
