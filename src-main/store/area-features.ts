import { z } from 'zod';
import type { AreaFeature, NewFeature, Shape } from '../../src-shared/area.ts';
import { markAreaChanged } from './area-revision.ts';
import type { Project } from './project.ts';
import { parseSaved } from './saved-json.ts';

const isPosition = (value: unknown): boolean =>
  Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
/** Checked in place, as a schema for each point would copy a million of them. */
const lineSchema = z.custom<[number, number][]>(
  (value) => Array.isArray(value) && value.every(isPosition),
);
/** Only the structure: what a new shape must meet besides is no reason to lose a saved one. */
const savedShapeSchema: z.ZodType<Shape> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('LineString'), coordinates: lineSchema }),
  z.object({ type: z.literal('Polygon'), coordinates: z.array(lineSchema) }),
]);

type FeatureRow = Omit<AreaFeature, 'geometry' | 'source'> & {
  geometry: string;
  source: string | null;
};

/** All of them or those with `ids`, in the order in which they were added. */
export function listFeatures({ db }: Project, ids?: readonly number[]): AreaFeature[] {
  return db
    .prepare<{ ids: string | null }, FeatureRow>(
      `SELECT id, kind, name, rate_per_hour AS ratePerHour, source, geometry
       FROM area_feature
       WHERE :ids IS NULL OR id IN (SELECT value FROM json_each(:ids))
       ORDER BY id`,
    )
    .all({ ids: ids ? JSON.stringify(ids) : null })
    .map(({ source, geometry, ...feature }) => ({
      ...feature,
      ...(source !== null && { source }),
      geometry: parseSaved(savedShapeSchema, geometry),
    }));
}

export function hasFeaturesFrom({ db }: Project, source: string): boolean {
  return db.prepare('SELECT 1 FROM area_feature WHERE source = ?').get(source) !== undefined;
}

/** A feature with an id takes the place of the one that has it. Returns the ids. */
export function putFeatures(
  project: Project,
  features: readonly (NewFeature & { id?: number })[],
): number[] {
  if (features.length > 0) markAreaChanged(project);
  const put = project.db.prepare(
    `REPLACE INTO area_feature (id, kind, name, rate_per_hour, source, geometry)
     VALUES (?, ?, ?, ?, ?, ?)`,
  );
  return features.map(({ id = null, kind, name, ratePerHour, source = null, geometry }) =>
    Number(put.run(id, kind, name, ratePerHour, source, JSON.stringify(geometry)).lastInsertRowid),
  );
}

export function deleteFeatures(project: Project, ids: readonly number[]): void {
  if (ids.length > 0) markAreaChanged(project);
  const remove = project.db.prepare('DELETE FROM area_feature WHERE id = ?');
  for (const id of ids) remove.run(id);
}
