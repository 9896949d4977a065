import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { scratchFolder } from '../support/scratch.ts';

export const doubles = (values: number[]) => Buffer.from(Float64Array.from(values).buffer);
export const integers = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const bigEndian = (...values: number[]) => integers(...values).swap32();

/** Writes the files into one folder, and gives the path of the first. */
export function together(files: Record<string, string | Uint8Array>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return join(folder, Object.keys(files)[0]!);
}

export const pointShape = (x: number, y: number) => Buffer.concat([integers(1), doubles([x, y])]);

/** A polyline (3) or a polygon (5). */
export function partsShape(type: number, ...parts: number[][][]) {
  const starts = parts.map((_, at) => parts.slice(0, at).flat().length);
  const counts = integers(parts.length, parts.flat().length, ...starts);
  return Buffer.concat([integers(type), doubles([0, 0, 0, 0]), counts, doubles(parts.flat(2))]);
}

/** `indexed` are the shapes that the index points to, in its order. */
export function shpAndShx(shapes: Buffer[], indexed = shapes.map((_, at) => at)) {
  const withHeader = (body: Buffer[]) => {
    const file = Buffer.concat([Buffer.alloc(100), ...body]);
    file.writeInt32BE(9994);
    file.writeInt32BE(file.length / 2, 24);
    file.writeInt32LE(shapes[0]!.readInt32LE(), 32);
    return file;
  };
  const records = shapes.map((shape, at) =>
    Buffer.concat([bigEndian(at + 1, shape.length / 2), shape]),
  );
  const entries = indexed.map((at) =>
    bigEndian(50 + Buffer.concat(records.slice(0, at)).length / 2, shapes[at]!.length / 2),
  );
  return { 'a.shp': withHeader(records), 'a.shx': withHeader(entries) };
}

/** `types` is by the name of each field. A row starts with `*` if it is deleted, or else a space. */
export function dbf(types: Record<string, string>, rows: string[][], padding = 0) {
  const WIDTH = 20;
  const fields = Object.entries(types).map(([name, type]) =>
    `${name.padEnd(11, '\0')}${type}\0\0\0\0${String.fromCharCode(WIDTH)}`.padEnd(32, '\0'),
  );
  const header = `${'\x03'.padEnd(32, '\0')}${fields.join('')}\r${'\0'.repeat(padding)}`;
  const body = rows.map(
    ([mark, ...cells]) => mark + cells.map((cell) => cell.padEnd(WIDTH)).join(''),
  );
  const file = Buffer.from(header + body.join(''), 'latin1');
  file.writeUInt32LE(rows.length, 4);
  file.writeUInt16LE(header.length, 8);
  file.writeUInt16LE(1 + WIDTH * fields.length, 10);
  return file;
}

/** Well-known binary: a type, a count, and then points or other geometries. */
export function wkb(type: number, items: number[][] | Buffer[]) {
  const body = items.map((item) => (Array.isArray(item) ? doubles(item) : item));
  return Buffer.concat([Buffer.of(1), integers(type, items.length), ...body]);
}

/** One table in WGS84, and any further SQL. */
export function geoPackageOf(geometries: Uint8Array[], more = '') {
  const db = new Database(':memory:');
  db.exec(`PRAGMA page_size = 512;
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
    INSERT INTO gpkg_spatial_ref_sys VALUES (1, 'EPSG', 4326, '');
    INSERT INTO gpkg_geometry_columns VALUES ('paths', 'SHAPE', 1);
    CREATE TABLE paths (shape); ${more}`);
  for (const geometry of geometries) {
    const blob = Buffer.concat([Buffer.from('GP\0\x01'), integers(1), geometry]);
    db.prepare('INSERT INTO paths VALUES (?)').run(blob);
  }
  const bytes = db.serialize();
  db.close();
  return bytes;
}

export function gpxTrack(points: (number | string)[][]) {
  const tags = points.map(([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"/>`);
  return `<gpx><trk><name>East bank</name><trkseg>${tags.join('\n')}</trkseg></trk></gpx>`;
}

export const kmlOf = (geometry: string) => `<kml><Placemark>${geometry}</Placemark></kml>`;

export const kmlTrack = (coords: string[]) =>
  kmlOf(`<gx:Track>${coords.map((text) => `<gx:coord>${text}</gx:coord>`).join('')}</gx:Track>`);
