import type { Effort } from '../effort.ts';
import type { Guide } from '../exact/guide.ts';
import { type Instance, isValid, type Route } from '../instance/instance.ts';
import { reversed, transposed } from '../instance/transform.ts';
import { type Arcs, arcsOf } from './arcs.ts';
import { Ascent, type Relaxation } from './ascent.ts';
import { type Prices, reducedCosts } from './assignment.ts';
import { Completions, loadCountOf } from './completions.ts';
import { eliminate } from './eliminate.ts';
import { Memory } from './memory.ts';
import { ceilingBelow, roundUp } from './rounding.ts';
import { taskCosts } from './task-graph.ts';

const FIRST_MEMORY = Number(process.env.M0 ?? 4);
const MEMORY_STAGES = (process.env.MS ?? '7,10,13').split(',').map(Number);
const PATIENCE = Number(process.env.PAT ?? 6);
const STEPS_BETWEEN_ELIMINATIONS = 15;
/** The most cells × nodes for which a table is worth filling a few hundred times. */
const LARGEST_TABLE = 2e7;

export function canAffordPaths(instance: Instance): boolean {
  return instance.members.length * instance.size ** 2 <= LARGEST_TABLE;
}

/**
 * The bound from relaxed paths (see `Completions`), with a multiplier on the visits to each task.
 * It drops the legs and cells that no route below the cutoff uses, so it speaks only of such routes,
 * and the cutoff must never rise.
 */
export class PathBound implements Relaxation {
  /** The last relaxed path that happened to be a route. */
  route: Route | undefined;
  private readonly instance: Instance;
  private readonly opposite: Instance;
  private readonly relaxed: Instance;
  private readonly effort: Effort;
  private readonly usable: Float64Array;
  private readonly memory: Memory;
  private readonly toSink: Completions;
  private readonly toSource: Completions;
  private readonly ascent: Ascent;
  private arcs!: Arcs;
  private stage = 0;
  private steps = 0;

  constructor(instance: Instance, usable: Float64Array, prices: Prices, effort: Effort) {
    this.instance = instance;
    this.opposite = reversed(instance);
    this.relaxed = withAffordableLoads(instance);
    this.effort = effort;
    this.usable = usable.slice();
    this.memory = new Memory(nearestTasks(instance, usable), FIRST_MEMORY);
    this.toSink = new Completions(this.relaxed, this.memory);
    this.toSource = new Completions(reversed(this.relaxed), this.memory);
    const start = prices.leave.map((price, task) => price + prices.enter[task]!);
    start[0] = start[start.length - 1] = 0;
    this.ascent = new Ascent(this, start, PATIENCE);
  }

  /** No route below the cutoff costs less. */
  get bound(): number {
    return roundUp(this.ascent.bound);
  }

  get hasConverged(): boolean {
    return this.ascent.hasConverged;
  }

  step(cutoff: number): void {
    if (this.steps++ % STEPS_BETWEEN_ELIMINATIONS === 0) this.guide(cutoff);
    this.ascent.step(cutoff);
  }

  /** Lets tasks remember more, so that tuning can go on. Returns false at the limit. */
  deepen(): boolean {
    if (this.stage === MEMORY_STAGES.length - 1) return false;
    this.stage++;
    this.ascent.resume();
    return true;
  }

  /** Tables for the best multipliers so far. They hold until the next call to this bound. */
  guide(cutoff: number): Guide {
    const { instance, opposite, toSink, toSource, effort } = this;
    const prices = pricesOf(this.ascent.best);
    const priced = reducedCosts(instance, this.usable, prices);
    const backwardArcs = arcsOf(transposed(priced, instance.size), instance.size);
    this.arcs = arcsOf(priced, instance.size);
    toSink.recall(this.arcs);
    toSink.fill(this.arcs, effort);
    toSource.recall(backwardArcs);
    toSource.fill(backwardArcs, effort);
    const ceiling = ceilingBelow(cutoff) - prices.total;
    const isUsed = eliminate(this.relaxed, this.arcs, toSink, toSource, ceiling, effort);
    this.usable.forEach((_, leg) => {
      if (!isUsed[leg]) this.usable[leg] = priced[leg] = Infinity;
    });
    this.arcs = arcsOf(priced, instance.size);
    toSink.recall(this.arcs);
    effort.spend(300 * backwardArcs.heads.length);
    return {
      prices,
      forward: { instance, arcs: this.arcs, completions: toSink },
      backward: {
        instance: opposite,
        arcs: arcsOf(transposed(priced, instance.size), instance.size),
        completions: toSource,
      },
    };
  }

  evaluate(multipliers: Float64Array, slope: Float64Array): number {
    const { instance, usable, arcs, toSink } = this;
    const { size, taskOf } = instance;
    const { leave, enter, total } = pricesOf(multipliers);
    for (let from = 0; from < size; from++) {
      for (let arc = arcs.first[from]!; arc < arcs.first[from + 1]!; arc++) {
        const to = arcs.heads[arc]!;
 arcs.costs[arc] = usable[from * size + to]! - leave[taskOf[from]!]! - enter[taskOf[to]!]!;
      }
    }
    toSink.fill(arcs, this.effort);
    const { cost, nodes } = toSink.cheapestPath();
    if (isValid(instance, nodes)) this.route = nodes;
    const tasks = nodes.map((node) => taskOf[node]!);
    slope.fill(1);
    for (const task of tasks) slope[task]!--;
    if (this.memory.forbidLoops(tasks, MEMORY_STAGES[this.stage]!)) {
      toSink.recall(arcs);
      this.effort.spend(60 * arcs.heads.length);
    }
    return cost + total;
  }
}

/** A task's multiplier is shared between the legs in and out, so both directions see one cost. */
function pricesOf(multipliers: Float64Array): Prices {
  const half = multipliers.map((value) => value / 2);
  return { leave: half, enter: half, total: multipliers.reduce((sum, value) => sum + value, 0) };
}

/** Leaves the loads out where there are too many of them for a table. */
function withAffordableLoads(instance: Instance): Instance {
  const { size, members } = instance;
  const loadCount = loadCountOf(instance);
  if (loadCount <= 64 && loadCount * members.length * size ** 2 <= LARGEST_TABLE) return instance;
  const none = new Int32Array(size);
  return { ...instance, change: none, leastLoad: none, mostLoad: none, hasLoads: false };
}

/** For each task, the others by the cost of going there and back. The two ends are never repeated. */
function nearestTasks(instance: Instance, usable: Float64Array): number[][] {
  const count = instance.members.length;
  const costs = taskCosts(instance, usable);
  const inner = [...instance.members.keys()].slice(1, -1);
  return instance.members.map((_, task) => {
    if (!inner.includes(task)) return [];
    const distance = (other: number): number => {
      const [there, back] = [costs[task * count + other]!, costs[other * count + task]!];
      return Math.min(there + back, 4 * Math.min(there, back), Number.MAX_VALUE);
    };
    return inner.filter((other) => other !== task).sort((a, b) => distance(a) - distance(b));
  });
}
