import type { Problem } from '../../src-main/solver/model/problem.ts';
import { Random } from '../../src-main/solver/random.ts';
import { matrixOf } from './problems.ts';

export interface RoundShape {
  stops: number;
  carry?: number;
  spares?: number;
  /** `shift` moves cameras from one side of the area to the other; `mixed` scatters the tasks. */
  kind?: 'mixed' | 'shift';
  /** How many rules of order. */
  rules?: number;
  seed?: number;
}

/** An invented round on rolling ground, where a climb costs more than the way down saves. */
export function cameraRound({
  stops,
  carry = 4,
  spares = 0,
  kind = 'mixed',
  rules = 0,
  seed = 1,
}: RoundShape): Problem {
  const random = new Random(seed);
  const sites = Array.from({ length: stops + 1 }, () => {
    const [x, y] = [8000 * random.next(), 8000 * random.next()];
    return { x, y, height: 150 * Math.sin(x / 900) * Math.cos(y / 1300) };
  });
  const matrix = matrixOf(sites.length, (from, to) => {
    const [a, b] = [sites[from]!, sites[to]!];
    return Math.round(Math.hypot(a.x - b.x, a.y - b.y) + 4 * Math.max(0, b.height - a.height));
  });

  const tasks = random.shuffle([...sites.keys()].slice(1));
  if (kind === 'shift') tasks.sort((a, b) => sites[a]!.x - sites[b]!.x);
  const moved = Math.floor(stops / (kind === 'shift' ? 2 : 3));
  const change = sites.map(() => 0);
  for (const stop of tasks.slice(0, moved)) change[stop] = 1;
  for (const stop of tasks.slice(stops - moved)) change[stop] = -1;

  // Rules that all agree with one order which keeps the loads, so that a route exists.
  const witness = tasks.slice(0, moved).flatMap((stop, index) => [stop, tasks.at(-1 - index)!]);
  for (const stop of tasks.slice(moved, stops - moved))
    witness.splice(random.below(witness.length + 1), 0, stop);
  const before = Array.from({ length: rules }, () => {
    const first = random.below(stops - 1);
    return [witness[first]!, witness[first + 1 + random.below(stops - 1 - first)]!] as const;
  });
  return { ...matrix, change, carry, spares, before };
}

/** Round number `seed` of a fair sample: every other one has all its cameras cross the area. */
export function sampledRound(stops: number, seed: number): Problem {
  const kind = seed % 2 ? 'shift' : 'mixed';
  return cameraRound({ stops, kind, carry: 2 + (seed % 7), spares: seed % 5 ? 0 : 2, seed });
}
