import { forestBound } from '../bounds/forest-bound.ts';
import { Effort, type Stop, WORK_PER_STEP } from '../effort.ts';
import { BaseRun, solveFromBases } from '../model/floating-base.ts';
import {
  isSolution,
  legCost,
  type Outcome,
  type Problem,
  type SolveOptions,
} from '../model/problem.ts';
import { tripThrough } from '../model/trip.ts';
import { Random } from '../random.ts';
import { solveOneRoute, TourRun } from '../tour/one-route.ts';
import type { PortfolioContext } from '../tour/portfolio.ts';
import { coverOf } from './bound.ts';
import { longestOf, proveLongest } from './exact/split.ts';
import { fleetOf, type Legs } from './fleet.ts';
import { GiantTour } from './giant-tour.ts';
import { poseTeams, timesWithOpenEnd } from './pose-teams.ts';
import { type Incumbent, Roster } from './roster.ts';
import { contextOf, type SearchContext } from './search/context.ts';
import { FleetSearch } from './search/search.ts';

/** A small problem gets a few cycles first, since near-best routes save its proof most work. */
const PROVING_CYCLE = 2;
const TINY_SIZE = 12;
const BOUND_WORK = 5e7;
/** A base whose routes are this much longer than the best's gets shorter cycles. */
const OUTSIDER = 1.05;
/** Beyond this many tasks, annealing from nothing takes too long to find the routes' outline. */
const MANY_TASKS = 120;
const TOUR_STEPS_PER_TASK = 3;

/** What the runs from all bases have in common. */
interface TeamsContext extends PortfolioContext {
  problem: Problem;
  times: Float64Array;
  walks: Map<string, Legs>;
}

/** Makes the longest route least, from the best of the candidate bases. */
export function solveTeams(problem: Problem, options: SolveOptions): Outcome {
  const { seed, stop, prove = true } = options;
  const [effort, random, walks] = [new Effort(stop), new Random(seed), new Map<string, Legs>()];
  const context = { problem, effort, random, prove, walks, times: timesWithOpenEnd(problem) };
  const runs = (problem.starts ?? [0]).map((base) => new TeamsRun(base, context));
  return solveFromBases(problem, runs, options, effort);
}

class TeamsRun extends BaseRun {
  private readonly context: TeamsContext;
  /** One team's route is an answer too. */
  private readonly single: TourRun;
  private giantTours: GiantTour[] | undefined;
  private search: FleetSearch | undefined;
  private hasMeanBound = false;

  constructor(base: number, context: TeamsContext) {
    super(base);
    this.context = context;
    this.single = new TourRun(context.problem, base, context);
  }

  runRound(leader: BaseRun): void {
    const { effort, prove } = this.context;
    const search = (this.search ??= this.begin());
    if (!search || this.isSettled) return;
    search.runCycle(this.cost > OUTSIDER * leader.cost ? 0.25 : 1);
    this.note(search.best);
    if (prove) this.raiseBound(search.best);
    // Under tight rules annealing may find nothing valid, where the exact methods for one route do.
    if (effort.bestCost === Infinity && !this.isSettled) this.seekAnyRoutes(search.best);
    this.note(search.best);
  }

  private begin(): FleetSearch | undefined {
    const { problem, times, walks, random, effort } = this.context;
    const week = poseTeams(problem, this.base, times);
    effort.spend(30 * times.length);
    if ('code' in week) return void Object.assign(this, { cause: week, lowerBound: Infinity });
    if (week.tasks.length === 0) {
      this.single.runRound(this.single);
      const { routes, cost, cause } = this.single;
      return void Object.assign(this, { routes, cost, cause, lowerBound: cost });
    }
    const fleet = fleetOf(week, walks);
    const context = contextOf(fleet, random, effort);
    const search = new FleetSearch(context, ['fair']);
    search.offer(
      fleet.needs.length > MANY_TASKS
        ? cutTour(context, problem.starts?.length ?? 1)
        : new Roster(fleet),
    );
    // Some team goes to the farthest task.
    this.lowerBound = fleet.hopelessWeight > 0 ? Infinity : context.farthestSeconds;
    this.note(search.best);
    return search;
  }

