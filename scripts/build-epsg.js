// Writes resources/epsg.json from PROJ's copy of the EPSG dataset. It needs GDAL's tools:
//   node scripts/build-epsg.js PATH/TO/proj.db
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';

/** WGS 84, and systems within two metres of it: ETRS89, SIRGAS 2000, GDA94 and NZGD2000. */
const TARGETS = [4326, 4258, 4674, 4283, 4167];
/** Shifts, shifts with a turn, and those that turn the other way, about the centre or a point. */
const METHODS = {
  translation: [9603],
  positionVector: [9606, 1063],
  coordinateFrame: [9607, 9636],
};
const [GREENWICH, GRADS, CASSINI, UNKNOWN_ACCURACY] = [8901, 9105, 9806, 999];
/** Mercator, Hotine, Laborde, Krovak, New Zealand Map Grid and cylindrical equal area. */
const AWKWARD_METHODS = [9804, 9805, 9812, 9815, 9813, 9819, 1041, 9811, 9835];
/** The metre and the two common feet. The key converter has some of the other units wrong. */
const COMMON_UNITS = [9001, 9002, 9003];
const METRES_PER_ARC_SECOND = 31;
const ARC_SECONDS = (180 * 3600) / Math.PI;

const db = new Database(process.argv[2], { readonly: true });
const factor = (column) =>
  `(SELECT conv_factor FROM unit_of_measure WHERE auth_name = 'EPSG' AND code = ${column})`;

// A datum such as "NTF (Paris)" differs from its namesake only in the prime meridian. One such as
// "NAD27 (CGQ77)" is a later adjustment, for which its namesake's shift is better than none.
const shiftsOf = db.prepare(`
  SELECT h.*, h.source_crs_code IN (${TARGETS}) AS isReversed, d.name AS datum,
    west_lon, south_lat, east_lon, north_lat,
    ${factor('translation_uom_code')} AS metres,
    ${factor('rotation_uom_code')} AS radians,
    ${factor('scale_difference_uom_code')} AS parts
  FROM helmert_transformation h
  JOIN geodetic_crs c ON c.auth_name = 'EPSG' AND c.code =
    iif(h.target_crs_code IN (${TARGETS}), h.source_crs_code, h.target_crs_code)
  JOIN geodetic_datum d ON d.auth_name = c.datum_auth_name AND d.code = c.datum_code
  JOIN usage u ON u.object_table_name = 'helmert_transformation'
    AND u.object_auth_name = h.auth_name AND u.object_code = h.code
  JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
  WHERE h.auth_name = 'EPSG' AND NOT h.deprecated
    AND (h.target_crs_code IN (${TARGETS})) != (h.source_crs_code IN (${TARGETS}))
    AND h.method_code IN (${Object.values(METHODS).flat()})
    AND (e.name NOT LIKE '%offshore%' OR e.name LIKE '%onshore%')
    AND (d.name = :name OR :name LIKE d.name || ' (%)')
  ORDER BY coalesce(h.accuracy, ${UNKNOWN_ACCURACY}), h.code DESC`);

const codesOf = db.prepare(`
  SELECT code FROM geodetic_crs WHERE auth_name = 'EPSG' AND datum_code = :code
  UNION SELECT p.code FROM projected_crs p
  JOIN geodetic_crs c ON c.auth_name = p.geodetic_crs_auth_name AND c.code = p.geodetic_crs_code
  WHERE c.datum_auth_name = 'EPSG' AND c.datum_code = :code`);

const aliasesOf = db.prepare(`
  SELECT alt_name FROM alias_name
  WHERE table_name = :table AND auth_name = 'EPSG' AND code = :code`);

/** A turn about another point is one about the Earth's centre, and a further shift. */
function shiftOfPivot({ px, py, pz }, [rx, ry, rz], scale) {
  const turned = [ry * pz - rz * py, rz * px - rx * pz, rx * py - ry * px];
  return [px, py, pz].map((metres, axis) => -scale * metres - turned[axis]);
}

function helmert(row) {
  let values = [row.tx, row.ty, row.tz].map((value) => value * row.metres);
  if (!METHODS.translation.includes(row.method_code)) {
    const sense = METHODS.coordinateFrame.includes(row.method_code) ? -1 : 1;
    const turns = [row.rx, row.ry, row.rz].map((value) => sense * value * row.radians);
    const scale = row.scale_difference * row.parts;
    const further = shiftOfPivot(row, turns, scale);
    const moves = values.map((metres, axis) => metres + further[axis]);
    values = [...moves, ...turns.map((radians) => radians * ARC_SECONDS), scale * 1e6];
  }
  return values.map((value) => Number((row.isReversed ? -value : value).toFixed(6))).join();
}

