import type { Effort } from '../effort.ts';
import type { Incumbent } from '../incumbent.ts';
import { hasGroups, type Route } from '../instance/instance.ts';
import type { Random } from '../random.ts';
import { Bridge } from './bridge.ts';
import { Descent } from './descent.ts';
import type { Landscape } from './landscape.ts';
import { MemberChoice } from './members.ts';
import { Rebuild } from './rebuild.ts';
import { Tour } from './tour.ts';

/** Temperatures, as shares of the usual setback. */
const HOT = Number(process.env.HOT ?? 0.5);
const COLD = Number(process.env.COLD ?? 0.05);
const BRIDGE_SHARE = Number(process.env.BS ?? 0.5);
const VALID_SHARE = Number(process.env.VS ?? 0.5);

/** Iterated local search: shake, descend, and keep the result by the rule of simulated annealing. */
export class Annealing {
  private readonly landscape: Landscape;
  private readonly incumbent: Incumbent;
  private readonly random: Random;
  private readonly effort: Effort;
  private readonly tour: Tour;
  private readonly descent: Descent;
  private readonly bridge: Bridge;
  private readonly rebuild: Rebuild;
  private readonly members: MemberChoice | undefined;
  /** The tour to fall back to, and the node after each of its nodes. */
  private readonly kept: Int32Array;
  private readonly keptNext: Int32Array;
  /** A running median of what a shake and descent adds, when it adds anything. */
  private setback: number;
  iterations = 0;

  /** `start` obeys precedence. */
  constructor(
    landscape: Landscape,
    start: Route,
    incumbent: Incumbent,
    random: Random,
    effort: Effort,
  ) {
    this.landscape = landscape;
    this.incumbent = incumbent;
    this.random = random;
    this.effort = effort;
    this.tour = new Tour(landscape);
    this.descent = new Descent(landscape, this.tour);
    this.bridge = new Bridge(landscape, random);
    this.rebuild = new Rebuild(landscape, random);
    this.members = hasGroups(landscape.instance) ? new MemberChoice(landscape) : undefined;
    this.kept = Int32Array.from(start);
    this.keptNext = new Int32Array(landscape.instance.size).fill(-1);
    this.tour.set(start);
    this.setback = 1 + (this.tour.cost % landscape.missingCost) / start.length;
    this.tour.penalty = this.setback;
  }

  /** Cools once, from the best route known, over `work`. */
  run(work: number): void {
    const { effort, tour, incumbent } = this;
    const end = effort.work + work;
    if (incumbent.route) tour.set(incumbent.route);
    this.descend();
    this.keep();
    while (effort.isBefore(end) && !incumbent.isProven) {
      this.iterate(this.setback * COLD * (HOT / COLD) ** ((end - effort.work) / work));
    }
    if (process.env.LOG)
      console.log(
        '  anneal',
        this.iterations,
        'cur',
        tour.cost,
        tour.excess,
        'pen',
        tour.penalty.toFixed(0),
        'setback',
        this.setback.toFixed(1),
        this.landscape.isReversible,
      );
  }

  private iterate(temperature: number): void {
    const { tour, random } = this;
    const before = tour.value;
    this.iterations++;
    if (random.next() >= BRIDGE_SHARE || !this.bridge.shake(tour)) this.rebuild.shake(tour);
    this.descend();
    const rise = tour.value - before;
    if (rise > 0.5) this.setback *= rise > this.setback ? 1.02 : 1 / 1.02;
    if (rise <= -temperature * Math.log(1 - random.next())) this.keep();
    else tour.set(this.kept);
    // The penalty settles where the search is within the loads for part of the time.
    const penalty = tour.penalty * 1.02 ** (tour.excess > 0 ? VALID_SHARE : VALID_SHARE - 1);
    tour.penalty = Math.min(Math.max(penalty, 1e-6), 2 * this.landscape.missingCost);
  }

  private descend(): void {
    const { tour, descent, keptNext, incumbent } = this;
    const { order } = tour;
    this.members?.improve(tour);
    for (let at = 1; at < order.length; at++) {
      if (keptNext[order[at - 1]!] === order[at]) continue;
      descent.wake(order[at - 1]!);
      descent.wake(order[at]!);
    }
    tour.work += 200 + order.length;
    while (this.charge() && descent.step());
    this.members?.improve(tour);
    if (tour.excess === 0 && tour.cost < incumbent.cost) {
      incumbent.offer([...order]);
    }
  }

  private keep(): void {
    const { order } = this.tour;
    this.kept.set(order);
    for (let at = 1; at < order.length; at++) this.keptNext[order[at - 1]!] = order[at]!;
  }

  private charge(): boolean {
    const { work } = this.tour;
    this.tour.work = 0;
    return this.effort.spend(work);
  }
}
