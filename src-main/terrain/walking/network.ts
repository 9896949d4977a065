import type { Ground } from './ground.ts';
import type { Links } from './links.ts';
import type { GroundRules } from './pace.ts';

/** All that a search needs. Its large arrays are shared between threads, and only read. */
export interface Network extends Ground {
  rules: GroundRules;
  /** See closed-moves.ts. */
  closed: Uint16Array;
  /** The levels, factors and closed moves again, as the kernel reads them. See tiles.ts. */
  tiled: Int32Array;
  links: Links;
  /** The cells and the trails' nodes together. */
  nodeCount: number;
  /** Set if `factors` and `links` are costs, by up to `heaviest` times these. See hazard-detours.ts. */
  unweighted?: { factors: Uint16Array; links: Links; heaviest: number };
}

/** Which way the times run: from a place to everywhere, or from everywhere to it. */
export type Direction = 'from' | 'to';
