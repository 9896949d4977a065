import { type BaseResult, type Draft, isSolution, type Outcome } from './problem.ts';

/** The cheaper routes with the higher bound. */
export function betterDraft(a: Draft, b: Draft): Draft {
  const { cost, routes } = b.cost < a.cost ? b : a;
  return { cost, routes, lowerBound: Math.max(a.lowerBound, b.lowerBound) };
}

/** What two searches of one problem know between them. On a tie, the routes are those of `a`. */
export function combine(a: Outcome, b: Outcome): Outcome {
  if (!isSolution(a)) return a.status === 'impossible' ? a : b;
  if (!isSolution(b)) return a;
  const best = b.cost < a.cost ? b : a;
  const lowerBound = Math.max(a.lowerBound, b.lowerBound);
  return {
    ...best,
    status: lowerBound === best.cost ? 'optimal' : 'feasible',
    lowerBound,
    bases: a.bases.map((result, index) => combineBase(result, b.bases[index]!)),
  };
}

function combineBase(a: BaseResult, b: BaseResult): BaseResult {
  return {
    base: a.base,
    cost: (b.cost ?? Infinity) < (a.cost ?? Infinity) ? b.cost : a.cost,
    lowerBound:
      (b.lowerBound ?? Infinity) > (a.lowerBound ?? Infinity) ? b.lowerBound : a.lowerBound,
  };
}
