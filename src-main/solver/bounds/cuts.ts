import type { Instance } from '../instance/instance.ts';
import { fixedChanges, greatestLoad } from './task-graph.ts';

/** The weight of the newest path in the running mean of the legs taken. */
const FRESHNESS = 0.05;
const LEAST_SHORTFALL = 0.15;
const MOST_NEW_CUTS = 8;

/** A set of tasks that every route enters at least `entries` times, and leaves as often. */
export interface Cut {
  tasks: number[];
  /** By task. */
  holds: Uint8Array;
  entries: number;
}

/**
 * A route must enter each set of tasks, and one that gives or takes more cameras than can be carried
 * it must enter several times. Relaxed paths get away with a fraction of that on average, so the
 * sets that they slight most are found and given multipliers.
 */
export class CutPool {
  /** A cut's multiplier has the same index. */
  readonly slots: (Cut | undefined)[];
  private readonly count: number;
  private readonly changes: Int32Array;
  private readonly carry: number;
  /** How often recent paths went between two tasks, either way. */
  private readonly traffic: Float64Array;

  constructor(instance: Instance, slotCount: number) {
    this.count = instance.members.length;
    this.changes = fixedChanges(instance) ?? new Int32Array(this.count);
    this.carry = Math.max(1, greatestLoad(instance));
    this.slots = Array.from({ length: slotCount }, () => undefined);
    this.traffic = new Float64Array(this.count ** 2);
  }

  /** Fills `rebates` with what the cuts pay for each leg between tasks. Returns what they charge. */
  price(multipliers: Float64Array, rebates: Float64Array): number {
    const { count } = this;
    let charge = 0;
    rebates.fill(0);
    this.slots.forEach((cut, slot) => {
      const half = multipliers[slot]! / 2;
      if (!cut || half === 0) return;
      charge += 2 * half * cut.entries;
      for (const inside of cut.tasks) {
        for (let other = 0; other < count; other++) {
          if (cut.holds[other]) continue;
          rebates[inside * count + other]! += half;
          rebates[other * count + inside]! += half;
        }
      }
    });
    return charge;
  }

  /** Takes note of a path of tasks, and fills `slope` with the entries that it lacks. */
  observe(path: readonly number[], slope: Float64Array): void {
    const { count, traffic } = this;
    for (let leg = 0; leg < traffic.length; leg++) traffic[leg]! *= 1 - FRESHNESS;
    for (let at = 1; at < path.length; at++) {
      traffic[path[at - 1]! * count + path[at]!]! += FRESHNESS;
      traffic[path[at]! * count + path[at - 1]!]! += FRESHNESS;
    }
    this.slots.forEach((cut, slot) => {
      slope[slot] = cut ? cut.entries - entriesOf(path, cut) : 0;
    });
  }

  /** Puts the sets that recent paths slight most into `freeSlots`. */
  renew(freeSlots: number[]): void {
    const known = new Set(this.slots.map((cut) => cut?.tasks.join()));
    const found = Array.from({ length: this.count - 2 }, (_, seed) => this.growFrom(seed + 1))
      .flat()
      .sort((a, b) => b.shortfall - a.shortfall);
    const slots = freeSlots.toSorted((a, b) => +!!this.slots[a] - +!!this.slots[b]).slice(0, MOST_NEW_CUTS);
    for (const { tasks, entries } of found) {
      if (slots.length === 0) return;
      if (known.has(tasks.join())) continue;
      known.add(tasks.join());
      const holds = new Uint8Array(this.count);
      for (const task of tasks) holds[task] = 1;
      this.slots[slots.shift()!] = { tasks, holds, entries };
    }
  }

  /** Grows a set by the task with the most traffic to it, and returns the stages that fall short. */
  private growFrom(seed: number): { tasks: number[]; entries: number; shortfall: number }[] {
    const { count, traffic, changes, carry } = this;
    const attachment = new Float64Array(count);
    const tasks: number[] = [];
    const found = [];
    let change = 0;
    let inside = 0;
    let visits = 0;
    for (let next = seed; next > 0; ) {
      tasks.push(next);
      change += changes[next]!;
      inside += attachment[next]!;
      attachment[next] = -Infinity;
      for (let other = 0; other < count; other++) {
        attachment[other]! += traffic[next * count + other]!;
        visits += traffic[next * count + other]! / 2;
      }
      const entries = Math.max(1, Math.ceil(Math.abs(change) / carry));
      const shortfall = entries - ((visits - inside) * tasks.length) / visits;
      if (shortfall > LEAST_SHORTFALL) found.push({ tasks: tasks.toSorted((a, b) => a - b), entries, shortfall });
      next = 0;
      for (let other = 1, most = 0; other < count - 1; other++) {
        if (attachment[other]! > most) most = attachment[(next = other)]!;
      }
    }
    return found;
  }
}

function entriesOf(path: readonly number[], { holds }: Cut): number {
  let entries = 0;
  for (let at = 1; at < path.length; at++) if (holds[path[at]!]! > holds[path[at - 1]!]!) entries++;
  return entries;
}
