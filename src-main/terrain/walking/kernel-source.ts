import { cellsPassed, MOVES, TILE } from './lattice.ts';
import { UNREACHED } from './pace.ts';
import { GROUND } from './tiles.ts';

/** A vector holds four cells. These are where each of a row's starts. */
const VECTORS = Array.from({ length: TILE / 4 }, (_, vector) => 4 * vector);

/** The first half of the moves: the one to the east, and seven that go south. */
const FORWARD = MOVES.slice(0, MOVES.length / 2);

/** Each of those has its prices, and so have two and four moves to the east in a row. */
const RUNS = { 1: 0, 2: FORWARD.length, 4: FORWARD.length + 1 };
const [THERE, BACK] = [0, 1];

/** The tile in hand has a rim of unreached cells, so that no move from outside it improves one. */
const ROW_BYTES = 4 * (TILE + 4);
const PRICE_ROW_BYTES = 2 * (FORWARD.length + 2) * 4 * TILE;

function layOutScratch(): Record<'improved' | 'ground' | 'prices' | 'paces', number> {
  const improved = 64 * Math.ceil(((TILE + 5) * ROW_BYTES) / 64);
  const ground = improved + 4 * TILE * TILE;
  const prices = ground + GROUND.bytes;
  return { improved, ground, prices, paces: prices + (TILE + 4) * PRICE_ROW_BYTES };
}

/** Where each array starts in the kernel's memory, in bytes. The ticks of the tile in hand are first. */
export const SCRATCH = layOutScratch();

/**
 * The inner loops of the search in WebAssembly text, four cells at a time. `tables` is where each
 * move's paces start. kernel.ts says what the exported functions do.
 */
export function kernelSource(tables: readonly number[]): string {
  return `(module
    (import "search" "memory" (memory 1))
    ${priceRow(tables)}
    ${pullRow('$fromAbove', THERE)}
    ${pullRow('$fromBelow', BACK)}
    ${relax()}
    ${clear()})`;
}

const int = (value: number): string => `(i32.const ${value})`;
const ints = (value: number): string => `(v128.const i32x4 ${value} ${value} ${value} ${value})`;
const get = (local: string): string => `(local.get ${local})`;
const set = (local: string, value: string): string => `(local.set ${local} ${value})`;
const update = (local: string, operation: string, by: string): string =>
  set(local, `(${operation} ${get(local)} ${by})`);
const rowTimes = (bytes: number): string => `(i32.mul ${get('$row')} ${int(bytes)})`;
const eachVector = (write: (column: number) => string): string => VECTORS.map(write).join('\n');

/** Picks four of the eight lanes of two vectors. */
function lanes(picked: number[], first: string, second: string): string {
  const bytes = picked.flatMap((lane) => [0, 1, 2, 3].map((byte) => 4 * lane + byte));
  return `(i8x16.shuffle ${bytes.join(' ')} ${first} ${second})`;
}

/** The ticks of the tile in hand, counted from the row that `$ticks` points to. */
const ticksAt = (east: number, south = 0): string =>
  `offset=${16 + (2 + south) * ROW_BYTES + 4 * east} ${get('$ticks')}`;

/** A move's two prices lie at the cell that it leaves, counted from the row of `$prices`. */
const priceAt = (move: number, way: number, east: number, south = 0): string =>
  `offset=${SCRATCH.prices + (2 + south) * PRICE_ROW_BYTES + 4 * ((2 * move + way) * TILE + east)}
   ${get('$prices')}`;

