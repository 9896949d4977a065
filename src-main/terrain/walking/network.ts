import type { Ground } from './ground.ts';
import type { Links } from './links.ts';
import type { GroundRules } from './pace.ts';

/** All that a search needs. Its large arrays are shared between threads, and only read. */
export interface Network extends Ground {
  rules: GroundRules;
  /** The levels and factors again, with the closed moves, as the kernel reads them. See tiles.ts. */
  tiled: Uint16Array;
  links: Links;
  /** The cells and the trails' nodes together. */
  nodeCount: number;
  /** Set if `factors` and `links` are costs, by up to `heaviest` times these. See hazard-detours.ts. */
  unweighted?: { factors: Uint16Array; links: Links; heaviest: number };
}

/** Which way the times run: from a place to everywhere, or from everywhere to it. */
export type Direction = 'from' | 'to';
