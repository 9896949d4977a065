import type { DualPrices } from '../../bounds/assignment.ts';
import { type Guide, guideFromPrices } from '../../bounds/guide.ts';
import { canAffordPaths, PathBound } from '../../bounds/path-bound.ts';
import { TreeBound } from '../../bounds/tree-bound.ts';
import type { Effort } from '../../effort.ts';
import type { Instance } from '../../model/instance/instance.ts';
import { beamSearch, widthWithin } from './beam-search.ts';
import type { TourIncumbent } from '../incumbent.ts';

/** What the states of a beam search may take, which leaves the whole search under 1.5 GB. */
export const BEAM_BYTES = 1.1e9;
/** Up to here, the full dynamic programme is quicker than tuning a bound. */
const MOST_WORK_WITHOUT_BOUND = 1e6;
/** Each beam is at least this many times as wide as the last. */
const WIDENING = 2.5;
/** Beyond this, a table of paths takes too long to tune. */
const MOST_TASKS_FOR_PATHS = 110;
/** Where groups are too large for a table of paths, few tasks still make few sets. */
const MOST_TASKS_FOR_PLAIN_BEAM = 20;
/** See `freedomOf`. With some, beam search is worth trying. With little, it needs no bound. */
const SOME_FREEDOM = 50;
const LITTLE_FREEDOM = 30;
/** A beam search that closes this share of the gap is a few widenings from a proof. */
const PROMISING_GAIN = 0.4;

/** Raises the lower bound by relaxations and beam searches, finding better routes on the way. */
export class BeamProver {
  /** Whether the dynamic programme is quick with no bound at all. */
  readonly hasFewStates: boolean;
  private readonly instance: Instance;
  private readonly usable: Float64Array;
  private readonly prices: DualPrices;
  private readonly incumbent: TourIncumbent;
  private readonly effort: Effort;
  private readonly usesPaths: boolean;
  private readonly usesBeam: boolean;
  private readonly isTiny: boolean;
  private tree: TreeBound | undefined;
  private paths: PathBound | undefined;
  private plainGuide: Guide | undefined;
  private lastWidth = 2;
  private savedWork = 0;
  private isProofNear = false;
  private workPerWidth: number;

  constructor(
    instance: Instance,
    usable: Float64Array,
    prices: DualPrices,
    incumbent: TourIncumbent,
    effort: Effort,
  ) {
    const taskCount = instance.members.length;
    this.instance = instance;
    this.usable = usable;
    this.prices = prices;
    this.incumbent = incumbent;
    this.effort = effort;
    this.usesPaths = taskCount <= MOST_TASKS_FOR_PATHS && canAffordPaths(instance);
    const freedom = freedomOf(instance);
    this.isTiny = 2 ** taskCount * instance.size ** 2 <= MOST_WORK_WITHOUT_BOUND;
    this.hasFewStates = this.isTiny || freedom < LITTLE_FREEDOM;
    this.usesBeam =
      this.usesPaths || freedom < SOME_FREEDOM || taskCount <= MOST_TASKS_FOR_PLAIN_BEAM;
    this.workPerWidth = 15 * taskCount * instance.size;
  }

  /** Shares out a few times `work` among the methods that have not converged. */
  run(work: number): void {
    if (this.isTiny) return this.runBeam(Infinity);
    // Even when all have converged, a turn counts as work, or a caller's loop would never stop.
    this.effort.spend(this.instance.size);
    // Unused width costs nothing, so where states are few the width can grow fast.
    if (this.hasFewStates && this.isOpen) this.runBeam(8 * work, WIDENING ** 2);
    const favoursBeam = !this.usesPaths || this.paths?.isTuned || this.isProofNear;
    if (this.isOpen) this.tuneTree(this.treeShare() * work);
    if (this.isOpen && this.usesPaths) this.tunePaths(favoursBeam ? work / 6 : work);
    if (this.isOpen && this.usesBeam && !this.hasFewStates)
      this.runBeam(favoursBeam ? 2 * work : work / 2);
  }

  private get isOpen(): boolean {
    return !this.effort.stopped && !this.incumbent.isProven;
  }

  /** Once paths give the better bound, the tree is of no more use. */
  private treeShare(): number {
    if (!this.usesPaths) return 1;
    return (this.paths?.bound ?? 0) > (this.tree?.bound ?? 0) ? 0 : 1 / 4;
  }

  private tuneTree(work: number): void {
    const { instance, effort } = this;
    if (work < 10 * instance.members.length ** 2) return;
    const end = effort.work + work;
    const tree = (this.tree ??= new TreeBound(instance, this.usable, this.prices, effort));
    this.tune(tree, end);
  }

  private tunePaths(work: number): void {
    const { instance, effort } = this;
    if (!this.paths && work < 50 * instance.members.length * instance.size ** 2) return;
    const end = effort.work + work;
    const paths = (this.paths ??= new PathBound(instance, this.usable, this.prices, effort));
    this.tune(paths, end);
  }

  private tune(relaxation: TreeBound | PathBound, end: number): void {
    const { effort, incumbent } = this;
    while (effort.isBefore(end) && this.isOpen && !relaxation.hasConverged) {
      relaxation.step(incumbent.cost);
      if (relaxation instanceof PathBound) incumbent.offer(relaxation.route);
      incumbent.raiseBound(relaxation.bound);
    }
  }

  /** Saves up work until it pays for a beam that is well wider than the last. */
  private runBeam(work: number, widening = WIDENING): void {
    const { instance, effort, incumbent } = this;
    this.savedWork += work;
    const widest = widthWithin(instance, BEAM_BYTES);
    const width = Math.min(Math.floor(this.savedWork / this.workPerWidth), widest);
    if (this.lastWidth === widest || width < Math.min(widening * this.lastWidth, widest)) return;
    const guide =
      this.paths?.guide(incumbent.cost) ??
      (this.plainGuide ??= guideFromPrices(instance, this.usable, this.prices));
    const began = effort.work;
    const { route, lowerBound } = beamSearch(guide, { cutoff: incumbent.cost, width }, effort);
    incumbent.offer(route);
    incumbent.raiseBound(lowerBound);
    if (this.paths) {
      const { bound } = this.paths;
      this.isProofNear = lowerBound - bound > PROMISING_GAIN * (incumbent.cost - bound);
    }
    this.savedWork = 0;
    this.lastWidth = width;
    this.workPerWidth = Math.max(this.workPerWidth / 4, (effort.work - began) / width);
  }
}

/** How many tasks precedence lets a task change places with, on average. Infinity without rules. */
function freedomOf({ members, precedence }: Instance): number {
  if (precedence.isEmpty) return Infinity;
  const orderedPairs = members.reduce((sum, _, task) => sum + precedence.countBefore(task), 0);
  return members.length - (2 * orderedPairs) / members.length;
}
