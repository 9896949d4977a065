import FlatQueue from 'flatqueue';
import type { Highs } from 'highs';
import { sum } from '../../../src-shared/sum.ts';
import type { Effort } from '../effort.ts';
import { doubtOf, roundUp } from './rounding.ts';
import { SubgradientAscent } from './subgradient.ts';
import { doubtfulPair, type LegSet, surveyRegions } from './trip-cuts.ts';
import { type Priced, TripPricing, type TripRules } from './trip-pricing.ts';
import { type LegPrices, type Mix, TRIP_COUNT, TripProgramme } from './trip-programme.ts';

/** The weight of the last prices in the next. The programme's own swing widely from step to step. */
const SMOOTHING = 0.6;
/** While quick searches find trips, only one step in so many makes a full search and gives a bound. */
const STEPS_PER_BOUND = 20;
/** A branch is split once its bound is within this share of its best mix. */
const NEAR_ENOUGH = 1e-3;
/** Each step adds so many trips at most, and only those that save something. */
const MOST_NEW_TRIPS = 30;
const LEAST_SAVING = 0.01;
/** The subgradient steps that come first, at most. Each stop's first price is under its share of a known trip. */
const MOST_FIRST_STEPS = 3 * STEPS_PER_BOUND;
const FIRST_DISCOUNT = 0.8;
const STEP_RULE = { patience: 6, smoothing: 0.35 };
const MOST_NEW_CUTS = 10;
const NEARLY_WHOLE = 1e-4;

/** The plans that keep some limits, each a row of the programme with its least and most. */
interface Branch {
  bound: number;
  limits: [row: number, least: number, most: number][];
}

/**
 * A lower bound on the travel of trips that cover each stop once, by branch, cut and price. It works
 * on the branch with the least bound, so the bound rises step by step until it meets the best plan.
 */
export class TripBound {
  private readonly rules: TripRules;
  private readonly effort: Effort;
  private readonly programme: TripProgramme;
  private readonly pricing: TripPricing;
  private readonly open = new FlatQueue<Branch>();
  private branch: Branch | undefined = { bound: 0, limits: [] };
  /** The least bound of the branches that were closed without being split. */
  private floor = Infinity;
  private prices: LegPrices | undefined;
  private steps = 0;
  private readonly ascent: SubgradientAscent;
  private firstSteps: number;
  /** By key, the rows that branches limit; and the cuts, which have rows of their own. */
  private readonly rows = new Map<string, number>();
  private readonly cuts = new Set<string>();

  /** `known` are the trips of a good plan. */
  constructor(highs: Highs, rules: TripRules, known: number[][], effort: Effort) {
    this.rules = rules;
    this.effort = effort;
    this.programme = new TripProgramme(highs, rules, effort);
    this.pricing = new TripPricing(rules, effort);
    this.programme.addTrips(known);
    const shares = new Float64Array(rules.count);
    for (const stops of known)
      for (const stop of stops)
        shares[stop] = (FIRST_DISCOUNT * this.programme.travelOf(stops)) / stops.length;
    this.ascent = new SubgradientAscent({ evaluate: this.evaluate }, shares, STEP_RULE);
    this.firstSteps = Math.min(MOST_FIRST_STEPS, rules.count);
  }

  get bound(): number {
    return Math.min(this.floor, this.branch?.bound ?? Infinity, this.open.peekValue() ?? Infinity);
  }

  get isFinished(): boolean {
    return this.branch === undefined;
  }

  dispose(): void {
    this.programme.dispose();
  }

  /**
   * Solves the programme once. Branches whose bound reaches `cutoff` are of no more interest. Returns
   * the trips in use if they cover each stop once, though they may not fit into the days.
   */
  step(cutoff: number): number[][] | undefined {
    const { programme, branch, rules } = this;
    if (!branch) return undefined;
    const mostTrips = programme.rows[TRIP_COUNT]!.most;
    if (branch.bound + sum(rules.stopSeconds) > mostTrips * rules.limitSeconds)
      return this.close(Infinity);
    if (branch.bound >= cutoff) return this.close(branch.bound);
    if (this.firstSteps > 0) return this.ascend(branch, cutoff);
    const mix = programme.solve();
    if (this.price(branch, mix, cutoff)) this.refine(branch, mix);
    const isCover =
      mix.used.every(({ share }) => share > 1 - NEARLY_WHOLE) &&
      sum(mix.used, ({ stops }) => stops.length) === rules.count;
    return isCover && mix.seconds < cutoff - 0.5 ? mix.used.map(({ stops }) => stops) : undefined;
  }

  /**
   * The programme's first prices are wild where trips are long. Subgradient steps on a price for each
   * stop come near the right ones far sooner, and the trips that they meet give it a good start.
   */
  private ascend(branch: Branch, cutoff: number): undefined {
    this.ascent.step(cutoff);
    if (--this.firstSteps % STEPS_PER_BOUND > 0) return;
    this.prices = this.pricesOn(this.ascent.best);
    this.raise(branch, this.prices);
  }

