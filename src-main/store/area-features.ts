import { isDeepStrictEqual } from 'node:util';
import { v7 as newUuid } from 'uuid';
import { z } from 'zod';
import {
  type AreaFeature,
  type Classing,
  detailsOf,
  type FeatureKind,
  type NewFeature,
  savedDetailsSchema,
  type Shape,
} from '../../src-shared/terrain/area.ts';
import { type ClosedPeriod, closedPeriodSchema } from '../../src-shared/terrain/closed-dates.ts';
import { markAreaChanged } from './area-revision.ts';
import { editLog } from './edits.ts';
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
  z.object({ type: z.literal('Point'), coordinates: z.tuple([z.number(), z.number()]) }),
  z.object({ type: z.literal('LineString'), coordinates: lineSchema }),
  z.object({ type: z.literal('Polygon'), coordinates: z.array(lineSchema) }),
]);

type FeatureRow = Pick<AreaFeature, 'id' | 'kind' | 'name' | 'ratePerHour'> & {
  details: string | null;
  geometry: string;
  source: string | null;
};

/** All of them or those with `ids`, in the order in which they were added. */
export function listFeatures({ db }: Project, ids?: readonly number[]): AreaFeature[] {
  return db
    .prepare<{ ids: string | null }, FeatureRow>(
      `SELECT id, kind, name, rate_per_hour AS ratePerHour, source, geometry, details_json AS details
       FROM area_feature
       WHERE :ids IS NULL OR id IN (SELECT value FROM json_each(:ids))
       ORDER BY id`,
    )
    .all({ ids: ids ? JSON.stringify(ids) : null })
    .map(({ source, geometry, details, ...feature }) => ({
      ...feature,
      ...(source !== null && { source }),
      ...(details !== null && parseSaved(savedDetailsSchema, details)),
      geometry: parseSaved(savedShapeSchema, geometry),
    }));
}

export function featureIdsNamed({ db }: Project, name: string): number[] {
  return db
    .prepare<[string], number>('SELECT id FROM area_feature WHERE name = ?')
    .pluck()
    .all(name);
}

/** Those with closed dates, without the cost of reading their shapes. */
export function listDatedFeatures({
  db,
}: Project): { id: number; kind: FeatureKind; closed: ClosedPeriod }[] {
  return db
    .prepare<[], { id: number; kind: FeatureKind; closed: string }>(
      `SELECT id, kind, json_extract(details_json, '$.closed') AS closed
       FROM area_feature WHERE closed NOT NULL ORDER BY id`,
    )
    .all()
    .map((row) => ({ ...row, closed: parseSaved(closedPeriodSchema, row.closed) }));
}

/** How those with details are classed, without the cost of reading their shapes. */
export function listClassings({ db }: Project): Classing[] {
  return db
    .prepare<[], { kind: FeatureKind; details: string }>(
      'SELECT kind, details_json AS details FROM area_feature WHERE details NOT NULL',
    )
    .all()
    .map(({ kind, details }) => ({ kind, ...parseSaved(savedDetailsSchema, details) }));
}

export function hasFeaturesOf({ db }: Project, kind: FeatureKind): boolean {
  return db.prepare('SELECT 1 FROM area_feature WHERE kind = ?').get(kind) !== undefined;
}

export function hasFeaturesFrom({ db }: Project, source: string): boolean {
  return db.prepare('SELECT 1 FROM area_feature WHERE source = ?').get(source) !== undefined;
}

/**
 * Of a way from a file, the geometry stays out of the history unless it is what changed: a download
 * replaces thousands.
 */
function forHistory(before?: NewFeature, after?: NewFeature): (object | undefined)[] {
  const isReshaped = before && after && !isDeepStrictEqual(before.geometry, after.geometry);
  return [before, after].map((feature) =>
    feature?.source === undefined || isReshaped ? feature : { ...feature, geometry: undefined },
  );
}

type WrittenFeature = NewFeature & { id?: number };

/** It returns the id, and leaves the log of edits to its caller. */
export function featureWriter({ db }: Project): (feature: WrittenFeature, uuid: string) => number {
  const put = db.prepare(
    `REPLACE INTO area_feature (id, uuid, kind, name, rate_per_hour, source, geometry, details_json)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  return (feature, uuid) => {
    const { id = null, kind, name, ratePerHour, source = null, geometry } = feature;
    const details = JSON.stringify({ ...detailsOf(feature), mapped: feature.mapped });
    const json = [JSON.stringify(geometry), details === '{}' ? null : details];
    return Number(put.run(id, uuid, kind, name, ratePerHour, source, json).lastInsertRowid);
  };
}

/** A feature with an id takes the place of the one that has it. Returns the ids. */
export function putFeatures(project: Project, features: readonly WrittenFeature[]): number[] {
  if (features.length > 0) markAreaChanged(project);
  const ids = features.flatMap(({ id }) => id ?? []);
  const saved = new Map(listFeatures(project, ids).map((feature) => [feature.id, feature]));
  const [log, write] = [editLog(project, 'area_feature'), featureWriter(project)];
  return features.map((feature) => {
    const { id } = feature;
    return write(
      feature,
      id === undefined ? newUuid() : log(id, ...forHistory(saved.get(id), feature)),
    );
  });
}

export function deleteFeatures(project: Project, ids: readonly number[]): void {
  if (ids.length > 0) markAreaChanged(project);
  const log = editLog(project, 'area_feature');
  const remove = project.db.prepare('DELETE FROM area_feature WHERE id = ?');
  for (const feature of listFeatures(project, ids)) {
    log(feature.id, ...forHistory(feature));
    remove.run(feature.id);
  }
}
