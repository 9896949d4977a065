import compile from 'watr/compile';
import { Refusal } from '../../../../src-shared/text/message.ts';
import { TILE } from '../lattice.ts';
import type { LatticeMoves } from '../moves.ts';
import type { Network } from '../network.ts';
import { UNREACHED } from '../pace.ts';
import { GROUND, groundOfTile, type Tiles } from '../tiles.ts';
import { priceRow } from './prices.ts';
import { SCRATCH } from './scratch.ts';
import { sweeps } from './sweeps.ts';

const PAGE_BYTES = 2 ** 16;

interface Loops {
  relax(costs: number, stride: number, rows: number): number;
  clear(costs: number, stride: number): void;
}

/** One search's working memory, and the loops that run on it. */
export interface Kernel {
  /**
   * Makes moves within a tile until none improves a cell, given the rows that have improved from
   * outside. Returns the rows that it improved.
   */
  relax(tile: number, rows: number): number;
  /** For those rows, by cell of the tile: the new ticks, or `UNREACHED` if they are as before. */
  improved: Int32Array;
  /** Makes a tile's cells unreached. */
  clear(tile: number): void;
  paces: Float32Array;
  /** The ticks of each node. */
  costs: Int32Array;
}

/** On a small grid, assembling takes longer than searching. */
const assembled = new Map<string, WebAssembly.Module>();

function moduleFor({ tables }: LatticeMoves): WebAssembly.Module {
  const key = tables.join();
  if (!assembled.has(key)) {
    const text = `(module (import "search" "memory" (memory 1)) ${priceRow(tables)} ${sweeps()})`;
    assembled.set(key, new WebAssembly.Module(compile(text)));
  }
  return assembled.get(key)!;
}

function reserve(bytes: number): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    throw new Refusal('walking.outOfMemory', { megabytes: Math.ceil(bytes / 2 ** 20) });
  }
}

export function createKernel(network: Network, tiles: Tiles, moves: LatticeMoves): Kernel {
  const costsAt = SCRATCH.paces + moves.paces.byteLength;
  const memory = reserve(costsAt + 4 * network.nodeCount);
  const { exports } = new WebAssembly.Instance(moduleFor(moves), { search: { memory } });
  const { relax, clear } = exports as Loops;

  const { buffer } = memory;
  const paces = new Float32Array(buffer, SCRATCH.paces, moves.paces.length);
  paces.set(moves.paces);
  new Int32Array(buffer, 0, SCRATCH.improved / 4).fill(UNREACHED);
  const ground = new Int32Array(buffer, SCRATCH.ground, GROUND.bytes / 4);
  const stride = 4 * tiles.stride;
  const cornerOf = (tile: number): number => costsAt + 4 * tiles.firstNode(tile);
  return {
    relax(tile, rows) {
      ground.set(groundOfTile(network.tiled, tile));
      return relax(cornerOf(tile), stride, rows);
    },
    clear: (tile) => clear(cornerOf(tile), stride),
    improved: new Int32Array(buffer, SCRATCH.improved, TILE * TILE),
    paces,
    costs: new Int32Array(buffer, costsAt, network.nodeCount).fill(UNREACHED),
  };
}
