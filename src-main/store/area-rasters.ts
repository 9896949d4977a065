import { z } from 'zod';
import { sum } from '../../src-shared/sum.ts';
import type { RasterLayer } from '../../src-shared/terrain/area.ts';
import { Refusal } from '../../src-shared/text/message.ts';
import type { Grid } from '../terrain/grid.ts';
import type { RasterLayout } from '../terrain/raster.ts';
import { markAreaChanged } from './area-revision.ts';
import type { Project } from './project.ts';
import { parseSaved } from './saved-json.ts';

/** Small enough that a few heights cost little to read, and large enough that all of them do. */
const CHUNK_BYTES = 2 ** 18;

/** In the column `removed`, where 1 is for a layer that was removed. */
const REPLACED = 2;

const number = z.number();
const size = { crs: z.string(), columns: z.int().positive(), rows: z.int().positive() };
const ownLayoutSchema = z.object({
  ...size,
  transform: z.tuple([number, number, number, number, number, number]),
});
const LAYOUT_SCHEMAS = {
  elevation: z.object({
    ...size,
    left: number,
    top: number,
    cellWidth: number,
    cellHeight: number,
  }),
  landcover: ownLayoutSchema,
  hazard: ownLayoutSchema,
};

const aboutSchema = z.object({
  /** Files or services. */
  sources: z.array(z.string()).default([]),
  credits: z.array(z.string()).default([]),
  lowest: z.number().default(0),
  highest: z.number().default(0),
  /** Of land cover: those that occur. */
  codes: z.array(z.int()).default([]),
});
export type RasterAbout = z.infer<typeof aboutSchema>;

type LayoutOf<Layer> = Layer extends 'elevation' ? Grid : RasterLayout;
type RasterCells = Float32Array | Uint16Array;

export interface StoredRaster<Layer extends RasterLayer> {
  id: number;
  layout: LayoutOf<Layer>;
  about: RasterAbout;
}

export interface NewRaster<Layer extends RasterLayer> extends Omit<StoredRaster<Layer>, 'id'> {
  cells: Layer extends 'elevation' ? Float32Array : RasterCells;
}

/** Elevation has one raster at most. Where those of another layer overlap, the first counts. */
export function listRasters<Layer extends RasterLayer>(
  { db }: Project,
  layer: Layer,
): StoredRaster<Layer>[] {
  return db
    .prepare<[string], { id: number; layout: string; about: string }>(
      'SELECT id, layout, about FROM area_raster WHERE layer = ? AND NOT removed ORDER BY id',
    )
    .all(layer)
    .map(({ id, layout, about }) => ({
      id,
      layout: parseSaved<unknown>(LAYOUT_SCHEMAS[layer], layout) as LayoutOf<Layer>,
      about: parseSaved(aboutSchema, about),
    }));
}

/** Fills `cells` with the raster, or only with the chunks that hold `rows`. */
export function readCells<Into extends RasterCells>(
  { db }: Project,
  { id, layout }: StoredRaster<RasterLayer>,
  cells: Into,
  rows?: readonly number[],
): Into {
  const bytes = new Uint8Array(cells.buffer, cells.byteOffset, cells.byteLength);
  const rowBytes = bytes.length / layout.rows;
  const chunks = db
    .prepare<[number], [first: number, count: number]>(
      'SELECT first_row, row_count FROM area_raster_chunk WHERE raster_id = ?',
    )
    .raw()
    .all(id);
  if (sum(chunks, ([, count]) => count) !== layout.rows) {
    throw new Refusal('project.damaged');
  }
  const select = db.prepare<[number, number], Buffer>(
    'SELECT cells FROM area_raster_chunk WHERE raster_id = ? AND first_row = ?',
  );
  for (const [first, count] of chunks) {
    if (rows && !rows.some((row) => row >= first && row < first + count)) continue;
    bytes.set(select.pluck().get(id, first)!, first * rowBytes);
  }
  return cells;
}

/** With `keepsOld`, `showRasters` can bring back those that it replaces, until the next time. */
export function replaceRasters<Layer extends RasterLayer>(
  project: Project,
  layer: Layer,
  rasters: readonly NewRaster<Layer>[],
  keepsOld = false,
): void {
  const { db } = project;
  db.prepare('DELETE FROM area_raster WHERE layer = ? AND (removed OR NOT ?)').run(
    layer,
    Number(keepsOld),
  );
  db.prepare('UPDATE area_raster SET removed = ? WHERE layer = ?').run(REPLACED, layer);
  const insert = db.prepare('INSERT INTO area_raster (layer, layout, about) VALUES (?, ?, ?)');
  const insertChunk = db.prepare('INSERT INTO area_raster_chunk VALUES (?, ?, ?, ?)');
  for (const { layout, about, cells } of rasters) {
    const id = insert.run(layer, JSON.stringify(layout), JSON.stringify(about)).lastInsertRowid;
    const rowBytes = cells.byteLength / layout.rows;
    const chunkRows = Math.ceil(CHUNK_BYTES / rowBytes);
    for (let row = 0; row < layout.rows; row += chunkRows) {
      const count = Math.min(chunkRows, layout.rows - row);
      const chunk = Buffer.from(cells.buffer, cells.byteOffset + row * rowBytes, count * rowBytes);
      insertChunk.run(id, row, count, chunk);
    }
  }
  markAreaChanged(project);
}

/** Returns whether that changed anything. */
export function setRastersRemoved(project: Project, layer: RasterLayer, removed: boolean): boolean {
  const { changes } = project.db
    .prepare('UPDATE area_raster SET removed = :flag WHERE layer = :layer AND removed = 1 - :flag')
    .run({ layer, flag: Number(removed) });
  if (changes > 0) markAreaChanged(project);
  return changes > 0;
}

/** Makes these the layer's rasters, and sets the others aside. Returns false if one of them is gone. */
export function showRasters(project: Project, layer: RasterLayer, ids: readonly number[]): boolean {
  const { db } = project;
  const kept = db.prepare('SELECT id FROM area_raster WHERE layer = ?').pluck().all(layer);
  if (!ids.every((id) => kept.includes(id))) return false;
  const update = db.prepare('UPDATE area_raster SET removed = ? WHERE id = ?');
  for (const id of kept) update.run(ids.includes(id as number) ? 0 : REPLACED, id);
  markAreaChanged(project);
  return true;
}