/** Prices the moves from one row, as `LatticeMoves.ticks` does. A closed one is out of reach. */
function priceRow(tables: readonly number[]): string {
  const read = (field: number, [east, south]: readonly [number, number]): string =>
    `(v128.load16x4_u offset=${SCRATCH.ground + field + south * GROUND.rowBytes + 2 * east} ${get('$ground')})`;
  // A move that leaves the tile is priced from whatever lies there, and must not overflow a sum.
  const capped = (ticks: string): string => `(i32x4.min_u ${ticks} ${get('$barred')})`;

  function price(end: (typeof MOVES)[number], move: number): string {
    const table = `offset=${SCRATCH.paces + 4 * tables[move]!}`;
    const place = (lane: number): string => `(i32x4.extract_lane ${lane} ${get('$rises')})`;
    const twoPairs = (lane: number): string =>
      `(v128.load64_lane ${table} 1 ${place(lane + 1)} (v128.load64_zero ${table} ${place(lane)}))`;
    const [near, far] = cellsPassed(end).map((cell) => read(GROUND.factors, cell));
    const store = (way: number): string => {
      const paces = lanes([way, way + 2, way + 4, way + 6], get('$left'), get('$right'));
      const ticks = `(i32x4.add ${get('$extra')}
        (i32x4.relaxed_trunc_f32x4_s (f32x4.mul ${paces} ${get('$parts')})))`;
      return `(v128.store ${priceAt(move, way, 0)} ${capped(ticks)})`;
    };
    return `
      ${set('$rises', `(i32x4.shl (i16x8.sub ${read(GROUND.levels, end)} ${get('$level')}) ${int(3)})`)}
      ${set('$left', twoPairs(0))}
      ${set('$right', twoPairs(2))}
      ${set(
        '$parts',
        `(f32x4.convert_i32x4_s (i32x4.add
        (i32x4.add ${get('$factor')} ${read(GROUND.factors, end)}) (i32x4.add ${near} ${far})))`,
      )}
      ${set(
        '$extra',
        `(v128.or ${get('$one')}
        (v128.and (i32x4.shl ${get('$closed')} ${int(30 - move)}) ${get('$barred')}))`,
      )}
      ${store(THERE)} ${store(BACK)}`;
  }

  const doubled = (cells: 1 | 2, into: number, way: number): string =>
    eachVector((column) => {
      const half = (east: number): string => `(v128.load ${priceAt(RUNS[cells], way, east)})`;
      const both = `(i32x4.add ${half(column)} ${half(column + cells)})`;
      return `(v128.store ${priceAt(into, way, column)} ${capped(both)})`;
    });
  return `(func $priceRow (param $row i32)
    (local $ground i32) (local $prices i32) (local $end i32) (local $one v128) (local $barred v128)
    (local $level v128) (local $factor v128) (local $closed v128)
    (local $rises v128) (local $left v128) (local $right v128) (local $parts v128) (local $extra v128)
    ${set('$one', ints(1))}
    ${set('$barred', ints(UNREACHED + 1))}
    ${set('$ground', rowTimes(GROUND.rowBytes))}
    ${set('$prices', rowTimes(PRICE_ROW_BYTES))}
    ${set('$end', `(i32.add ${get('$prices')} ${int(4 * TILE)})`)}
    (loop $vectors
      ${set('$level', read(GROUND.levels, [0, 0]))}
      ${set('$factor', read(GROUND.factors, [0, 0]))}
      ${set('$closed', read(GROUND.closed, [0, 0]))}
      ${FORWARD.map(price).join('')}
      ${update('$ground', 'i32.add', int(8))}
      ${update('$prices', 'i32.add', int(16))}
      (br_if $vectors (i32.ne ${get('$prices')} ${get('$end')})))
    ${set('$prices', rowTimes(PRICE_ROW_BYTES))}
    ${doubled(1, RUNS[2], THERE)} ${doubled(1, RUNS[2], BACK)}
    ${doubled(2, RUNS[4], THERE)} ${doubled(2, RUNS[4], BACK)})`;
}

const cells = (column: number): string => `$cells${column}`;

/**
 * Improves a row by the seven moves from the two rows above or below it, and then along itself.
 * Returns whether it changed. `$isNew` is set if it has improved from outside the tile.
 */
function pullRow(name: string, way: number): string {
  const arrival = (column: number, [east, south]: (typeof MOVES)[number], move: number): string =>
    way === THERE
      ? `(i32x4.add (v128.load ${ticksAt(column - east, -south)})
          (v128.load ${priceAt(move, way, column - east, -south)}))`
      : `(i32x4.add (v128.load ${ticksAt(column + east, south)})
          (v128.load ${priceAt(move, way, column)}))`;
  const least = (all: string[]): string =>
    all.length === 1
      ? all[0]!
      : `(i32x4.min_u ${least(all.slice(0, all.length >> 1))} ${least(all.slice(all.length >> 1))})`;
  const held = (column: number): string => `(v128.load ${ticksAt(column)})`;
  const pulled = (column: number): string =>
    least([held(column), ...FORWARD.map((end, move) => arrival(column, end, move)).slice(1)]);
  const hasChanged = `(v128.any_true ${VECTORS.map(
    (column) => `(v128.xor ${get(cells(column))} ${held(column)})`,
  ).reduce((some, more) => `(v128.or ${some} ${more})`)})`;

  return `(func ${name} (param $row i32) (param $isNew i32) (result i32)
    (local $ticks i32) (local $prices i32) ${eachVector((column) => `(local ${cells(column)} v128)`)}
    ${set('$ticks', rowTimes(ROW_BYTES))}
    ${set('$prices', rowTimes(PRICE_ROW_BYTES))}
    ${eachVector((column) => set(cells(column), pulled(column)))}
    (if (i32.eqz (i32.or ${get('$isNew')} ${hasChanged})) (then (return ${int(0)})))
    ${alongRow(THERE)} ${alongRow(BACK)}
    ${hasChanged}
    ${eachVector((column) => `(v128.store ${ticksAt(column)} ${get(cells(column))})`)})`;
}

/**
 * Each cell of a row depends on the last, which would leave three lanes idle. But any walk along it
 * is at most one run of a cell, one of two cells, and then runs of a whole vector.
 */
