import type { Target } from '../../src-main/flight/model.ts';
import type { Random } from '../../src-main/solver/random.ts';

/** At random in a square around the base. */
export function scatteredSites(random: Random, count: number, sideMetres: number): Target[] {
  const along = () => (random.next() - 0.5) * sideMetres;
  return Array.from({ length: count }, () => ({ x: along(), y: along(), within: 0 }));
}
