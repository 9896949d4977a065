import type { Ascent } from './bounds/ascent.ts';
import type { Prices } from './bounds/assignment.ts';
import { canAffordPaths, PathBound } from './bounds/path-bound.ts';
import { roundUp } from './bounds/rounding.ts';
import { treeAscent } from './bounds/tree-bound.ts';
import type { Effort } from './effort.ts';
import { type Guide, guideFromPrices } from './exact/guide.ts';
import { sweep, widthWithin } from './exact/sweep.ts';
import type { Incumbent } from './incumbent.ts';
import type { Instance } from './instance/instance.ts';

/** What the states of a sweep may take, which leaves the whole search under 1.5 GB. */
const SWEEP_BYTES = 1.1e9;
/** Up to here, all states together cost less than tuning a bound would. */
const MOST_TASKS_WITHOUT_BOUND = 12;
/** Beyond this, a sweep is of no use unless precedence leaves few states. */
const MOST_TASKS_FOR_PATHS = 110;

/** Raises the lower bound until it meets the best route, finding better routes on the way. */
export class Prover {
  private readonly instance: Instance;
  private readonly usable: Float64Array;
  private readonly prices: Prices;
  private readonly incumbent: Incumbent;
  private readonly effort: Effort;
  private readonly usesPaths: boolean;
  private readonly usesSweeps: boolean;
  private tree: Ascent | undefined;
  private paths: PathBound | undefined;
  private plainGuide: Guide | undefined;
  private lastWidth = 0;
  private workPerWidth: number;

  constructor(instance: Instance, usable: Float64Array, prices: Prices, incumbent: Incumbent, effort: Effort) {
    const taskCount = instance.members.length;
    this.instance = instance;
    this.usable = usable;
    this.prices = prices;
    this.incumbent = incumbent;
    this.effort = effort;
    this.usesPaths = taskCount <= MOST_TASKS_FOR_PATHS && canAffordPaths(instance);
    this.usesSweeps = this.usesPaths || isTightlyOrdered(instance) || taskCount <= 30;
    this.workPerWidth = 15 * taskCount * instance.size;
  }

  /** Spends about `work` on each method that still has something to give. */
  run(work: number): void {
    if (this.instance.members.length <= MOST_TASKS_WITHOUT_BOUND) return this.runSweep(Infinity);
    if (this.isOpen) this.tuneTree(this.usesPaths ? work / 4 : work);
    if (this.isOpen && this.usesPaths) this.tunePaths(work);
    if (this.isOpen && this.usesSweeps) this.runSweep(this.paths?.hasConverged === false ? work / 3 : work);
  }

  private get isOpen(): boolean {
    return !this.effort.stopped && !this.incumbent.isProven;
  }

  private tuneTree(work: number): void {
    const { instance, effort, incumbent } = this;
    if (work < 10 * instance.members.length ** 2) return;
    const end = effort.work + work;
    const tree = (this.tree ??= treeAscent(instance, this.usable, this.prices, effort));
    while (effort.isBefore(end) && this.isOpen && !tree.hasConverged) {
      tree.step(incumbent.cost);
      incumbent.raiseBound(roundUp(tree.bound));
    }
    if (process.env.LOG) console.log('  tree', tree.bound.toFixed(0), tree.hasConverged, process.cpuUsage().user/1e6);
  }

  private tunePaths(work: number): void {
    const { instance, effort, incumbent } = this;
    if (work < 50 * instance.members.length * instance.size ** 2) return;
    const end = effort.work + work;
    const paths = (this.paths ??= new PathBound(instance, this.usable, this.prices, effort));
    let n = 0;
    while (effort.isBefore(end) && this.isOpen && (!paths.hasConverged || paths.deepen())) {
      paths.step(incumbent.cost);
      n++;
      incumbent.offer(paths.route);
      incumbent.raiseBound(paths.bound);
    }
    if (process.env.LOG) console.log('  paths', paths.bound, n, (paths as any).stage, (paths as any).ascent.stride, 'arcs', (paths as any).arcs.heads.length, 'labels', (paths as any).toSink.labels.count, process.cpuUsage().user/1e6);
  }

  private runSweep(work: number): void {
    const { instance, effort, incumbent } = this;
    const width = Math.min(Math.floor(work / this.workPerWidth), widthWithin(instance, SWEEP_BYTES));
    if (width < Math.max(4, 1.5 * this.lastWidth)) return;
    const guide =
      this.paths?.guide(incumbent.cost) ??
      (this.plainGuide ??= guideFromPrices(instance, this.usable, this.prices));
    const began = effort.work;
    const { route, lowerBound, states } = sweep(guide, { cutoff: incumbent.cost, width }, effort);
    incumbent.offer(route);
    incumbent.raiseBound(lowerBound);
    this.lastWidth = width;
    this.workPerWidth = Math.max(this.workPerWidth / 4, (effort.work - began) / width);
    if (process.env.LOG) console.log('  sweep', width, lowerBound, incumbent.cost, states, process.cpuUsage().user/1e6);
  }
}

/** Whether a task is, on average, free to come before or after only a few others. */
function isTightlyOrdered({ members, precedence }: Instance): boolean {
  if (precedence.isEmpty) return false;
  const orderedPairs = members.reduce((sum, _, task) => sum + precedence.countBefore(task), 0);
  return members.length - (2 * orderedPairs) / members.length < 50;
}
