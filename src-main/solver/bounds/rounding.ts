/** Far more than the error of summing a route's priced legs, which are fractions. */
function margin(magnitude: number): number {
  return 1e-4 + 1e-11 * Math.abs(magnitude);
}

/** The least whole cost that a computed bound allows. */
export function roundUp(bound: number): number {
  return Number.isFinite(bound) ? Math.max(0, Math.ceil(bound - margin(bound))) : bound;
}

/** No route that is cheaper than `cutoff` has a computed bound of this much or more. */
export function ceilingBelow(cutoff: number): number {
  return cutoff - 1 + margin(cutoff);
}

/** How far a count is from a whole number. */
export const doubtOf = (amount: number): number => Math.abs(amount - Math.round(amount));
