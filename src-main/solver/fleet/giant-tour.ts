import { sum } from '../../../src-shared/sum.ts';
import { instanceOf, type LoadRule } from '../model/instance/instance.ts';
import { OPEN_END, tasksFor } from '../model/instance/tasks.ts';
import { legCost, type Problem } from '../model/problem.ts';
import { TourIncumbent } from '../tour/incumbent.ts';
import { Portfolio, type PortfolioContext } from '../tour/portfolio.ts';
import { nearestRoute } from '../tour/search/construction.ts';

/** Beyond this, so many nodes at the base are alike that no proof would end. */
const MOST_CAMERAS_AT_BASE = 24;

/** At the base a team hands in its cameras one by one, the next team takes over, and picks up its spares. */
type Kind = 'stop' | 'handIn' | 'takeOver' | 'pickUp';
const FOLLOWERS: Record<Kind, Kind[]> = {
  stop: ['stop', 'handIn', 'takeOver'],
  handIn: ['handIn', 'takeOver'],
  takeOver: ['takeOver', 'pickUp', 'stop'],
  pickUp: ['pickUp', 'stop'],
};

interface Call extends LoadRule {
  kind: Kind;
  stop: number;
}

/**
 * The routes of all teams end to end, as one, with an empty pack between each two. Where few legs
 * are allowed, the methods for one route can find such a tour or prove that there is none. They
 * ignore the rules of order here, so the routes found may still break those.
 */
export class GiantTour {
  private rounds = 0;
  private readonly calls: Call[];
  private readonly incumbent: TourIncumbent;
  private readonly portfolio: Portfolio;

  /** One for each number of spares that the teams might take. Undefined if that cannot cover all ways. */
  static allFor(
    problem: Problem,
    base: number,
    context: PortfolioContext,
  ): GiantTour[] | undefined {
    const { teams = 1, carry = Infinity, spares = 0 } = problem;
    const layout = tasksFor(problem, base);
    if ('code' in layout || layout.tasks.some((group) => group.length > 1)) return undefined;
    const [stops, end] = [layout.tasks.slice(1, -1).flat(), layout.tasks.at(-1)![0]!];
    const changeAt = (stop: number): number => problem.change?.[stop] ?? 0;
    const net = sum(stops, changeAt);
    const placed = sum(stops, (stop) => Math.max(0, -changeAt(stop)));
    const [fewest, most] = [Math.max(0, -net), Math.min(spares, placed, teams * carry)];
    if (changeAt(base) || changeAt(end) || 2 * most + net > MOST_CAMERAS_AT_BASE) return undefined;

    const ceiling = Math.min(carry, most + net + placed);
    const call = (kind: Kind, change: number, stop = base): Call => {
      const mostLoad = kind === 'takeOver' ? 0 : ceiling - Math.max(0, change);
      return { kind, stop, change, leastLoad: Math.max(0, -change), mostLoad };
    };
    const many = (count: number, each: Call): Call[] => Array.from({ length: count }, () => each);
    return Array.from({ length: most - fewest + 1 }, (_, extra) => {
      const calls = [
        ...many(Math.min(teams, stops.length), call('takeOver', 0)),
        ...many(fewest + extra, call('pickUp', 1)),
        ...stops.map((stop) => call('stop', changeAt(stop), stop)),
        ...many(fewest + extra + net, call('handIn', -1)),
        call('takeOver', 0),
      ];
      return new GiantTour(problem, calls, end, context);
    });
  }

  private constructor(problem: Problem, calls: Call[], end: number, context: PortfolioContext) {
    const instance = instanceOf(
      calls.map((call) => [call]),
      [],
      (from, to) => {
        if (!FOLLOWERS[from.kind].includes(to.kind)) return Infinity;
        if (to.kind === 'stop') return legCost(problem, from.stop, to.stop);
        return from.kind !== 'stop' || end === OPEN_END ? 0 : legCost(problem, from.stop, end);
      },
    );
    this.calls = calls;
    this.incumbent = new TourIncumbent(instance);
    this.portfolio = new Portfolio(instance, nearestRoute(instance), this.incumbent, context);
  }

  /** The stops of each team, once a tour is found. */
  get routes(): number[][] | undefined {
    const calls = this.incumbent.route?.map((node) => this.calls[node]!);
    const routes: number[][] = [];
    for (const { kind, stop } of calls ?? []) {
      if (kind === 'takeOver') routes.push([]);
      if (kind === 'stop') routes.at(-1)!.push(stop);
    }
    return calls && routes.filter((stops) => stops.length > 0);
  }

  get isImpossible(): boolean {
    return this.incumbent.lowerBound === Infinity;
  }

  runRound(): void {
    this.portfolio.runRound(this.rounds++);
  }
}
