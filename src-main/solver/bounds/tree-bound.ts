import type { Effort } from '../effort.ts';
import type { Instance } from '../instance/instance.ts';
import { transposed } from '../instance/transform.ts';
import { Arborescence } from './arborescence.ts';
import { Ascent, type Relaxation } from './ascent.ts';
import type { Prices } from './assignment.ts';
import { fixedChanges, taskCosts } from './task-graph.ts';

const PATIENCE = 25;

/** A bound whose steps take size², for instances of any size. It starts at the assignment bound. */
export function treeAscent(
  instance: Instance,
  usable: Float64Array,
  prices: Prices,
  effort: Effort,
): Ascent {
  const start = new Float64Array(2 * instance.members.length);
  start.set(prices.leave.map((price) => -price));
  return new Ascent(new TreeRelaxation(instance, usable, effort), start, PATIENCE);
}

/**
 * A route is a tree grown from the source, in which each task is left once, and is left with the
 * load that it was entered with plus its change. The first half of the multipliers prices the one
 * rule and the second half the other, so that each leg may carry whichever allowed load is cheapest.
 */
class TreeRelaxation implements Relaxation {
  private readonly count: number;
  private readonly costsInto: Float64Array;
  private readonly tree: Arborescence;
  private readonly effort: Effort;
  private readonly loads: TaskLoads | undefined;

  constructor(instance: Instance, usable: Float64Array, effort: Effort) {
    this.count = instance.members.length;
    this.costsInto = transposed(taskCosts(instance, usable), this.count);
    this.tree = new Arborescence(this.count);
    this.effort = effort;
    this.loads = taskLoads(instance);
  }

  evaluate(multipliers: Float64Array, slope: Float64Array): number {
    const { count, costsInto, tree, loads } = this;
    const potential = multipliers.subarray(count);
    for (let to = 1; to < count; to++) {
      for (let from = 0; from < count; from++) {
        const cost = costsInto[to * count + from]! + multipliers[from]!;
        const rise = potential[from]! - potential[to]!;
        tree.costs[to * count + from] = loads ? cost + rise * loadOn(loads, from, to, rise) : cost;
      }
    }
    this.effort.spend((loads ? 4 : 3) * count * count);
    let value = tree.solve();
    if (value === Infinity) return value;

    slope.fill(0).fill(-1, 0, count - 1);
    for (let task = 1; task < count; task++) {
      const from = tree.parent[task]!;
      value -= multipliers[task - 1]!;
      slope[from]!++;
      if (!loads) continue;
      const load = loadOn(loads, from, task, potential[from]! - potential[task]!);
      value -= potential[task]! * loads.change[task]!;
      slope[count + from]! += load;
      slope[count + task]! -= load + loads.change[task]!;
    }
    // The two ends have no balance to keep.
    slope[count] = slope[2 * count - 1] = 0;
    return value;
  }
}

/** In shares of the largest load, which puts both kinds of multiplier on one scale. */
interface TaskLoads {
  change: Float64Array;
  least: Float64Array;
  most: Float64Array;
}

/** Undefined if there are no loads, or if a task's change depends on the member chosen. */
function taskLoads(instance: Instance): TaskLoads | undefined {
  const { members, change, leastLoad, mostLoad } = instance;
  
  if (!instance.hasLoads || !fixedChanges(instance)) return undefined;
  const unit = Math.max(1, ...mostLoad) ;
  const perTask = (loads: Int32Array, choose: (...loads: number[]) => number): Float64Array =>
    Float64Array.from(members, (nodes) => choose(...nodes.map((node) => loads[node]!)) / unit);
  return {
    change: perTask(change, Math.min),
    least: perTask(leastLoad, Math.min),
    most: perTask(mostLoad, Math.max),
  };
}

/** The load that is cheapest on a leg where each unit costs `rise`. */
function loadOn({ change, least, most }: TaskLoads, from: number, to: number, rise: number): number {
  return rise > 0
    ? Math.max(least[from]! + change[from]!, least[to]!)
    : Math.min(most[from]! + change[from]!, most[to]!);
}
