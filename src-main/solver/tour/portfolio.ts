import { assignmentPrices, type DualPrices } from '../bounds/assignment.ts';
import { roundUp } from '../bounds/rounding.ts';
import { type Effort, WORK_PER_STEP } from '../effort.ts';
import type { Instance, NodePath } from '../model/instance/instance.ts';
import { usableCosts } from '../model/instance/transform.ts';
import type { Random } from '../random.ts';
import { CutProver } from './branch-and-cut/cut-prover.ts';
import { canCut } from './branch-and-cut/network.ts';
import { clusterRoute } from './clustering.ts';
import { reorder } from './exact/reorder.ts';
import type { TourIncumbent } from './incumbent.ts';
import { BeamProver } from './exact/beam-prover.ts';
import { priorityRoutes } from './search/construction.ts';
import { type SearchSpace, searchSpaceOf } from './search/search-space.ts';
import { TourSearch } from './search/search.ts';

const FIRST_WORK = 2 * WORK_PER_STEP;
const GROWTH = 1.6;
const MOST_TASKS_NEAR_PROOF = 70;
/** Branch and cut has this many times the work of a round, and the dynamic programme about as much. */
const CUT_SHARE = 2.5;
/** Up to here the dynamic programme is at times much the quicker, mostly under a large carry. */
const MOST_TASKS_TO_RACE = 50;
const FIRST_PRIORITY_TRIES = 24;
/** From this size on, the first route is improved by ordering clusters. */
const FEWEST_TASKS_TO_CLUSTER = 80;
const TASKS_PER_CLUSTER = 4;
const CLUSTER_BEAM_WIDTH = 200;

export interface PortfolioContext {
  random: Random;
  effort: Effort;
  prove: boolean;
}

/**
 * All the methods at work on one instance, in rounds. Each round gives every method more work than
 * the last, so none needs to know the deadline, and an easy instance is done in the first few.
 */
export class Portfolio {
  private readonly instance: Instance;
  private readonly start: NodePath;
  private readonly incumbent: TourIncumbent;
  private readonly context: PortfolioContext;
  private readonly usable: Float64Array;
  private readonly prices: DualPrices;
  private readonly beamProver: BeamProver | undefined;
  private readonly cutProver: CutProver | undefined;
  private localSearch: TourSearch | undefined;
  private knownSpace: SearchSpace | undefined;
  private greedyRoutes: Generator<NodePath, never> | undefined;
  private hasClustered = false;

  /** `start` obeys precedence. The search sets out from it if `incumbent` has no route. */
  constructor(
    instance: Instance,
    start: NodePath,
    incumbent: TourIncumbent,
    context: PortfolioContext,
  ) {
    this.instance = instance;
    this.start = start;
    this.incumbent = incumbent;
    this.context = context;
    this.usable = usableCosts(instance);
    this.prices = assignmentPrices(instance, this.usable, context.effort);
    incumbent.raiseBound(roundUp(this.prices.total));
    context.effort.spend(10 * instance.size ** 2);
    if (!context.prove) return;
    const { random, effort } = context;
    this.beamProver = new BeamProver(instance, this.usable, this.prices, incumbent, effort);
    if (canCut(instance) && !this.beamProver.hasFewStates)
      this.cutProver = new CutProver(instance, this.usable, this.prices, incumbent, random, effort);
  }

  runRound(round: number): void {
    const work = FIRST_WORK * GROWTH ** round;
    if (this.isOpen) this.findFirstRoute(work);
    if (this.isOpen) this.cluster();
    if (this.isOpen) this.search(work * this.searchShare());
    if (this.isOpen) this.prove(work);
  }

  private prove(work: number): void {
    const { cutProver, beamProver } = this;
    const { members, precedence } = this.instance;
    const isCutting = cutProver?.hasConverged === false;
    if (isCutting) cutProver.run(CUT_SHARE * work);
    // Rules of order weaken the cuts and help the dynamic programme.
    const mayBeQuicker = members.length <= MOST_TASKS_TO_RACE || !precedence.isEmpty;
    if (this.isOpen && (!isCutting || mayBeQuicker)) beamProver?.run(work);
  }

  private get isOpen(): boolean {
    return !this.context.effort.stopped && !this.incumbent.isProven;
  }

  /** Where a proof is within reach, the prover finds the best routes anyway. */
  private searchShare(): number {
    if (!this.beamProver) return 1;
    return this.instance.members.length < MOST_TASKS_NEAR_PROOF ? 0.3 : 0.6;
  }

  private findFirstRoute(work: number): void {
    const { instance, incumbent } = this;
    const { random, effort } = this.context;
    if (!instance.hasLoads || instance.precedence.isEmpty) return;
    const end = effort.work + Math.max(work, FIRST_PRIORITY_TRIES * instance.size ** 2);
    while (!incumbent.route && effort.isBefore(end)) {
      this.greedyRoutes ??= priorityRoutes(instance, this.space.shortLegCost, random);
      incumbent.offer(this.greedyRoutes.next().value);
      effort.spend(instance.size * (instance.size + 100));
    }
  }

  private get space(): SearchSpace {
    return (this.knownSpace ??= searchSpaceOf(this.instance, this.usable, this.prices));
  }

  private cluster(): void {
    const { instance, incumbent } = this;
    const { effort } = this.context;
    if (this.hasClustered || !incumbent.route || instance.members.length < FEWEST_TASKS_TO_CLUSTER)
      return;
    this.hasClustered = true;
    const count = Math.ceil(instance.members.length / TASKS_PER_CLUSTER);
    const chains = clusterRoute(instance, incumbent.route, { count }, effort);
    incumbent.offer(reorder(instance, chains, CLUSTER_BEAM_WIDTH, effort));
  }

  private search(work: number): void {
    const { instance, incumbent } = this;
    const { random, effort } = this.context;
    if (instance.members.length === 2) return;
    this.localSearch ??= new TourSearch(
      this.space,
      incumbent.route ?? this.start,
      incumbent,
      random,
      effort,
    );
    this.localSearch.run(work);
  }
}
