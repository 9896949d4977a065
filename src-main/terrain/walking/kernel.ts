import compile from 'watr/compile';
import { GROUND, kernelSource, SCRATCH } from './kernel-source.ts';
import { TILE } from './lattice.ts';
import type { LatticeMoves } from './moves.ts';
import type { Network } from './network.ts';
import { UNREACHED } from './pace.ts';
import type { Tiles } from './tiles.ts';

const PAGE_BYTES = 2 ** 16;

interface Loops {
  relax(ground: number, costs: number, stride: number, rows: number): number;
  clear(costs: number, stride: number): void;
}

/** One search's working memory, and the loops that run on it. */
export interface Kernel {
  /**
   * Makes moves within a tile until none improves a cell, given the rows that have improved from
   * outside. Returns the rows that it improved.
   */
  relax(tile: number, firstNode: number, rows: number): number;
  /** For those rows, by cell of the tile: the new ticks, or `UNREACHED` if they are as before. */
  improved: Int32Array;
  /** Makes a tile's cells unreached. */
  clear(firstNode: number): void;
  paces: Float32Array;
  /** The ticks of each node. */
  costs: Int32Array;
}

/** On a small grid, assembling takes longer than searching. */
const assembled = new Map<string, WebAssembly.Module>();

function moduleFor({ tables }: LatticeMoves): WebAssembly.Module {
  const key = tables.join();
  const module = assembled.get(key) ?? new WebAssembly.Module(compile(kernelSource(tables)));
  assembled.set(key, module);
  return module;
}

export function createKernel(network: Network, tiles: Tiles, moves: LatticeMoves): Kernel {
  const groundAt = SCRATCH.paces + moves.paces.byteLength;
  // Moves that leave a tile are priced too, and read a little past its ground.
  const costsAt = groundAt + (tiles.count + 1) * GROUND.bytes;
  const pages = Math.ceil((costsAt + 4 * network.nodeCount) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(moduleFor(moves), { search: { memory } });
  const { relax, clear } = exports as Loops;

  const { buffer } = memory;
  const paces = new Float32Array(buffer, SCRATCH.paces, moves.paces.length);
  paces.set(moves.paces);
  new Int32Array(buffer, 0, SCRATCH.prices / 4).fill(UNREACHED);
  for (let tile = 0; tile < tiles.count; tile++) {
    const ground = new Uint16Array(buffer, groundAt + tile * GROUND.bytes, GROUND.bytes / 2);
    copyGround(ground, network, tiles.firstNode(tile), tiles.stride);
  }
  const stride = 4 * tiles.stride;
  return {
    relax: (tile, node, rows) =>
      relax(groundAt + tile * GROUND.bytes, costsAt + 4 * node, stride, rows),
    clear: (node) => clear(costsAt + 4 * node, stride),
    improved: new Int32Array(buffer, SCRATCH.improved, TILE * TILE),
    paces,
    costs: new Int32Array(buffer, costsAt, network.nodeCount).fill(UNREACHED),
  };
}

/** A tile's ground lies in one piece, which the processor fetches ahead. */
function copyGround(into: Uint16Array, network: Network, firstNode: number, stride: number): void {
  const { levels, factors, closed } = network;
  for (let row = 0; row < TILE; row++) {
    let at = (row * GROUND.rowBytes) / 2;
    for (let node = firstNode + row * stride, end = node + TILE; node < end; node++, at++) {
      into[at] = levels[node]!;
      into[at + TILE] = factors[node]!;
      into[at + 2 * TILE] = closed[node]!;
    }
  }
}
