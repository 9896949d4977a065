// The start of the kernel's memory, which holds the tile in hand.
import { MOVES, TILE } from '../lattice.ts';
import { GROUND } from '../tiles.ts';
import { get, int, set } from './text.ts';

/** The first half of the moves: the one to the east, and seven that go south. */
export const FORWARD = MOVES.slice(0, MOVES.length / 2);

/** Each of those is priced both ways, and so are runs of two and of four cells to the east. */
export const RUNS = { 1: 0, 2: FORWARD.length, 4: FORWARD.length + 1 };
export const [THERE, BACK] = [0, 1];

/** The tile's ticks have a rim of unreached cells, so that no move from outside improves one. */
const RIM = 2;
const TICK_ROW_BYTES = 4 * (TILE + 2 * RIM);
const PRICE_ROW_BYTES = 4 * TILE * 2 * (FORWARD.length + 2);

const improved = 64 * Math.ceil(((TILE + 2 * RIM + 1) * TICK_ROW_BYTES) / 64);
const ground = improved + 4 * TILE * TILE;
const prices = ground + GROUND.bytes;

/** Where each array starts, in bytes. The tile's ticks come first. */
export const SCRATCH = {
  improved,
  ground,
  prices,
  paces: prices + (TILE + 2 * RIM) * PRICE_ROW_BYTES,
};

export const rowTimes = (bytes: number): string => `(i32.mul ${get('$row')} ${int(bytes)})`;

/** These set the locals that the addresses below count from, given `$row`. */
export const pointAtTicks = set('$ticks', rowTimes(TICK_ROW_BYTES));
export const pointAtPrices = set('$prices', rowTimes(PRICE_ROW_BYTES));
export const pointAtGround = set('$ground', rowTimes(GROUND.rowBytes));

export function ticksAt(east: number, south = 0): string {
  return `offset=${(RIM + south) * TICK_ROW_BYTES + 4 * (4 + east)} ${get('$ticks')}`;
}

/** Both prices of a move lie at the cell that it leaves when it goes forward. */
export function priceAt(move: number, way: number, east: number, south = 0): string {
  const inRow = 4 * ((2 * move + way) * TILE + east);
  return `offset=${prices + (RIM + south) * PRICE_ROW_BYTES + inRow} ${get('$prices')}`;
}

export function groundAt(field: number, east: number, south: number): string {
  return `offset=${ground + field + south * GROUND.rowBytes + 2 * east} ${get('$ground')}`;
}
