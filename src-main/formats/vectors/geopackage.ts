import Database from 'better-sqlite3';
import type { Feature, Geometry } from 'geojson';
import { findSystem, systemWithCode } from '../crs/system.ts';
import { type InputFile, readWhole } from '../input-file.ts';
import type { VectorLayer } from './layer.ts';
import { parseWkb } from './wkb.ts';

interface FeatureTable {
  name: string;
  column: string;
  organization: string | null;
  code: number;
  wkt: string | null;
}

/** Views are left out: one could run for ever. */
const FEATURE_TABLES = `
  SELECT table_name AS name, column_name AS column, organization,
    organization_coordsys_id AS code, definition AS wkt
  FROM gpkg_geometry_columns
  JOIN sqlite_master ON type = 'table' AND sqlite_master.name = table_name COLLATE NOCASE
  LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)`;

/** By the three envelope bits of a geometry's header. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 0x10;

/** Every feature table. It is read from a copy in memory, so nothing is written beside the file. */
export async function readGeoPackage(file: InputFile): Promise<VectorLayer[]> {
  const bytes = await readWhole(file);
  // A database in memory cannot be in WAL mode, in which QGIS leaves its files.
  bytes.fill(1, 18, 20);
  const db = new Database(Buffer.from(bytes.buffer), { readonly: true });
  try {
    const tables = db.prepare<[], FeatureTable>(FEATURE_TABLES).all();
    return tables.map((table) => readTable(db, table));
  } finally {
    db.close();
  }
}

function readTable(db: Database.Database, table: FeatureTable): VectorLayer {
  const select = `SELECT * FROM "${table.name.replaceAll('"', '""')}"`;
  const rows = db.prepare<[], Record<string, unknown>>(select).all();
  const features = rows.map(
    ({ [table.column]: blob, ...properties }): Feature<Geometry | null> => ({
      type: 'Feature',
      geometry: blob instanceof Uint8Array ? parseGeometry(blob) : null,
      properties,
    }),
  );
  const byCode = table.organization?.toUpperCase() === 'EPSG' && systemWithCode(table.code);
  return { features, system: byCode || findSystem(table.wkt ?? '') };
}

function parseGeometry(blob: Uint8Array): Geometry | null {
  const flags = blob[3] ?? EMPTY_FLAG;
  if (flags & EMPTY_FLAG) return null;
  return parseWkb(blob.subarray(8 + (ENVELOPE_BYTES[(flags >> 1) & 7] ?? 0)));
}
