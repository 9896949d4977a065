import type { LonLat } from '../../src-shared/geo.ts';

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Where most of the sites are, whatever a few stray ones say. */
export function middleOf(sites: readonly LonLat[]): LonLat {
  return { lon: median(sites.map(({ lon }) => lon)), lat: median(sites.map(({ lat }) => lat)) };
}
