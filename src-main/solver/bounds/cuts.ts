import { sum } from '../../../src-shared/sum.ts';
import type { Effort } from '../effort.ts';
import { wordsFor } from '../model/instance/bits.ts';
import type { Instance } from '../model/instance/instance.ts';
import { entriesFor, fixedChanges, greatestLoad } from './task-graph.ts';

/** The weight of the newest path in the running mean of the legs taken. */
const SMOOTHING = 0.05;
const LEAST_VIOLATION = 0.15;
const MOST_NEW_CUTS = 8;
const MOST_SEEDS = 64;

/** A set of tasks that every route enters at least `entries` times, and leaves as often. */
export interface CapacityCut {
  tasks: number[];
  /** By task. */
  holds: Uint8Array;
  entries: number;
}

/** The first `size` tasks of `grown`, which relaxed routes enter `violation` times too seldom. */
interface ViolatedSet {
  grown: number[];
  size: number;
  violation: number;
}

/**
 * Rounded capacity cuts. A route must enter each set of tasks, and several times if the set's net
 * change is more than can be carried. Relaxed routes enter some sets too seldom on average; the
 * most violated of those are separated and given multipliers.
 */
export class CutPool {
  /** A cut's multiplier has the same index. */
  readonly slots: (CapacityCut | undefined)[];
  private readonly count: number;
  private readonly changes: Int32Array;
  private readonly carry: number;
  /** How often recent paths went between two tasks, either way. */
  private readonly flow: Float64Array;
  private readonly effort: Effort;
  private separations = 0;

  constructor(instance: Instance, slotCount: number, effort: Effort) {
    this.effort = effort;
    this.count = instance.members.length;
    this.changes = fixedChanges(instance) ?? new Int32Array(this.count);
    this.carry = Math.max(1, greatestLoad(instance));
    this.slots = Array.from({ length: slotCount }, () => undefined);
    this.flow = new Float64Array(this.count ** 2);
  }

  /** Fills `crossingPrices` with what the cuts take off each leg. Returns their constant term. */
  price(multipliers: Float64Array, crossingPrices: Float64Array): number {
    const { count } = this;
    let charge = 0;
    crossingPrices.fill(0);
    this.slots.forEach((cut, slot) => {
      const half = multipliers[slot]! / 2;
      if (!cut || half === 0) return;
      charge += 2 * half * cut.entries;
      for (const inside of cut.tasks) {
        for (let other = 0; other < count; other++) {
          crossingPrices[inside * count + other]! += half * (1 - cut.holds[other]!);
        }
      }
      this.effort.spend(cut.tasks.length * count);
    });
    for (let a = 0; a < count; a++) {
      for (let b = 0; b < a; b++)
        crossingPrices[b * count + a] = crossingPrices[a * count + b]! +=
          crossingPrices[b * count + a]!;
    }
    return charge;
  }

  /** Takes note of the legs of a relaxed route, and fills `subgradient` with the entries that it lacks. */
  observe(tails: ArrayLike<number>, heads: ArrayLike<number>, subgradient: Float64Array): void {
    const { count, flow } = this;
    for (let leg = 0; leg < flow.length; leg++) flow[leg]! *= 1 - SMOOTHING;
    for (let leg = 0; leg < heads.length; leg++) {
      flow[tails[leg]! * count + heads[leg]!]! += SMOOTHING;
      flow[heads[leg]! * count + tails[leg]!]! += SMOOTHING;
    }
    this.slots.forEach((cut, slot) => {
      let crossings = 0;
      for (let leg = 0; cut && leg < heads.length; leg++) {
        crossings += cut.holds[tails[leg]!]! ^ cut.holds[heads[leg]!]!;
      }
      subgradient[slot] = (cut?.entries ?? 0) - crossings / 2;
    });
    this.effort.spend(count * (count + this.slots.length));
  }

  /** Puts the most violated sets into slots whose multipliers are idle. */
  separate(isIdle: (slot: number) => boolean): void {
    const { count, slots } = this;
    const known = new Set(slots.map((cut) => cut?.tasks.join()));
    const stride = Math.ceil(count / MOST_SEEDS);
    const found: ViolatedSet[] = [];
    for (let seed = 1 + (this.separations++ % stride); seed < count - 1; seed += stride)
      found.push(...this.growFrom(seed));
    this.effort.spend((3 * count ** 3) / stride);

    const free = [...slots.keys()]
      .filter(isIdle)
      .sort((a, b) => +!!slots[a] - +!!slots[b])
      .slice(0, MOST_NEW_CUTS);
    for (const { grown, size } of found.sort((a, b) => b.violation - a.violation)) {
      if (free.length === 0) return;
      const tasks = grown.slice(0, size).sort((a, b) => a - b);
      if (known.has(tasks.join())) continue;
      known.add(tasks.join());
      slots[free.shift()!] = this.cutAround(tasks);
    }
  }

