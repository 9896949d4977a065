import type { DualPrices } from '../../bounds/assignment.ts';
import type { Effort } from '../../effort.ts';
import type { Instance } from '../../model/instance/instance.ts';
import type { Random } from '../../random.ts';
import type { TourIncumbent } from '../incumbent.ts';
import { BranchAndCut } from './branch-and-cut.ts';
import { layersFor, networkOf } from './network.ts';

/** About what a first step takes. A search begins when it has saved that much. */
const WORK_PER_ARC = 100;
/** The share of the work for the search that is behind, and for one with twice the other's gap. */
const BEHIND = 1 / 5;
const FAR_BEHIND = 1 / 20;
/** Where the plain search comes this near, the loads bind too seldom for layers to pay. */
const NARROW_GAP = 0.015;

interface Turn {
  layers: number;
  /** Below 0 after a step that took more than there was. */
  savedWork: number;
  search?: BranchAndCut;
}

/**
 * Branch and cut on two networks. The layered one has the far better bound where the carry binds,
 * and the plain one is many times quicker where it seldom does. Most work goes to the one ahead.
 */
export class CutProver {
  private readonly instance: Instance;
  private readonly usable: Float64Array;
  private readonly prices: DualPrices;
  private readonly incumbent: TourIncumbent;
  private readonly random: Random;
  private readonly effort: Effort;
  private readonly plain: Turn = { layers: 1, savedWork: 0 };
  private readonly layered: Turn;

  /** `canCut(instance)` must hold. The incumbent's cost may be a cutoff for which no route is known. */
  constructor(
    instance: Instance,
    usable: Float64Array,
    prices: DualPrices,
    incumbent: TourIncumbent,
    random: Random,
    effort: Effort,
  ) {
    this.instance = instance;
    this.usable = usable;
    this.prices = prices;
    this.incumbent = incumbent;
    this.random = random;
    this.effort = effort;
    const layers = layersFor(instance);
    this.layered = layers > 1 ? { layers, savedWork: 0 } : this.plain;
  }

  /** Without a proof, this means that rounding errors or a lack of memory stand in its way. */
  get hasConverged(): boolean {
    return [this.plain, this.layered].some(({ search }) => search?.hasConverged);
  }

  run(work: number): void {
    const plainShare = this.plainShare();
    this.take(this.plain, plainShare * work);
    this.take(this.layered, (1 - plainShare) * work);
  }

  private plainShare(): number {
    const [plain, layered] = [this.plain.search, this.layered.search];
    if (!plain?.hasBranched) return 1 / 2;
    const cost = this.incumbent.cost;
    // The layered bound means little until the cuts of its root are in.
    const [plainGap, layeredGap] = [cost - plain.bound, cost - (layered?.bound ?? 0)];
    if (plainGap > 2 * layeredGap) return FAR_BEHIND;
    const toBeat = layered?.hasBranched ? layeredGap : Math.min(layeredGap, NARROW_GAP * cost);
    return plainGap < toBeat ? 1 - BEHIND : BEHIND;
  }

  private take(turn: Turn, work: number): void {
    const { instance, usable, prices, incumbent, random, effort } = this;
    const end = effort.work + (turn.savedWork += work);
    if (!turn.search && turn.savedWork < WORK_PER_ARC * turn.layers * instance.size ** 2) return;
    while (effort.isBefore(end) && !incumbent.isProven && !this.hasConverged) {
      turn.search ??= new BranchAndCut(
        networkOf(instance, usable, prices, turn.layers),
        incumbent,
        random,
        effort,
      );
      turn.search.step();
      incumbent.raiseBound(turn.search.bound);
    }
    turn.savedWork = end - effort.work;
  }
}