  private readonly evaluate = (stopPrices: Float64Array, slope: Float64Array): number => {
    const { costs, earnings } = this.pricesOn(stopPrices);
    const priced = this.pricing.search(costs, true);
    const trips = priced.trips.slice(0, this.rules.most);
    if (this.firstSteps < 2 * STEPS_PER_BOUND) this.programme.addTrips(trips);
    slope.fill(1);
    for (const stop of trips.flat()) slope[stop]!--;
    return earnings + sum(priced.costs.slice(0, trips.length));
  };

  private pricesOn(stopPrices: Float64Array): LegPrices {
    const { count, legs } = this.rules;
    return {
      costs: legs.map((seconds, leg) => seconds - (stopPrices[leg % (count + 1)] ?? 0)),
      earnings: sum([...stopPrices]),
    };
  }

  /** A plan's trips end with different stops, so they cost no less than the cheapest few that do. */
  private raise(branch: Branch, { costs, earnings }: LegPrices): number {
    const priced = this.pricing.search(costs, false);
    const least = earnings + sum(priced.costs.slice(0, this.programme.rows[TRIP_COUNT]!.most));
    if (priced.isComplete) branch.bound = Math.max(branch.bound, roundUp(least));
    return this.add(priced);
  }

  private add({ trips, costs }: Priced): number {
    return this.programme.addTrips(
      trips.filter((_, rank) => rank < MOST_NEW_TRIPS && costs[rank]! < -LEAST_SAVING),
    );
  }

  /** Adds the trips that the mix lacks, and raises the bound. Returns whether no more can be had that way. */
  private price(branch: Branch, mix: Mix, cutoff: number): boolean {
    const { pricing, prices: last = mix } = this;
    const blend = (old: number, next: number): number =>
      next === Infinity ? next : next + SMOOTHING * (old - next);
    const costs = mix.costs.map((cost, leg) => blend(last.costs[leg]!, cost));
    const earnings = blend(last.earnings, mix.earnings);
    this.prices = { costs, earnings };
    let added = this.add(pricing.search(costs, true));
    if (added > 0 && ++this.steps % STEPS_PER_BOUND > 0) return false;

    added += this.raise(branch, this.prices);
    if (branch.bound >= cutoff) return false;
    const isNear = branch.bound >= (1 - NEAR_ENOUGH) * mix.seconds && mix.seconds < cutoff - 1;
    if (isNear || added === 0) this.prices = undefined;
    return isNear || (added === 0 && last === mix);
  }

  /** Cuts the mix off, or else splits the branch: on the number of trips, a region or a pair of stops. */
  private refine({ bound, limits }: Branch, { used, flows }: Mix): void {
    const { programme, rules } = this;
    const { cuts, branch } = surveyRegions(rules, flows, this.effort);
    const fresh = cuts
      .filter(([{ key }, least]) => !this.cuts.has(`${key} ${least}`))
      .slice(0, MOST_NEW_CUTS);
    for (const [{ key, has }, least] of fresh) {
      this.cuts.add(`${key} ${least}`);
      programme.addRow(has, least, Infinity);
    }
    if (fresh.length > 0) return;

    const isOpen = ({ key, uses }: LegSet): boolean => {
      const { least = 0, most = Infinity } = programme.rows[this.rows.get(key) ?? -1] ?? {};
      return least < uses - NEARLY_WHOLE && uses - NEARLY_WHOLE <= most;
    };
    const trips = sum(used, ({ share }) => share);
    const { least: fewest, most: mostTrips } = programme.rows[TRIP_COUNT]!;
    let [row, uses] = [TRIP_COUNT, trips];
    if (doubtOf(trips) < NEARLY_WHOLE || trips < fewest || trips > mostTrips) {
      const legs = branch && isOpen(branch) ? branch : doubtfulPair(rules, flows, isOpen);
      if (!legs) return this.close(bound);
      row = this.rows.get(legs.key) ?? programme.addRow(legs.has, 0, Infinity);
      this.rows.set(legs.key, row);
      uses = legs.uses;
    }
    const { least, most } = programme.rows[row]!;
    const above = Math.ceil(uses - NEARLY_WHOLE);
    this.open.push({ bound, limits: [...limits, [row, least, above - 1]] }, bound);
    this.open.push({ bound, limits: [...limits, [row, above, most]] }, bound);
    this.close(Infinity);
  }

  private close(floor: number): undefined {
    const { programme, rules } = this;
    this.floor = Math.min(this.floor, floor);
    this.prices = undefined;
    for (const [row] of this.branch!.limits) programme.limit(row, 0, Infinity);
    programme.limit(TRIP_COUNT, rules.fewest, rules.most);
    this.branch = this.open.pop();
    for (const limit of this.branch?.limits ?? []) programme.limit(...limit);
  }
}
