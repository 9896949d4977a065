import { sharedCells } from '../grid.ts';
import { cellUnder, firstTrailNode, nodeAt } from './lattice.ts';
import type { Network } from './network.ts';
import { LONGEST_STEP } from './pace.ts';
import { withFactors } from './tiles.ts';
import type { WalkingMap } from './walking-map.ts';

const LARGEST_FACTOR = 2 ** 16 - 1;

/** The hazard's rate at each node, in shared memory. */
export function ratesByNode({ land, network, trails }: WalkingMap): Float32Array {
  const { grid, hazard = new Float32Array() } = land.area;
  const rates = sharedCells(Float32Array, network.nodeCount);
  for (let row = 0; row < grid.rows; row++) {
    rates.set(hazard.subarray(row * grid.columns, (row + 1) * grid.columns), nodeAt(grid, 0, row));
  }
  for (const node of trails.nodes) {
    rates[firstTrailNode(grid) + node.index] = hazard[cellUnder(grid, node) ?? -1] ?? 0;
  }
  return rates;
}

/**
 * The network on which a minute at the area's highest rate costs `detour` minutes more than one at
 * its lowest. Rates come in any unit, so only their range can say what is worth a detour.
 */
export function avoidingHazards(map: WalkingMap, detour: number): Network {
  const { network } = map;
  let [lowest, highest] = [Infinity, -Infinity];
  for (const rate of map.land.area.hazard ?? []) {
    lowest = Math.min(lowest, rate);
    highest = Math.max(highest, rate);
  }
  if (detour === 0 || !(highest > lowest)) return network;

  const rates = ratesByNode(map);
  const weightOf = (node: number): number =>
    1 + (detour * Math.max(0, rates[node]! - lowest)) / (highest - lowest);
  const factors = sharedCells(Uint16Array, network.factors.length);
  network.factors.forEach((factor, node) => {
    factors[node] = Math.min(Math.round(factor * weightOf(node)), LARGEST_FACTOR);
  });

  const { links } = network;
  function weighted(ticks: Int32Array): Int32Array {
    const costs = sharedCells(Int32Array, ticks.length);
    ticks.forEach((own, link) => {
      const weight = (weightOf(links.from[link]!) + weightOf(links.to[link]!)) / 2;
      costs[link] = Math.min(Math.round(own * weight), LONGEST_STEP);
    });
    return costs;
  }
  return {
    ...network,
    factors,
    tiled: withFactors(network.grid, network.tiled, factors),
    links: { ...links, there: weighted(links.there), back: weighted(links.back) },
    unweighted: { factors: network.factors, links, heaviest: 1 + detour },
  };
}
