import type { Feature, Geometry } from 'geojson';
import { z } from 'zod';
import { Refusal } from '../../../src-shared/message.ts';
import { findSystem } from '../crs/system.ts';
import type { InputFile } from '../input-file.ts';
import { readJson } from '../json.ts';
import type { VectorLayer } from './layer.ts';

/** Geometries are checked as they are converted, one by one. */
const featureSchema = z.object({
  type: z.literal('Feature'),
  id: z.union([z.string(), z.number()]).optional().catch(undefined),
  geometry: z.custom<Geometry | null>().default(null),
  properties: z.record(z.string(), z.unknown()).catch({}),
});

const documentSchema = z.object({
  type: z
    .string()
    .regex(/^(Feature(Collection)?|(Multi)?(Point|LineString|Polygon)|GeometryColl.*)$/),
  features: z.array(featureSchema).optional(),
  /** Dropped from the standard, but still written by QGIS for projected layers. */
  crs: z
    .object({ properties: z.object({ name: z.string() }) })
    .optional()
    .catch(undefined),
});

export async function readGeoJson(file: InputFile, encoding?: string): Promise<VectorLayer[]> {
  const { json, warnings } = await readJson(file, encoding);
  const document = documentSchema.safeParse(json);
  if (!document.success) throw new Refusal('vector.unknownFormat', { file: file.name });
  const { type, features = [], crs } = document.data;
  const system = crs && findSystem(crs.properties.name);
  if (type === 'FeatureCollection') return [{ features, system, warnings }];
  const only: Feature<Geometry | null> =
    type === 'Feature'
      ? featureSchema.parse(json)
      : { type: 'Feature', properties: {}, geometry: json as Geometry };
  return [{ features: [only], system, warnings }];
}
