import type { Vectors } from '../../linear/sparse.ts';
import type { Pair } from '../../model/instance/precedence.ts';
import type { ArcList, LoadNetwork } from './network.ts';

/** Further than any rule's sum can go. The simplex needs finite bounds. */
export const NO_LIMIT = 1e6;

/** Limits on a weighted sum of the arcs in use. */
export interface Rule {
  /** The same for rules with the same sum. */
  key: string;
  least: number;
  most: number;
  /** Pushes the place in `arcs` and the weight of each arc that counts. */
  write(arcs: ArcList, row: Vectors): void;
}

/** A rule that every route keeps, and by about how many exits a flow falls short of it. */
export interface Cut {
  rule: Rule;
  violation: number;
}

export const LEAST_VIOLATION = 0.02;

/** Which side of a cut a node is on. The arcs of one that is `APART` do not count. */
const OUTSIDE = 0;
export const INSIDE = 1;
export const APART = 2;

const keyOf = (kind: string, sides: Uint8Array): string => kind + String.fromCharCode(...sides);

/** A route leaves a set of nodes at least once. */
export function exitRule(sides: Uint8Array): Rule {
  return {
    key: keyOf('exit', sides),
    least: 1,
    most: NO_LIMIT,
    write({ first, to }, row) {
      for (let node = 0; node < sides.length; node++) {
        if (sides[node] !== INSIDE) continue;
        for (let arc = first[node]!; arc < first[node + 1]!; arc++)
          if (sides[to[arc]!] === OUTSIDE) row.push(arc, 1);
      }
    },
  };
}

/** A route that comes to `node` from `previous` with `load` goes on with that load to a third. */
export function onwardRule(
  { change }: LoadNetwork,
  previous: number,
  node: number,
  load: number,
): Rule {
  return {
    key: `onward ${previous} ${node} ${load}`,
    least: 0,
    most: NO_LIMIT,
    write({ first, to, least }, row) {
      for (let arc = first[previous]!; arc < first[previous + 1]!; arc++)
        if (to[arc] === node && least[arc] === load) row.push(arc, -1);
      for (let arc = first[node]!; arc < first[node + 1]!; arc++)
        if (to[arc] !== previous && least[arc] === load + change[node]!) row.push(arc, 1);
    },
  };
}

/** Weights for the loads on the arcs out of a set and into it, and the least that they come to. */
export interface Rounding {
  key: string;
  /** What one more exit counts for. */
  scale: number;
  out: Int32Array;
  into: Int32Array;
  least(change: number): number;
}

/**
 * The loads that leave a set, less those that enter it, come to its change. Arcs out and in are as
 * many, so that stays true with `shift` off every load. This is the mixed-integer rounding of that
 * equation by `divisor`, for sets whose change leaves a `remainder` from 1 to the divisor.
 */
export function roundingOf(
  carry: number,
  divisor: number,
  shift: number,
  remainder: number,
): Rounding {
  const round = (amount: number): number => {
    const whole = Math.floor(amount / divisor);
    return remainder * whole + Math.min(remainder, amount - whole * divisor);
  };
  const loads = Int32Array.from({ length: carry + 1 }, (_, load) => load - shift);
  return {
    key: `load ${divisor} ${shift}`,
    scale: remainder,
    out: loads.map(round),
    into: loads.map((load) => round(-load)),
    least: round,
  };
}

export function loadRule(sides: Uint8Array, rounding: Rounding, change: number): Rule {
  const { out, into } = rounding;
  return {
    key: keyOf(rounding.key, sides),
    least: rounding.least(change),
    most: NO_LIMIT,
    write({ first, to, least, most }, row) {
      for (let node = 0; node < sides.length; node++) {
        const side = sides[node];
        const weights = side === INSIDE ? out : into;
        const loads = side === INSIDE ? most : least;
        for (let arc = first[node]!; arc < first[node + 1]!; arc++) {
          if (sides[to[arc]!] !== side && weights[loads[arc]!] !== 0)
            row.push(arc, weights[loads[arc]!]!);
        }
      }
    },
  };
}

/** Counts the legs listed, whatever their loads. Only a branch limits it. */
export function legRule(...legs: Pair[]): Rule {
  return {
    key: `legs ${legs.join(' ')}`,
    least: 0,
    most: 1,
    write({ first, to }, row) {
      for (const [from, head] of legs)
        for (let arc = first[from]!; arc < first[from + 1]!; arc++)
          if (to[arc] === head) row.push(arc, 1);
    },
  };
}

/**
 * A route crosses the border of a set an even number of times. So if it takes all of an odd number
 * of `teeth` across that border, either way, it crosses somewhere else too.
 */
export function blossomRule(sides: Uint8Array, teeth: Pair[]): Rule {
  const toothed = Map.groupBy([...teeth, ...teeth.map(([a, b]): Pair => [b, a])], ([from]) => from);
  return {
    key: keyOf(`blossom ${teeth.join(' ')}`, sides),
    least: 1 - teeth.length,
    most: NO_LIMIT,
    write({ first, to }, row) {
      for (let node = 0; node < sides.length; node++) {
        const own = toothed.get(node);
        for (let arc = first[node]!; arc < first[node + 1]!; arc++) {
          const head = to[arc]!;
          if (sides[head] !== sides[node])
            row.push(arc, own?.some((leg) => leg[1] === head) ? -1 : 1);
        }
      }
    },
  };
}