  /** `tasks` are sorted, and hold neither end. */
  cutAround(tasks: number[]): CapacityCut {
    const holds = new Uint8Array(this.count);
    for (const task of tasks) holds[task] = 1;
    return {
      tasks,
      holds,
      entries: entriesFor(sum(tasks.map((task) => this.changes[task]!)), this.carry),
    };
  }

  /** Grows a set by the task with the most flow to it, and returns the violated stages. */
  private growFrom(seed: number): ViolatedSet[] {
    const { count, flow, changes } = this;
    const attachment = new Float64Array(count);
    const grown: number[] = [];
    const found: ViolatedSet[] = [];
    let change = 0;
    let inside = 0;
    let visits = 0;
    for (let next = seed; next > 0; next = mostAttached(attachment)) {
      const size = grown.push(next);
      change += changes[next]!;
      inside += attachment[next]!;
      attachment[next] = -Infinity;
      for (let other = 0; other < count; other++) {
        attachment[other]! += flow[next * count + other]!;
        visits += flow[next * count + other]! / 2;
      }
      // Scaled to one visit a task, since missed visits have multipliers of their own.
      const violation = entriesFor(change, this.carry) - ((visits - inside) * size) / visits;
      if (violation > LEAST_VIOLATION) found.push({ grown, size, violation });
    }
    return found;
  }
}

/** Among the tasks between the two ends; 0 if none has any flow. */
function mostAttached(attachment: Float64Array): number {
  let best = 0;
  let most = 0;
  for (let task = 1; task < attachment.length - 1; task++) {
    if (attachment[task]! <= most) continue;
    best = task;
    most = attachment[task]!;
  }
  return best;
}

/**
 * Completion bounds take a price off each leg that crosses a cut. This adds back the prices of the
 * crossings that the rest of a route must still make, given the tasks that it has left in each cut.
 */
export class RemainingCrossings {
  /** By the tasks at the two ends of a leg. */
  readonly crossingPrices: Float64Array;
  private readonly cuts: CapacityCut[];
  private readonly halves: Float64Array;
  private readonly changes: Int32Array;
  private readonly carry: number;
  private readonly cutsOfTask: number[][];
  // The tallies follow the last set asked about, since the next one differs in a few tasks only.
  private readonly done: Int32Array;
  private readonly tasksLeft: Int32Array;
  private readonly changeLeft: Int32Array;

  constructor(
    instance: Instance,
    priced: { cut: CapacityCut; multiplier: number }[],
    crossingPrices: Float64Array,
  ) {
    const { members } = instance;
    const cuts = priced.map(({ cut }) => cut);
    const changes = fixedChanges(instance) ?? new Int32Array(members.length);
    this.crossingPrices = crossingPrices;
    this.cuts = cuts;
    this.halves = Float64Array.from(priced, ({ multiplier }) => multiplier / 2);
    this.changes = changes;
    this.carry = Math.max(1, greatestLoad(instance));
    this.cutsOfTask = members.map((_, task) =>
      [...cuts.keys()].filter((cut) => cuts[cut]!.holds[task]),
    );
    this.done = new Int32Array(wordsFor(members.length));
    this.tasksLeft = Int32Array.from(cuts, ({ tasks }) => tasks.length);
    this.changeLeft = Int32Array.from(cuts, ({ tasks }) =>
      tasks.reduce((sum, task) => sum + changes[task]!, 0),
    );
  }

  /** For a route that has done the set at `row`, and leaves `task` with a load in the range given. */
  ahead(task: number, least: number, most: number, sets: Int32Array, row: number): number {
    const { cuts, halves, carry, tasksLeft, changeLeft } = this;
    this.moveTo(sets, row);
    let owed = 0;
    for (let cut = 0; cut < cuts.length; cut++) {
      const change = changeLeft[cut]!;
      if (cuts[cut]!.holds[task]) {
        const beyondThisVisit = Math.max(0, change - (carry - least), -change - most);
        owed += halves[cut]! * (1 + 2 * Math.ceil(beyondThisVisit / carry));
      } else if (tasksLeft[cut]! > 0) {
        owed += halves[cut]! * 2 * entriesFor(change, carry);
      }
    }
    return owed;
  }

  private moveTo(sets: Int32Array, row: number): void {
    const { done, tasksLeft, changeLeft } = this;
    for (let word = 0; word < done.length; word++) {
      for (
        let differing = done[word]! ^ sets[row + word]!;
        differing !== 0;
        differing &= differing - 1
      ) {
        const bit = differing & -differing;
        const task = 32 * word + 31 - Math.clz32(bit);
        const sign = done[word]! & bit ? 1 : -1;
        const cuts = this.cutsOfTask[task]!;
        for (let index = 0; index < cuts.length; index++) {
          tasksLeft[cuts[index]!]! += sign;
          changeLeft[cuts[index]!]! += sign * this.changes[task]!;
        }
      }
      done[word] = sets[row + word]!;
    }
  }
}
