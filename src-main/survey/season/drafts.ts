import { isBetter } from '../../solver/model/aims.ts';
import { type FillRules, fillSeason, type FixedRounds } from './fill.ts';
import { acrossStrata, chainFrom, urgentFirst } from './orders.ts';
import type { SeasonProblem, Stay } from './problem.ts';
import type { SeasonSearch } from './search.ts';
import { draftAims, type DraftSeason, draftTravel, secondsOf } from './sketch.ts';

/** Of the tries, so many start from nothing. The others change the best so far. */
const FRESH_SHARE = 0.3;
const MOST_KEPT = 3;

export type Stays = readonly (Stay | undefined)[];

export function earlierStays({ sites }: SeasonProblem): Stays | undefined {
  return sites.some((site) => site.earlier) ? sites.map((site) => site.earlier) : undefined;
}

/** Long stays first, and sites that will be closed before those that will not. */
function pressure({ problem, random }: SeasonSearch, noise: number): (site: number) => number {
  return (site) => {
    const { rounds, closed } = problem.sites[site]!;
    const spoilt = Math.min(closed.length, 2 * rounds) / 2;
    return -(rounds + spoilt) * (1 + noise * (2 * random.next() - 1));
  };
}

function freshOrder(search: SeasonSearch, attempt: number): number[] {
  const { problem, capacity, served, strata, random } = search;
  if (served.length === 0) return [];
  if (strata.length > 0) return urgentFirst(problem, acrossStrata(served, strata, random));
  const chain = chainFrom(problem, capacity, served, random.pick(served));
  const keys = [pressure(search, 0), undefined, pressure(search, 0.3), pressure(search, 1)];
  return urgentFirst(problem, chain, keys[attempt % keys.length]);
}

/** The rules that follow a schedule: to its dates, or only in its order. Sites that it lacks come last. */
export function rulesOf({ problem, served }: SeasonSearch, planned: Stays): [FillRules, FillRules] {
  const order = urgentFirst(problem, served, (site) => planned[site]?.place ?? Infinity);
  return [{ order, planned, isTrusted: true }, { order }];
}

function varied(search: SeasonSearch, rules: FillRules, mayReorder: boolean): FillRules {
  const { problem, capacity, strata, random } = search;
  const { order } = rules;
  if (!mayReorder || order.length < 2 || random.next() < 0.2) {
    const mayIdle = problem.checkEvery !== null && !capacity.isOneTrip && random.next() < 0.5;
    const unused = mayIdle ? random.below(Math.ceil(problem.cameras / 2)) : 0;
    return { ...rules, unused, collectsFirst: random.next() < 0.5 };
  }
  const site = random.pick(order);
  // A spread season trades places only within a stratum, which keeps it spread.
  const other = random.pick(strata.find((each) => each.includes(site)) ?? order);
  const [from, to] = [order.indexOf(site), order.indexOf(other)];
  const moved =
    strata.length > 0 || random.next() < 0.5
      ? order.with(from, other).with(to, site)
      : order.toSpliced(from, 1).toSpliced(to, 0, site);
  return { ...rules, order: urgentFirst(problem, moved) };
}

/**
 * The best drafts that list scheduling finds in so many tries, the best first. With `from`, it
 * starts from that schedule and keeps its `fixed` rounds.
 */
export function bestDrafts(
  search: SeasonSearch,
  tries: number,
  from?: { stays: Stays; fixed?: FixedRounds },
): DraftSeason[] {
  const { problem, capacity } = search;
  const mayReorder = problem.isAfresh || !earlierStays(problem);
  const given = from ? rulesOf(search, from.stays) : [];
  const fresh = from ? given.length : Math.ceil(FRESH_SHARE * tries);
  const found: { rules: FillRules; draft: DraftSeason; aims: number[] }[] = [];

  for (let attempt = 0; attempt < fresh || (attempt < tries && !search.isStopped()); attempt++) {
    const rules =
      attempt < fresh
        ? (given[attempt] ?? { order: freshOrder(search, attempt) })
        : varied(search, { ...found[0]!.rules, isTrusted: false }, mayReorder);
    const draft = fillSeason(problem, capacity, rules, from?.fixed);
    // The less there is in the last round, the nearer a draft is to doing without it.
    const ending = from ? 0 : secondsOf(draft.sketches.at(-1));
    const aims = [...draftAims(problem, draft), ending, draftTravel(draft)];
    if (found.some((other) => other.aims.join() === aims.join())) continue;
    const rank = found.findIndex((other) => isBetter(aims, other.aims));
    found.splice(rank < 0 ? found.length : rank, 0, { rules, draft, aims });
    found.length = Math.min(found.length, MOST_KEPT);
  }
  return found.map(({ draft }) => draft);
}
