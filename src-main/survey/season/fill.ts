import type { Draft } from './draft.ts';
import { type Effort, isAllowed } from './effort.ts';
import { ALREADY, NEVER, type SeasonProblem, type Stay } from './problem.ts';
import { excessOf, tidied, type Tour, withoutSite, withVisit } from './tour.ts';
import {
  camerasOut,
  canStart,
  checksOf,
  dueRound,
  isOpen,
  type Visit,
  visitOf,
  visitsOf,
} from './visits.ts';

/** After this many visits in a row that do not fit, a round is taken to be full. */
const PATIENCE = 12;

/** One round as it fills up. */
class OpenRound {
  tour: Tour = [];
  /** The cameras that will be at the base after it. */
  left: number;
  readonly #effort: Effort;
  readonly #setting: { round: number; spares: number };

  constructor(effort: Effort, round: number, spares: number) {
    this.#effort = effort;
    this.#setting = { round, spares };
    this.left = spares;
  }

  /** `isKnownToFit` overrules the sketch about time, but not about loads. */
  add(visit: Visit, isKnownToFit: boolean): boolean {
    if (this.left + visit.change < 0) return false;
    const tour = withVisit(this.#effort, this.tour, visit, this.#setting);
    const isTrusted = isKnownToFit && (!this.#effort.isOneTrip || visit.change === 0);
    if (!isTrusted && excessOf(this.#effort, tour, this.#setting) > 0) return false;
    this.tour = tour;
    this.left += visit.change;
    return true;
  }

  /** Adds the first of `visits` that fits, and takes it off the list. */
  addOneOf(visits: Visit[], isKnownToFit: (visit: Visit) => boolean): Visit | undefined {
    const index = visits
      .slice(0, PATIENCE)
      .findIndex((visit) => this.add(visit, isKnownToFit(visit)));
    return index < 0 ? undefined : visits.splice(index, 1)[0];
  }

  /** Shortens the routes, and says whether that has made room. */
  tidy(): boolean {
    const before = this.tour;
    this.tour = tidied(this.#effort, before, this.#setting);
    return this.tour !== before;
  }
}

export interface FillRules {
  /** The sites to serve, the first to get a camera first. */
  order: readonly number[];
  /** Nothing comes sooner than the earlier schedule said, and what comes as it said is known to fit. */
  keepsEarlier: boolean;
}

/**
 * List scheduling: in each round, checks the batteries that are due, then collects the cameras that
 * have had their nights and places them at the next sites in order, for as long as they fit. Where
 * days are short, that staggers the moves over the weeks by itself.
 */
export function fillSeason(
  problem: SeasonProblem,
  effort: Effort,
  { order, keepsEarlier }: FillRules,
): Draft {
  const { sites } = problem;
  const stays: (Stay | undefined)[] = sites.map(() => undefined);
  const out = new Set(order.filter((site) => sites[site]!.standing));
  const waiting = new Set(order.filter((site) => !out.has(site)));
  for (const site of out) stays[site] = { place: ALREADY, collect: NEVER };
  const draft: Draft = {
    stays,
    tours: [],
    spares: [Math.max(0, problem.cameras - camerasOut(sites))],
  };

  const plannedFor = ({ site, kind }: Visit): number | undefined =>
    keepsEarlier ? sites[site]!.earlier?.[kind === 'collect' ? 'collect' : 'place'] : undefined;
  const isAsPlanned = (visit: Visit): boolean => plannedFor(visit) === visit.round;
  const candidates = (from: Set<number>, kind: 'place' | 'collect', round: number): Visit[] =>
    [...from]
      .filter((site) =>
        kind === 'place'
          ? canStart(problem, sites[site]!, round)
          : isOpen(sites[site]!, round) && dueRound(sites[site]!, stays[site]!.place) <= round,
      )
      .map((site) => visitOf(problem, site, kind, round))
      .filter((visit) => (plannedFor(visit) ?? 0) <= round && isAllowed(effort, visit, round));

  function fillRound(round: number): OpenRound {
    const open = new OpenRound(effort, round, draft.spares[round]!);
    const [collects, places] = [
      candidates(out, 'collect', round),
      candidates(waiting, 'place', round),
    ];
    const needsCheck = (site: number): boolean =>
      checksOf(
        problem,
        sites[site]!,
        stays[site]!.place,
        round + (problem.checkEvery ?? 0) + 1,
      ).rounds.includes(round);
    const due = new Set(collects.map(({ site }) => site));
    for (const site of out) {
      if (!due.has(site) && needsCheck(site))
        open.add(visitOf(problem, site, 'check', round), true);
    }
    while (collects.length + places.length > 0) {
      const visit = open.addOneOf(places, isAsPlanned) ?? open.addOneOf(collects, isAsPlanned);
      if (!visit && (effort.isOneTrip || !open.tidy())) break;
      if (visit?.kind === 'collect') {
        stays[visit.site] = { place: stays[visit.site]!.place, collect: round };
        out.delete(visit.site);
      } else if (visit) {
        stays[visit.site] = { place: round, collect: NEVER };
        waiting.delete(visit.site);
        out.add(visit.site);
      }
    }
    return open;
  }

  const hasWork = (round: number): boolean =>
    [...out].some((site) => !sites[site]!.permanent) ||
    (waiting.size > 0 && draft.spares[round]! > 0);
  for (let round = 0; round < problem.teams.length && hasWork(round); round++) {
    const { tour, left } = fillRound(round);
    draft.tours.push(tour);
    draft.spares.push(left);
  }
  return settled(problem, effort, draft);
}

/** Drops the stays that did not end in time, and makes the checks those that the stays call for. */
function settled(problem: SeasonProblem, effort: Effort, filled: Draft): Draft {
  const stays = filled.stays.map((stay, site) =>
    stay?.collect === NEVER && !problem.sites[site]!.permanent ? undefined : stay,
  );
  const lastRound = stays.reduce((last, stay, site) => {
    if (!stay) return last;
    // A permanent site needs its nights too, and its checks until then.
    const end =
      stay.collect === NEVER ? Math.max(stay.place, 0) + problem.sites[site]!.rounds : stay.collect;
    return Math.max(last, Math.min(end, problem.teams.length - 1));
  }, -1);
  const tours = Array.from({ length: lastRound + 1 }, (_, round) => filled.tours[round] ?? []);
  const spares = tours.map(() => filled.spares[0]!).concat(filled.spares[0]!);
  const wanted = stays.flatMap((stay, site) =>
    stay ? visitsOf(problem, site, stay, lastRound) : [],
  );
  const byRound = Map.groupBy(wanted, (visit) => visit.round);

  tours.forEach((_, round) => {
    const visits = new Map((byRound.get(round) ?? []).map((visit) => [visit.site, visit]));
    spares[round + 1] = [...visits.values()].reduce(
      (sum, { change }) => sum + change,
      spares[round]!,
    );
    for (const { site } of tours[round]!.flatMap((trip) => trip.visits)) {
      if (!visits.delete(site)) tours[round] = withoutSite(effort, tours[round]!, site);
    }
    for (const visit of visits.values()) {
      tours[round] = withVisit(effort, tours[round]!, visit, { round, spares: spares[round]! });
    }
  });
  return { stays, tours, spares };
}
