import type { LonLat } from '../../src-shared/terrain/geo.ts';
import type { EarlierTimes, Footprint } from '../terrain/walking/footprint.ts';
import type { Project } from './project.ts';
import { bufferOf, type CacheKey, FOOTPRINT, writeCache } from './terrain-cache.ts';
import { readTicks } from './terrain-times.ts';

const PARTS = ['tiles', 'trailXs', 'trailYs', 'trailLinks', 'terminals'] as const;

/** The length of each part, and then the parts. */
function pack(footprint: Footprint): Buffer {
  const parts = PARTS.map((part) => footprint[part]);
  const lengths = Float64Array.from(parts, ({ length }) => length);
  return Buffer.concat([lengths, ...parts].map(({ buffer }) => new Uint8Array(buffer)));
}

function unpack(blob: Uint8Array): Footprint {
  const values = new Float64Array(bufferOf(blob));
  let end: number = PARTS.length;
  const parts = PARTS.map((part, index) => [part, values.slice(end, (end += values[index]!))]);
  return Object.fromEntries(parts) as Footprint;
}

/** The terminals add up, as the places of the cache do. */
export function saveFootprint(project: Project, key: CacheKey, footprint: Footprint): void {
  const { db } = project;
  writeCache(project, key, (cache) => {
    const select = 'SELECT points FROM walking_path WHERE cache_id = ? AND leg = ?';
    const saved = db.prepare<[number, string], Uint8Array>(select).pluck().get(cache, FOOTPRINT);
    const all = new Set([...(saved ? unpack(saved).terminals : []), ...footprint.terminals]);
    db.prepare('REPLACE INTO walking_path (cache_id, leg, ticks, points) VALUES (?, ?, 0, ?)').run(
      cache,
      FOOTPRINT,
      pack({ ...footprint, terminals: Float64Array.from(all) }),
    );
  });
}

/** The times that were last found by the same rules on other ground. */
export function readEarlier(
  project: Project,
  key: CacheKey,
  places: readonly LonLat[],
): EarlierTimes | undefined {
  const { db } = project;
  const select = db.prepare<CacheKey, { area: string; points: Uint8Array }>(
    `SELECT area, points FROM walking_cache JOIN walking_path ON walking_cache.id = cache_id
     WHERE leg = '${FOOTPRINT}' AND rules = @rules AND area <> @area
     ORDER BY cache_id DESC LIMIT 1`,
  );
  return db.transaction(() => {
    const row = select.get(key);
    if (!row) return undefined;
    const { ticks } = readTicks(project, { ...key, area: row.area }, places);
    return { ticks, footprint: unpack(row.points) };
  })();
}