function accuracyOf({ accuracy }, isBorrowed) {
  return isBorrowed || accuracy === null || accuracy === UNKNOWN_ACCURACY ? undefined : accuracy;
}

/** A turn moves the ground too: that of WGS 72 by up to 17 m. */
function sizeInMetres(towgs84) {
  const [x, y, z, ...turns] = towgs84.split(',').slice(0, 6);
  return Math.hypot(x, y, z, ...turns.map((seconds) => seconds * METRES_PER_ARC_SECOND));
}

const datums = db
  .prepare(
    `SELECT code, name, prime_meridian_code AS meridian FROM geodetic_datum
     WHERE auth_name = 'EPSG' ORDER BY code`,
  )
  .all()
  .map(({ code, name, meridian }) => ({
    code: Number(code),
    names: [...new Set([name, ...aliasesOf.pluck().all({ table: 'geodetic_datum', code })])],
    systems: codesOf.pluck().all({ code }).map(Number),
    shifts: shiftsOf.all({ name }).map((row) => ({
      towgs84: helmert(row),
      bounds: [row.west_lon, row.south_lat, row.east_lon, row.north_lat],
      accuracyMetres: accuracyOf(row, row.datum !== name && Number(meridian) === GREENWICH),
    })),
  }))
  // Datums that follow WGS 84 to within a few metres need no shift.
  .filter(({ shifts }) => shifts.some(({ towgs84 }) => sizeInMetres(towgs84) > 5));

function projString(code) {
  const text = execFileSync('gdalsrsinfo', ['-o', 'proj4', `EPSG:${code}`], { encoding: 'utf8' });
  return text.trim().replace(' +no_defs', '');
}

const definitions = db
  .prepare(
    `SELECT p.code, p.name, c.method_code AS method, a.orientation FROM projected_crs p
     JOIN conversion c ON c.auth_name = p.conversion_auth_name AND c.code = p.conversion_code
     JOIN axis a ON a.coordinate_system_auth_name = p.coordinate_system_auth_name
       AND a.coordinate_system_code = p.coordinate_system_code AND a.coordinate_system_order = 1
     JOIN geodetic_crs g ON g.auth_name = p.geodetic_crs_auth_name AND g.code = p.geodetic_crs_code
     JOIN geodetic_datum d ON d.auth_name = g.datum_auth_name AND d.code = g.datum_code
     WHERE p.auth_name = 'EPSG' AND (c.method_code IN (${AWKWARD_METHODS})
       OR a.uom_code NOT IN (${COMMON_UNITS})
       OR (c.method_code = ${CASSINI} AND d.prime_meridian_code != ${GREENWICH}))
     ORDER BY p.deprecated, p.code`,
  )
  .all()
  .map(({ code, name, method, orientation }) => {
    // PROJ's string leaves out that Austria's old Cassini grids count south and west.
    const axes = Number(method) === CASSINI && orientation === 'south' ? ' +axis=swu' : '';
    const aliases = aliasesOf.pluck().all({ table: 'projected_crs', code });
    // A WKT states its unit, so only the other faults need it to be known by name.
    const isNamed = AWKWARD_METHODS.includes(Number(method)) || axes;
    return {
      code: Number(code),
      names: isNamed ? [name, ...aliases.filter((alias) => !alias.includes(' '))] : [],
      proj: projString(code) + axes,
    };
  });

const inGrads = db
  .prepare(
    `SELECT DISTINCT c.code FROM geodetic_crs c
     JOIN axis a ON a.coordinate_system_auth_name = c.coordinate_system_auth_name
       AND a.coordinate_system_code = c.coordinate_system_code
     WHERE c.auth_name = 'EPSG' AND a.uom_code = ${GRADS} ORDER BY c.code`,
  )
  .pluck()
  .all();

const byCode = (select) => JSON.stringify(Object.fromEntries(db.prepare(select).raw().all()));
const horizontals = byCode(
  `SELECT code, horiz_crs_code FROM compound_crs WHERE auth_name = 'EPSG'`,
);
const units = byCode(
  `SELECT code, conv_factor FROM unit_of_measure WHERE auth_name = 'EPSG' AND type = 'length'`,
);

const version = db.prepare(`SELECT value FROM metadata WHERE key = 'EPSG.VERSION'`).pluck().get();
const source = `Extracted from the EPSG Geodetic Parameter Dataset ${version}, owned by IOGP`;
const list = (items) => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
writeFileSync(
  'resources/epsg.json',
  `{"source":"${source}","inGrads":[${inGrads}],"horizontals":${horizontals},"units":${units},"datums":${list(datums)},"definitions":${list(definitions)}}\n`,
);
