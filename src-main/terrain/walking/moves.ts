import { heightFactor } from '../../../src-shared/tracks/model.ts';
import { FACTOR_PARTS, metresPerLevel, riseLimit } from './ground.ts';
import { cellsPassed, MOVES, nodeOffset } from './lattice.ts';
import type { Direction, Network } from './network.ts';
import {
  factorsByCode,
  LONGEST_STEP,
  OFF_PATH_FACTOR,
  secondsPerMetre,
  TICKS_PER_SECOND,
} from './pace.ts';

/** A pace table is indexed by the low 16 bits of a rise, which no open move exceeds. */
const RISES = 2 ** 16;

const placeOf = (rise: number): number => 2 * (rise & (RISES - 1));

/**
 * Prices the moves between cells with no formula left to work out: a pace, looked up by length
 * and rise, times the factors of four cells. For the direction `to`, a move is walked in reverse.
 */
export class LatticeMoves {
  /** By move: from a node to the move's end, and to the two cells that it passes. */
  readonly offsets: number[];
  readonly passed: number[][];
  /** By move: where its table starts in `paces`. Moves of one length share a table. */
  readonly tables: number[];
  /** In pairs: the ticks for each part of a factor over a rise, and back down it. */
  readonly paces: Float32Array;
  readonly #network: Network;

  constructor(network: Network, direction: Direction) {
    const { grid } = network;
    const metres = MOVES.map(([x, y]) => Math.hypot(x * grid.cellWidth, y * grid.cellHeight));
    const lengths = [...new Set(metres)];
    this.#network = network;
    this.offsets = MOVES.map((move) => nodeOffset(grid, move));
    this.passed = MOVES.map((move) => cellsPassed(move).map((cell) => nodeOffset(grid, cell)));
    this.tables = metres.map((length) => lengths.indexOf(length) * 2 * RISES);
    this.paces = new Float32Array(lengths.length * 2 * RISES);
    lengths.forEach((length, index) => {
      fillPaces(
        this.paces.subarray(index * 2 * RISES),
        network,
        length,
        direction === 'from' ? 1 : -1,
      );
    });
  }

  /** Of an open move. kernel/prices.ts works out the same, faster. */
  ticks(node: number, move: number, factors = this.#network.factors): number {
    const { levels } = this.#network;
    const end = node + this.offsets[move]!;
    const passed = this.passed[move]!;
    const pace = this.paces[this.tables[move]! + placeOf(levels[end]! - levels[node]!)]!;
    const parts =
      factors[node]! + factors[end]! + factors[node + passed[0]!]! + factors[node + passed[1]!]!;
    return 1 + Math.floor(Math.fround(pace * parts));
  }
}

function fillPaces(
  table: Float32Array,
  { grid, rules, unweighted }: Network,
  metres: number,
  sign: number,
): void {
  const worstFactor = Math.max(OFF_PATH_FACTOR[rules.model], ...factorsByCode(rules).values());
  const worstHeight = Math.max(
    ...[-Infinity, Infinity].map((end) => heightFactor(rules.corrections, end)),
  );
  const worstCost = (worstFactor * worstHeight + 1) * (unweighted?.heaviest ?? 1);
  const slowest = LONGEST_STEP / worstCost;
  const most = Math.min(Math.floor(riseLimit(grid, metres, rules.maxSlope)), RISES / 2 - 1);
  const gradientPerLevel = (sign * metresPerLevel(grid)) / metres;
  for (let rise = -most; rise <= most; rise++) {
    const ticks =
      metres * secondsPerMetre(rules, 'offPath', rise * gradientPerLevel) * TICKS_PER_SECOND;
    table[placeOf(rise)] = table[placeOf(-rise) + 1] =
      Math.min(ticks, slowest) / (4 * FACTOR_PARTS);
  }
}