  /** The longest route is no shorter than the mean one. */
  private raiseBound(best: Incumbent): void {
    const { effort, problem } = this.context;
    if (
      !this.hasMeanBound &&
      this.cost < Infinity &&
      (this.rounds > 0 || problem.size > MANY_TASKS)
    ) {
      const routes = { fewestRoutes: 1, mostRoutes: best.fleet.shifts.length };
      const share = { ...routes, of: 'mean', known: this.cost, work: BOUND_WORK } as const;
      this.lowerBound = Math.max(this.lowerBound, forestBound(coverOf(best.fleet), share, effort));
      this.hasMeanBound = true;
    }
    const isDue = this.rounds === (problem.size > TINY_SIZE ? PROVING_CYCLE : 0);
    if (isDue && !this.isSettled) this.lowerBound = proveLongest(best, this.lowerBound, effort);
  }

  /** Gives those methods as much work as there has been so far. */
  private seekAnyRoutes(best: Incumbent): void {
    const { single } = this;
    const { problem, effort } = this.context;
    const { places, shifts } = best.fleet;
    const offer = (routes: number[][]): void => {
      const roster = new Roster(best.fleet);
      routes.forEach((stops, team) =>
        roster.set(
          shifts[team]!,
          stops.map((stop) => places.indexOf(stop)).filter((task) => task >= 0),
        ),
      );
      best.consider(roster);
    };
    const end = 2 * effort.work;
    const tours = (this.giantTours ??= GiantTour.allFor(problem, this.base, this.context) ?? []);
    while (longestOf(best) === Infinity && effort.isBefore(end)) {
      const open = tours.filter((tour) => !tour.isImpossible && !tour.routes);
      const triesSingle = !single.isSettled && (tours.length === 0 || !!problem.before?.length);
      if (open.length === 0 && !triesSingle) break;
      for (const tour of open) {
        tour.runRound();
        if (tour.routes) offer(tour.routes);
      }
      if (!triesSingle) continue;
      single.runRound(single);
      single.rounds++;
      if (single.cost < Infinity) offer(single.routes);
    }
    if (tours.length > 0 && tours.every((tour) => tour.isImpossible)) this.lowerBound = Infinity;
  }

  private note(best: Incumbent): void {
    this.cost = longestOf(best);
    const busy = best.best().routes.filter(({ isIdle }) => !isIdle && this.cost < Infinity);
    this.routes = busy
      .sort((a, b) => b.seconds - a.seconds)
      .map(({ shift, entries }) => [
        shift.start,
        ...entries.map((task) => best.fleet.places[task]!),
        ...(this.context.problem.end === 'any' ? [] : [shift.end]),
      ]);
    this.onImproved();
  }
}

/** One short route through all the tasks, with their loads if one pack can take them, cut into even parts. */
function cutTour({ fleet, random, effort }: SearchContext, baseCount: number): Roster {
  const { problem, shifts, places } = fleet;
  const trip = tripThrough({ ...problem, spares: shifts[0]!.carry, before: [] }, [
    ...places.keys(),
  ]);
  const stop: Stop = (step) =>
    !effort.spend(WORK_PER_STEP) || step >= (TOUR_STEPS_PER_TASK * places.length) / baseCount;
  const roster = new Roster(fleet);
  for (const relaxed of [trip.problem, { ...trip.problem, change: undefined }]) {
    const outcome = solveOneRoute(relaxed, { seed: random.bits(), stop, prove: false });
    if (!isSolution(outcome)) continue;
    const tour = outcome.routes[0]!;
    let walked = 0;
    const parts = Map.groupBy(tour.slice(1, -1), (to, index) => {
      walked += legCost(relaxed, tour[index]!, to);
      return Math.floor((shifts.length * walked) / (outcome.cost + 1));
    });
    for (const [team, stops] of parts)
      roster.set(
        shifts[team]!,
        stops.map((each) => each - 1),
      );
    break;
  }
  return roster;
}
