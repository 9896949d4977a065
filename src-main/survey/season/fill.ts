import type { RoundCapacity } from './capacity.ts';
import { ALREADY, NEVER, type SeasonProblem, type Stay } from './problem.ts';
import {
  type DraftSeason,
  overfillOf,
  type RoundStart,
  type Sketch,
  tidied,
  withoutSite,
  withVisit,
} from './sketch.ts';
import {
  camerasOut,
  canStart,
  checksOf,
  dueRound,
  isOpen,
  type SeasonVisit,
  visitOf,
  visitsOf,
} from './visits.ts';

/** After this many visits in a row that do not fit, a round is taken to be full. */
const PATIENCE = 12;

/** One round as it fills up. */
class OpenRound {
  sketch: Sketch;
  /** The cameras that will be at the base after it. */
  left: number;
  readonly #capacity: RoundCapacity;
  readonly #start: RoundStart;

  constructor(capacity: RoundCapacity, start: RoundStart, sketch: Sketch) {
    this.#capacity = capacity;
    this.#start = start;
    this.left = start.spares;
    this.sketch = sketch;
  }

  /** With `visit` in the place of any other to its site. `isKnownToFit` overrules the sketch. */
  with(visit: SeasonVisit, isKnownToFit: boolean): Sketch | undefined {
    const others = withoutSite(this.#capacity, this.sketch, visit.site);
    const sketch = withVisit(this.#capacity, others, visit, this.#start);
    return isKnownToFit || overfillOf(this.#capacity, sketch, this.#start) === 0
      ? sketch
      : undefined;
  }

  /** Shortens the routes, and says whether that has made room. */
  tidy(): boolean {
    const before = this.sketch;
    this.sketch = tidied(this.#capacity, before, this.#start);
    return this.sketch !== before;
  }
}

export interface FillRules {
  /** The sites to serve, the first to get a camera first. */
  order: readonly number[];
  /** Nothing comes sooner than these say. */
  planned?: readonly (Stay | undefined)[];
  /** Whether what comes as planned is known to fit. */
  isTrusted?: boolean;
  /** Cameras that stay in store. Each one out needs checks, which can crowd out the moves. */
  unused?: number;
  /** Takes down all that it can before it puts up any. */
  collectsFirst?: boolean;
}

/** The first rounds of a draft, which stay as they are. */
export type FixedRounds = readonly Sketch[];

/**
 * List scheduling: in each round, checks the batteries that are due, then collects the cameras that
 * have had their nights and places them at the next sites in order, for as long as they fit. Where
 * days are short, that staggers the moves over the weeks by itself. A camera goes up only if the
 * later rounds have room for its checks.
 */
export function fillSeason(
  problem: SeasonProblem,
  capacity: RoundCapacity,
  { order, planned = [], isTrusted = false, unused = 0, collectsFirst }: FillRules,
  fixed: FixedRounds = [],
): DraftSeason {
  const { sites, checkEvery } = problem;
  const stays: (Stay | undefined)[] = sites.map(() => undefined);
  const out = new Set(order.filter((site) => sites[site]!.standing));
  const waiting = new Set(order.filter((site) => !out.has(site)));
  const draft: DraftSeason = {
    stays,
    sketches: [],
    spares: [Math.max(0, problem.cameras - camerasOut(sites))],
  };
  /** The checks that later rounds already owe. */
  const owed: Sketch[] = [];

  const plannedFor = ({ site, kind }: SeasonVisit): number | undefined =>
    planned[site]?.[kind === 'collect' ? 'collect' : 'place'];
  const candidates = (from: Set<number>, kind: 'place' | 'collect', round: number): SeasonVisit[] =>
    [...from]
      .filter((site) =>
        kind === 'place'
          ? canStart(problem, sites[site]!, round)
          : isOpen(sites[site]!, round) && dueRound(sites[site]!, stays[site]!.place) <= round,
      )
      .map((site) => visitOf(problem, site, kind, round))
      .filter((visit) => (plannedFor(visit) ?? 0) <= round);

  /** Books the checks of a camera until it is due, and says whether there was room for them. */
  function bookChecks(site: number, placed: number, isKnownToFit: boolean): boolean {
    const due = sites[site]!.permanent
      ? placed + (checkEvery ?? 0)
      : dueRound(sites[site]!, placed);
    const rounds = checksOf(problem, sites[site]!, placed, due + 1).rounds.filter(
      (round) => round < problem.teams.length,
    );
    const sketches = rounds.map((round) =>
      new OpenRound(capacity, { round, spares: 0 }, owed[round] ?? []).with(
        visitOf(problem, site, 'check', round),
        isKnownToFit,
      ),
    );
    if (sketches.includes(undefined)) return false;
    rounds.forEach((round, index) => (owed[round] = sketches[index]!));
    return true;
  }

  function move(open: OpenRound, { site, kind, round, cameras }: SeasonVisit): void {
    open.left += cameras.stock;
    if (kind === 'collect') {
      stays[site] = { place: stays[site]!.place, collect: round };
      out.delete(site);
    } else {
      stays[site] = { place: round, collect: NEVER };
      waiting.delete(site);
      out.add(site);
    }
  }

  /** Makes the first of `visits` that fits, takes it off the list, and says whether there was one. */
  function moveOneOf(open: OpenRound, visits: SeasonVisit[]): boolean {
    const index = visits.slice(0, PATIENCE).findIndex((visit) => {
      const { site, kind, round, cameras } = visit;
      if (kind !== 'collect' && open.left + cameras.stock < unused) return false;
      // With one trip the sketch is exact about loads, so nothing overrules it.
      const isKnownToFit = isTrusted && !capacity.isOneTrip && plannedFor(visit) === round;
      const sketch = open.with(visit, isKnownToFit);
      if (!sketch || (kind !== 'collect' && !bookChecks(site, round, isKnownToFit))) return false;
      open.sketch = sketch;
      move(open, visit);
      return true;
    });
    return index >= 0 && visits.splice(index, 1).length > 0;
  }

  function fixedRound(round: number, sketch: Sketch): OpenRound {
    const open = new OpenRound(capacity, { round, spares: draft.spares[round]! }, sketch);
    for (const visit of sketch.flatMap(({ visits }) => visits)) {
      if (visit.kind === 'check') continue;
      if (visit.kind !== 'collect') bookChecks(visit.site, round, true);
      move(open, visit);
    }
    return open;
  }

  function fillRound(round: number): OpenRound {
    const start = { round, spares: draft.spares[round]! };
    const open = new OpenRound(capacity, start, owed[round] ?? []);
    const booked = new Set(open.sketch.flatMap(({ visits }) => visits.map(({ site }) => site)));
    for (const site of out.difference(booked)) {
      const end = round + (checkEvery ?? 0) + 1;
      if (checksOf(problem, sites[site]!, stays[site]!.place, end).rounds.includes(round))
        open.sketch = open.with(visitOf(problem, site, 'check', round), true)!;
    }
    const lists = [candidates(waiting, 'place', round), candidates(out, 'collect', round)];
    if (collectsFirst) lists.reverse();
    while (lists.some(({ length }) => length > 0)) {
      const isMoved = lists.some((visits) => moveOneOf(open, visits));
      if (!isMoved && (capacity.isOneTrip || !open.tidy())) break;
    }
    return open;
  }

  for (const site of out) {
    stays[site] = { place: ALREADY, collect: NEVER };
    bookChecks(site, ALREADY, true);
  }
  const hasWork = (round: number): boolean =>
    [...out].some((site) => !sites[site]!.permanent) ||
    (waiting.size > 0 && draft.spares[round]! > unused);
  for (let round = 0; round < problem.teams.length && hasWork(round); round++) {
    const given = fixed[round];
    const { sketch, left } = given ? fixedRound(round, given) : fillRound(round);
    draft.sketches.push(sketch);
    draft.spares.push(left);
  }
  return settled(problem, capacity, draft);
}

/** Drops the stays that did not end in time, and makes the checks those that the stays call for. */
function settled(
  problem: SeasonProblem,
  capacity: RoundCapacity,
  filled: DraftSeason,
): DraftSeason {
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
  const sketches = Array.from(
    { length: lastRound + 1 },
    (_, round) => filled.sketches[round] ?? [],
  );
  const spares = sketches.map(() => filled.spares[0]!).concat(filled.spares[0]!);
  const wanted = stays.flatMap((stay, site) =>
    stay ? visitsOf(problem, site, stay, lastRound) : [],
  );
  const byRound = Map.groupBy(wanted, (visit) => visit.round);

  sketches.forEach((_, round) => {
    const visits = new Map((byRound.get(round) ?? []).map((visit) => [visit.site, visit]));
    spares[round + 1] = [...visits.values()].reduce(
      (sum, { cameras }) => sum + cameras.stock,
      spares[round]!,
    );
    for (const { site, kind } of sketches[round]!.flatMap((trip) => trip.visits)) {
      if (visits.get(site)?.kind === kind) visits.delete(site);
      else sketches[round] = withoutSite(capacity, sketches[round]!, site);
    }
    for (const visit of visits.values()) {
      sketches[round] = withVisit(capacity, sketches[round]!, visit, {
        round,
        spares: spares[round]!,
      });
    }
  });
  return { stays, sketches, spares };
}
