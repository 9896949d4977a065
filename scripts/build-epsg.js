// Writes resources/epsg.json from PROJ's copy of the EPSG dataset. It needs GDAL's tools:
//   node scripts/build-epsg.js PATH/TO/proj.db
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';

/** WGS 84, and systems within two metres of it: ETRS89, SIRGAS 2000, GDA94 and NZGD2000. */
const TARGETS = [4326, 4258, 4674, 4283, 4167];
const [TRANSLATION, POSITION_VECTOR, COORDINATE_FRAME] = [9603, 9606, 9607];
/** Mercator, Hotine, Laborde, Krovak, New Zealand Map Grid and cylindrical equal area. */
const AWKWARD_METHODS = [9804, 9805, 9812, 9815, 9813, 9819, 1041, 9811, 9835];
const ARC_SECONDS = (180 * 3600) / Math.PI;

const db = new Database(process.argv[2], { readonly: true });
const factor = (column) =>
  `(SELECT conv_factor FROM unit_of_measure WHERE auth_name = 'EPSG' AND code = ${column})`;

// A datum such as "NTF (Paris)" differs from its namesake only in the prime meridian.
const shiftsOf = db.prepare(`
  SELECT h.*, west_lon, south_lat, east_lon, north_lat,
    ${factor('translation_uom_code')} AS metres,
    ${factor('rotation_uom_code')} AS radians,
    ${factor('scale_difference_uom_code')} AS parts
  FROM helmert_transformation h
  JOIN geodetic_crs c ON c.auth_name = h.source_crs_auth_name AND c.code = h.source_crs_code
  JOIN geodetic_datum d ON d.auth_name = c.datum_auth_name AND d.code = c.datum_code
  JOIN usage u ON u.object_table_name = 'helmert_transformation'
    AND u.object_auth_name = h.auth_name AND u.object_code = h.code
  JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
  WHERE h.auth_name = 'EPSG' AND NOT h.deprecated AND h.target_crs_code IN (${TARGETS})
    AND h.method_code IN (${[TRANSLATION, POSITION_VECTOR, COORDINATE_FRAME]})
    AND (e.name NOT LIKE '%offshore%' OR e.name LIKE '%onshore%')
    AND (d.name = :name OR :name LIKE d.name || ' (%)')
  ORDER BY coalesce(h.accuracy, 999), h.code DESC`);

const codesOf = db.prepare(`
  SELECT code FROM geodetic_crs WHERE auth_name = 'EPSG' AND datum_code = :code
  UNION SELECT p.code FROM projected_crs p
  JOIN geodetic_crs c ON c.auth_name = p.geodetic_crs_auth_name AND c.code = p.geodetic_crs_code
  WHERE c.datum_auth_name = 'EPSG' AND c.datum_code = :code`);

const aliasesOf = db.prepare(`
  SELECT alt_name FROM alias_name
  WHERE table_name = :table AND auth_name = 'EPSG' AND code = :code`);

function helmert(row) {
  const values = [row.tx, row.ty, row.tz].map((value) => value * row.metres);
  if (row.method_code !== TRANSLATION) {
    const turn = row.radians * ARC_SECONDS * (row.method_code === COORDINATE_FRAME ? -1 : 1);
    values.push(row.rx * turn, row.ry * turn, row.rz * turn);
    values.push(row.scale_difference * row.parts * 1e6);
  }
  return values.map((value) => Number(value.toFixed(6))).join();
}

const datums = db
  .prepare(`SELECT code, name FROM geodetic_datum WHERE auth_name = 'EPSG' ORDER BY code`)
  .all()
  .map(({ code, name }) => ({
    code: Number(code),
    names: [...new Set([name, ...aliasesOf.pluck().all({ table: 'geodetic_datum', code })])],
    systems: codesOf.pluck().all({ code }).map(Number),
    shifts: shiftsOf.all({ name }).map((row) => ({
      towgs84: helmert(row),
      bounds: [row.west_lon, row.south_lat, row.east_lon, row.north_lat],
    })),
  }))
  // Datums that follow WGS 84 to within a few metres need no shift.
  .filter(({ shifts }) => shifts.some(({ towgs84 }) => Math.hypot(...towgs84.split(',')) > 5));

function projString(code) {
  const text = execFileSync('gdalsrsinfo', ['-o', 'proj4', `EPSG:${code}`], { encoding: 'utf8' });
  return text.trim().replace(' +no_defs', '');
}

const definitions = db
  .prepare(
    `SELECT p.code FROM projected_crs p
     JOIN conversion c ON c.auth_name = p.conversion_auth_name AND c.code = p.conversion_code
     WHERE p.auth_name = 'EPSG' AND NOT p.deprecated AND c.method_code IN (${AWKWARD_METHODS})
     ORDER BY p.code`,
  )
  .pluck()
  .all()
  .map((code) => ({
    code: Number(code),
    names: aliasesOf
      .pluck()
      .all({ table: 'projected_crs', code })
      .filter((name) => !name.includes(' ')),
    proj: projString(code),
  }));

const version = db.prepare(`SELECT value FROM metadata WHERE key = 'EPSG.VERSION'`).pluck().get();
const source = `Extracted from the EPSG Geodetic Parameter Dataset ${version}, owned by IOGP`;
const list = (items) => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
writeFileSync(
  'resources/epsg.json',
  `{"source":"${source}","datums":${list(datums)},"definitions":${list(definitions)}}\n`,
);
