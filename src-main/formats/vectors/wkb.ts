import type { Geometry, Position } from 'geojson';

/** Reads ISO well-known binary, in two dimensions. Null for curves and surfaces. */
export function parseWkb(bytes: Uint8Array): Geometry | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let offset = 0;
  let littleEndian = true;
  let dimensions = 2;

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

  function geometry(): Geometry | null {
    littleEndian = view.getUint8(offset++) === 1;
    const code = integer();
    // The thousands say whether heights, measures or both follow each position.
    dimensions = [2, 3, 3, 4][Math.floor(code / 1000)] ?? NaN;
    const kind = code % 1000;
    if (kind === 1) return { type: 'Point', coordinates: position() };
    if (kind === 2) return { type: 'LineString', coordinates: list(position) };
    if (kind === 3) return { type: 'Polygon', coordinates: list(() => list(position)) };
    if (kind > 7) return null;
    return { type: 'GeometryCollection', geometries: list(() => geometry()!) };
  }

  const parsed = geometry();
  return parsed && asMulti(parsed);
}

/** Parts of one type are given as that type's "Multi" form, as the other formats give them. */
function asMulti(geometry: Geometry): Geometry {
  if (geometry.type !== 'GeometryCollection') return geometry;
  const { geometries } = geometry;
  const type = geometries[0]?.type;
  if (type === 'GeometryCollection' || geometries.some((part) => part?.type !== type)) {
    return geometry;
  }
  const coordinates = geometries.map((part) => 'coordinates' in part && part.coordinates);
  return { type: `Multi${type}`, coordinates } as Geometry;
}
