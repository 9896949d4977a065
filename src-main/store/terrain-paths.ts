import type { LonLat } from '../../src-shared/terrain/geo.ts';
import type { PathPoint } from '../../src-shared/terrain/walking.ts';
import type { Leg } from '../terrain/walking/legs.ts';
import type { Project } from './project.ts';
import {
  bufferOf,
  type CacheKey,
  findCache,
  FOOTPRINT,
  placeKey,
  writeCache,
} from './terrain-cache.ts';

const MOST_PATHS = 2_000;

export type LegEnds = readonly [from: LonLat, to: LonLat];

const legKey = (pair: LegEnds): string => pair.map(placeKey).join(' ');

function pack(points: readonly PathPoint[]): Buffer {
  const values = points.flatMap(({ lon, lat, heightMetres }) => [lon, lat, heightMetres]);
  return Buffer.from(Float64Array.from(values).buffer);
}

function unpack(blob: Uint8Array): PathPoint[] {
  const values = new Float64Array(bufferOf(blob));
  return Array.from({ length: values.length / 3 }, (_, point) => ({
    lon: values[3 * point]!,
    lat: values[3 * point + 1]!,
    heightMetres: values[3 * point + 2]!,
  }));
}

export function readLegs(
  project: Project,
  key: CacheKey,
  pairs: readonly LegEnds[],
): (Leg | undefined)[] {
  const cache = findCache(project, key) ?? null;
  const select = project.db.prepare<[number | null, string], { ticks: number; points: Uint8Array }>(
    'SELECT ticks, points FROM walking_path WHERE cache_id = ? AND leg = ?',
  );
  return pairs.map((pair) => {
    const row = select.get(cache, legKey(pair));
    return row && { ticks: row.ticks, points: unpack(row.points) };
  });
}

export function saveLegs(
  project: Project,
  key: CacheKey,
  pairs: readonly LegEnds[],
  legs: readonly Leg[],
): void {
  const { db } = project;
  writeCache(project, key, (cache) => {
    const replace = db.prepare(
      'REPLACE INTO walking_path (cache_id, leg, ticks, points) VALUES (?, ?, ?, ?)',
    );
    legs.forEach(({ ticks, points }, index) => {
      replace.run(cache, legKey(pairs[index]!), ticks, pack(points));
    });
    const forget = `DELETE FROM walking_path
      WHERE id <= (SELECT max(id) FROM walking_path) - ? AND leg <> '${FOOTPRINT}'`;
    db.prepare(forget).run(MOST_PATHS);
  });
}