function alongRow(way: number): string {
  const vector = (column: number): string =>
    VECTORS.includes(column) ? get(cells(column)) : ints(UNREACHED);
  const from = (column: number): string => {
    const first = column & ~3;
    const picked = [0, 1, 2, 3].map((lane) => column - first + lane);
    return first === column ? vector(first) : lanes(picked, vector(first), vector(first + 4));
  };
  const run = (length: keyof typeof RUNS, column: number): string => {
    const start = way === THERE ? column - length : column + length;
    const price = `(v128.load ${priceAt(RUNS[length], way, Math.min(start, column))})`;
    return update(cells(column), 'i32x4.min_u', `(i32x4.add ${from(start)} ${price})`);
  };
  const onward = way === THERE ? VECTORS : VECTORS.toReversed();
  return [
    ...onward.toReversed().map((column) => run(1, column)),
    ...onward.toReversed().map((column) => run(2, column)),
    ...onward.slice(1).map((column) => run(4, column)),
  ].join('\n');
}

/** Runs `body` for each `$row` of a set until it is empty, from the top or from the bottom. */
function drain(rows: string, body: string, first: 'top' | 'bottom' = 'top'): string {
  const row =
    first === 'top' ? `(i32.ctz ${get(rows)})` : `(i32.sub ${int(31)} (i32.clz ${get(rows)}))`;
  return `(if ${get(rows)} (then (loop $rows
    ${set('$row', row)}
    ${set('$bit', `(i32.shl ${int(1)} ${get('$row')})`)}
    ${update(rows, 'i32.xor', get('$bit'))}
    ${body}
    (br_if $rows ${get(rows)}))))`;
}

const pointAtRow = set(
  '$at',
  `(i32.add ${get('$costs')} (i32.mul ${get('$row')} ${get('$stride')}))`,
);
const costsAt = (column: number): string => `offset=${4 * column} ${get('$at')}`;

/** Sweeps down and up over the rows beside one that has changed, and prices only those. */
function relax(): string {
  const near = (shift: string, rows: string): string =>
    `(i32.or (${shift} ${get(rows)} ${int(1)}) (${shift} ${get(rows)} ${int(2)}))`;
  const passOn = (rows: string): string => `
    ${update('$down', 'i32.or', near('i32.shl', rows))}
    ${update('$up', 'i32.or', near('i32.shr_u', rows))}`;
  const pull = (name: string, needed: string): string => `
    ${set('$wanted', `(i32.and ${get('$unpriced')} ${needed})`)}
    ${update('$unpriced', 'i32.xor', get('$wanted'))}
    (if ${get('$wanted')} (then (loop $price
      (call $priceRow (i32.ctz ${get('$wanted')}))
      ${update('$wanted', 'i32.and', `(i32.sub ${get('$wanted')} ${int(1)})`)}
      (br_if $price ${get('$wanted')}))))
    (if (call ${name} ${get('$row')} (i32.and ${get('$new')} ${get('$bit')})) (then
      ${update('$changed', 'i32.or', get('$bit'))}
      ${passOn('$bit')}))
    ${update('$new', 'i32.and', `(i32.xor ${get('$bit')} ${int(-1)})`)}`;

  const copyIn = eachVector(
    (column) => `(v128.store ${ticksAt(column)} (v128.load ${costsAt(column)}))`,
  );
  const copyOut = eachVector(
    (column) => `
      ${set('$cells', `(v128.load ${ticksAt(column)})`)}
      (v128.store offset=${SCRATCH.improved + 4 * column} ${rowTimes(4 * TILE)}
        (v128.or ${get('$cells')}
          (v128.and ${ints(UNREACHED)} (i32x4.eq ${get('$cells')} (v128.load ${costsAt(column)})))))
      (v128.store ${costsAt(column)} ${get('$cells')})`,
  );
  const atRow = `${pointAtRow} ${set('$ticks', rowTimes(ROW_BYTES))}`;
  return `(func (export "relax")
    (param $costs i32) (param $stride i32) (param $new i32) (result i32)
    (local $row i32) (local $bit i32) (local $at i32) (local $ticks i32) (local $cells v128)
    (local $down i32) (local $up i32) (local $changed i32) (local $unpriced i32) (local $wanted i32)
    ${set('$wanted', int(-1))}
    ${drain('$wanted', `${atRow} ${copyIn}`)}
    ${set('$unpriced', int(-1))}
    ${set('$down', get('$new'))}
    ${passOn('$new')}
    (loop $sweeps
      ${drain('$down', pull('$fromAbove', `(i32.or ${get('$bit')} ${near('i32.shr_u', '$bit')})`))}
      ${drain('$up', pull('$fromBelow', get('$bit')), 'bottom')}
      (br_if $sweeps ${get('$down')}))
    ${set('$wanted', get('$changed'))}
    ${drain('$wanted', `${atRow} ${copyOut}`)}
    ${get('$changed')})`;
}

function clear(): string {
  const unreach = eachVector((column) => `(v128.store ${costsAt(column)} ${ints(UNREACHED)})`);
  return `(func (export "clear") (param $costs i32) (param $stride i32)
    (local $all i32) (local $row i32) (local $bit i32) (local $at i32)
    ${set('$all', int(-1))}
    ${drain('$all', `${pointAtRow} ${unreach}`)})`;
}
