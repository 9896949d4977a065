import type { Grid } from '../grid.ts';
import { RING } from './bucket-queue.ts';
import {
  FACTOR_PARTS,
  type Ground,
  type GroundRules,
  metresPerLevel,
  riseLimit,
} from './ground.ts';
import { cellMetres, cellsPassed, MOVES, nodeOffset } from './lattice.ts';
import type { Links } from './links.ts';
import { SECONDS_PER_METRE, TICKS_PER_SECOND, UNREACHED } from './pace.ts';

/** All that a search needs. Its large arrays are shared between threads, and only read. */
export interface Network extends Ground {
  rules: GroundRules;
  /** See closed-moves.ts. */
  closed: Uint16Array;
  links: Links;
  /** The cells and the trails' nodes together. */
  nodeCount: number;
}

/** Which way the times run: from a place to everywhere, or from everywhere to it. */
export type Direction = 'from' | 'to';

/** Rises are looked up to this many levels, the height of 16 cells, and count no further. */
const MOST_RISE = 8192;

/** A bucket of the queue spans `1 << bucketBits` ticks, about the time to cross a cell. */
export function bucketBits(grid: Grid): number {
  return Math.max(4, Math.round(Math.log2(0.7 * cellMetres(grid) * TICKS_PER_SECOND)));
}

/** The longest step that fits in the queue: over a week on cells of 30 m. */
export function longestStep(grid: Grid): number {
  return Math.min((RING - 2) * 2 ** bucketBits(grid), UNREACHED);
}

/** Prices the moves between cells, with no formula left to work out. */
export class Moves {
  /** From a node to the end of each move. */
  readonly offsets: Int32Array;
  readonly #passed: Int32Array;
  /** Where each move's rise of 0 is in `#paces`. Moves of one length share their entries. */
  readonly #flats: Int32Array;
  /** Ticks for each part of the sum of four cells' factors. */
  readonly #paces: Float32Array;
  readonly #levels: Int32Array;
  readonly #factors: Uint16Array;
  sign = 1;
  readonly #longest: number;

  constructor({ grid, levels, factors, rules }: Network) {
    const metres = MOVES.map(([x, y]) => Math.hypot(x * grid.cellWidth, y * grid.cellHeight));
    const lengths = [...new Set(metres)];
    const span = 2 * MOST_RISE + 1;
    this.offsets = Int32Array.from(MOVES, (move) => nodeOffset(grid, move));
    this.#passed = Int32Array.from(MOVES.flatMap(cellsPassed), (cell) => nodeOffset(grid, cell));
    this.#flats = Int32Array.from(metres, (length) => lengths.indexOf(length) * span + MOST_RISE);
    this.#paces = new Float32Array(lengths.length * span);
    lengths.forEach((length, index) => this.#paces.set(pacesOf(grid, rules, length), index * span));
    this.#levels = levels;
    this.#factors = factors;
    this.#longest = longestStep(grid);
  }

  /** The ticks of an open move, walked outward or inward as the direction says, or `UNREACHED`. */
  ticks(node: number, move: number): number {
    const factors = this.#factors;
    const end = node + this.offsets[move]!;
    const rise = this.sign * (this.#levels[end]! - this.#levels[node]!);
    const pace = this.#paces[this.#flats[move]! + Math.max(-MOST_RISE, Math.min(rise, MOST_RISE))]!;
    const passed =
      factors[node + this.#passed[2 * move]!]! + factors[node + this.#passed[2 * move + 1]!]!;
    const ticks = pace * (factors[node]! + factors[end]! + passed);
    return ticks < this.#longest ? (ticks | 0) + 1 : UNREACHED;
  }
}

function pacesOf(grid: Grid, { model, maxSlope }: GroundRules, metres: number): Float32Array {
  const limit = riseLimit(grid, metres, maxSlope);
  const scale = (metres * TICKS_PER_SECOND) / (4 * FACTOR_PARTS);
  const paces = new Float32Array(2 * MOST_RISE + 1).fill(Infinity);
  for (let rise = -MOST_RISE; rise <= MOST_RISE; rise++) {
    if (Math.abs(rise) > limit) continue;
    const gradient = (rise * metresPerLevel(grid)) / metres;
    paces[MOST_RISE + rise] = scale * SECONDS_PER_METRE[model](gradient);
  }
  return paces;
}
