import { cellsPassed, type Offset, TILE } from '../lattice.ts';
import { UNREACHED } from '../pace.ts';
import { GROUND } from '../tiles.ts';
import {
  BACK,
  FORWARD,
  groundAt,
  pointAtGround,
  pointAtPrices,
  priceAt,
  RUNS,
  SCRATCH,
  THERE,
} from './scratch.ts';
import { eachVector, get, int, ints, joined, lanes, set, update } from './text.ts';

/** The price of a closed move is this one bit, which puts its end out of reach. */
const BARRED_BIT = Math.log2(UNREACHED + 1);

/**
 * `$priceRow` prices the moves from one row of the tile, as `LatticeMoves.ticks` does. `tables` is
 * where each move's paces start.
 */
export function priceRow(tables: readonly number[]): string {
  return `(func $priceRow (param $row i32)
    (local $ground i32) (local $prices i32) (local $end i32) (local $one v128) (local $barred v128)
    (local $level v128) (local $factor v128) (local $closed v128) (local $places v128)
    (local $left v128) (local $right v128) (local $parts v128) (local $extra v128)
    ${set('$one', ints(1))}
    ${set('$barred', ints(2 ** BARRED_BIT))}
    ${pointAtGround} ${pointAtPrices}
    ${set('$end', `(i32.add ${get('$prices')} ${int(4 * TILE)})`)}
    (loop $vectors
      ${set('$level', read(GROUND.levels, [0, 0]))}
      ${set('$factor', read(GROUND.factors, [0, 0]))}
      ${set('$closed', read(GROUND.closed, [0, 0]))}
      ${FORWARD.map((end, move) => priceMove(end, move, tables[move]!)).join('')}
      ${update('$ground', 'i32.add', int(8))}
      ${update('$prices', 'i32.add', int(16))}
      (br_if $vectors (i32.ne ${get('$prices')} ${get('$end')})))
    ${pointAtPrices}
    ${[THERE, BACK].map((way) => priceRun(2, way) + priceRun(4, way)).join('')})`;
}

const read = (field: number, [east, south]: Offset): string =>
  `(v128.load16x4_u ${groundAt(field, east, south)})`;

/** A move that leaves the tile is priced from whatever lies there, and must not overflow a sum. */
const capped = (ticks: string): string => `(i32x4.min_u ${ticks} ${get('$barred')})`;

/** Vectors cannot gather, so each cell's pair of paces is fetched on its own. */
function priceMove(end: Offset, move: number, table: number): string {
  const rises = `(i16x8.sub ${read(GROUND.levels, end)} ${get('$level')})`;
  const offset = `offset=${SCRATCH.paces + 4 * table}`;
  const place = (lane: number): string => `(i32x4.extract_lane ${lane} ${get('$places')})`;
  const twoPairs = (lane: number): string =>
    `(v128.load64_lane ${offset} 1 ${place(lane + 1)} (v128.load64_zero ${offset} ${place(lane)}))`;
  const factors = [end, ...cellsPassed(end)].map((cell) => read(GROUND.factors, cell));
  const barred = `(v128.and (i32x4.shl ${get('$closed')} ${int(BARRED_BIT - move)}) ${get('$barred')})`;

  function store(way: number): string {
    const paces = lanes([way, way + 2, way + 4, way + 6], get('$left'), get('$right'));
    const ticks = `(i32x4.relaxed_trunc_f32x4_s (f32x4.mul ${paces} ${get('$parts')}))`;
    return `(v128.store ${priceAt(move, way, 0)} ${capped(`(i32x4.add ${ticks} ${get('$extra')})`)})`;
  }
  return `
    ${set('$places', `(i32x4.shl ${rises} ${int(3)})`)}
    ${set('$left', twoPairs(0))}
    ${set('$right', twoPairs(2))}
    ${set('$parts', `(f32x4.convert_i32x4_s ${joined('i32x4.add', [get('$factor'), ...factors])})`)}
    ${set('$extra', `(v128.or ${get('$one')} ${barred})`)}
    ${store(THERE)} ${store(BACK)}`;
}

function priceRun(length: 2 | 4, way: number): string {
  const half = length === 2 ? 1 : 2;
  return eachVector((column) => {
    const halves = [column, column + half].map(
      (east) => `(v128.load ${priceAt(RUNS[half], way, east)})`,
    );
    return `(v128.store ${priceAt(RUNS[length], way, column)} ${capped(joined('i32x4.add', halves))})`;
  });
}
