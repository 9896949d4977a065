import type { Geometry, Position } from 'geojson';
import { alongArcs } from './arcs.ts';

const [POINT, LINE, POLYGON, CIRCULAR_STRING, COMPOUND_CURVE, CURVE_POLYGON] = [1, 2, 3, 8, 9, 10];
const TRIANGLE = 17;
/** The "Multi" forms, those of curves and surfaces, a plain collection, and two kinds of mesh. */
const COLLECTIONS = [4, 5, 6, 7, 11, 12, 15, 16];
/** PostGIS and older GDAL mark heights, measures and a system's code in the highest bits. */
const [HAS_Z, HAS_M, HAS_SRID, TYPE_BITS] = [0x80000000, 0x40000000, 0x20000000, 0x1fffffff];
/** In one geometry. Each arc may become 90 points. */
const MOST_ARC_POINTS = 20_000;

/** Reads well-known binary in two dimensions, and curves as lines. Throws if it is damaged. */
export function parseWkb(bytes: Uint8Array): Geometry {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let offset = 0;
  let littleEndian = true;
  let dimensions = 2;
  let arcPoints = 0;

  function integer(): number {
    offset += 4;
    return view.getUint32(offset - 4, littleEndian);
  }

  function position(): Position {
    const start = offset;
    offset += 8 * dimensions;
    return [view.getFloat64(start, littleEndian), view.getFloat64(start + 8, littleEndian)];
  }

  /** Grows item by item, so a false count runs off the end of the bytes and not out of memory. */
  function list<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = integer(); left > 0; left--) items.push(item());
    return items;
  }

  function arcs(): Position[] {
    const points = list(position);
    arcPoints += points.length;
    if (arcPoints > MOST_ARC_POINTS) throw new RangeError('too many arcs');
    return alongArcs(points);
  }

  function curve(): Position[] {
    const part = geometry();
    if (part.type !== 'LineString') throw new RangeError(`a ${part.type} in place of a curve`);
    return part.coordinates;
  }

  function geometry(): Geometry {
    littleEndian = view.getUint8(offset++) === 1;
    const flagged = integer();
    if (flagged & HAS_SRID) integer();
    const code = flagged & TYPE_BITS;
    // The thousands say whether heights, measures or both follow each position.
    const more = [0, 1, 1, 2][Math.floor(code / 1000)];
    dimensions = 2 + (more || [HAS_Z, HAS_M].filter((flag) => flagged & flag).length);
    const kind = more === undefined ? NaN : code % 1000;
    switch (kind) {
      case POINT:
        return { type: 'Point', coordinates: position() };
      case LINE:
        return { type: 'LineString', coordinates: list(position) };
      case CIRCULAR_STRING:
        return { type: 'LineString', coordinates: arcs() };
      case COMPOUND_CURVE:
        return { type: 'LineString', coordinates: list(curve).flat() };
      case POLYGON:
      case TRIANGLE:
        return { type: 'Polygon', coordinates: list(() => list(position)) };
      case CURVE_POLYGON:
        return { type: 'Polygon', coordinates: list(curve) };
      default:
        if (!COLLECTIONS.includes(kind)) throw new RangeError(`no geometry has the type ${code}`);
        return { type: 'GeometryCollection', geometries: list(geometry) };
    }
  }

  return asMulti(geometry());
}

/** Parts of one type are given as that type's "Multi" form, as the other formats give them. */
function asMulti(geometry: Geometry): Geometry {
  if (geometry.type !== 'GeometryCollection') return geometry;
  const { geometries } = geometry;
  const type = geometries[0]?.type;
  if (!type || type === 'GeometryCollection' || geometries.some((part) => part.type !== type)) {
    return geometry;
  }
  const coordinates = geometries.map((part) => 'coordinates' in part && part.coordinates);
  return { type: `Multi${type}`, coordinates } as Geometry;
}
