import { type Offset, TILE } from '../lattice.ts';
import { UNREACHED } from '../pace.ts';
import {
  BACK,
  FORWARD,
  pointAtPrices,
  pointAtTicks,
  priceAt,
  rowTimes,
  RUNS,
  SCRATCH,
  THERE,
  ticksAt,
} from './scratch.ts';
import { eachVector, get, int, ints, joined, lanes, set, update, VECTORS } from './text.ts';

/** The functions that kernel.ts calls, and says the work of. */
export function sweeps(): string {
  return [pullRow('$fromAbove', THERE), pullRow('$fromBelow', BACK), relax(), clear()].join('\n');
}

const cells = (column: number): string => `$cells${column}`;

/**
 * Improves a row by the seven moves from the two rows above or below it, and then along itself.
 * Returns whether it changed. `$isNew` is set if it has improved from outside the tile.
 */
function pullRow(name: string, way: number): string {
  const arrival = (column: number, [east, south]: Offset, move: number): string =>
    way === THERE
      ? `(i32x4.add (v128.load ${ticksAt(column - east, -south)})
          (v128.load ${priceAt(move, way, column - east, -south)}))`
      : `(i32x4.add (v128.load ${ticksAt(column + east, south)})
          (v128.load ${priceAt(move, way, column)}))`;
  const held = (column: number): string => `(v128.load ${ticksAt(column)})`;
  const pulled = (column: number): string =>
    joined('i32x4.min_u', [
      held(column),
      ...FORWARD.map((end, move) => arrival(column, end, move)).slice(1),
    ]);
  const changes = VECTORS.map((column) => `(v128.xor ${get(cells(column))} ${held(column)})`);
  const hasChanged = `(v128.any_true ${joined('v128.or', changes)})`;

  return `(func ${name} (param $row i32) (param $isNew i32) (result i32)
    (local $ticks i32) (local $prices i32) ${eachVector((column) => `(local ${cells(column)} v128)`)}
    ${pointAtTicks} ${pointAtPrices}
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

const pointAtCosts = set(
  '$at',
  `(i32.add ${get('$costs')} (i32.mul ${get('$row')} ${get('$stride')}))`,
);
const costsAt = (column: number): string => `offset=${4 * column} ${get('$at')}`;

/**
 * Sweeps down and up until nothing changes. `$down` and `$up` are the rows that a changed row could
 * improve, and a row is priced only once a sweep needs it.
 */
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
  // `UNREACHED` has every bit that ticks can have.
  const copyOut = eachVector(
    (column) => `
      ${set('$cells', `(v128.load ${ticksAt(column)})`)}
      (v128.store offset=${SCRATCH.improved + 4 * column} ${rowTimes(4 * TILE)}
        (v128.or ${get('$cells')}
          (v128.and ${ints(UNREACHED)} (i32x4.eq ${get('$cells')} (v128.load ${costsAt(column)})))))
      (v128.store ${costsAt(column)} ${get('$cells')})`,
  );
  const atRow = `${pointAtCosts} ${pointAtTicks}`;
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
    ${drain('$all', `${pointAtCosts} ${unreach}`)})`;
}
