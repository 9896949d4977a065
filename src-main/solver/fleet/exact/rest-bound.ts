import { sum } from '../../../../src-shared/sum.ts';
import type { Cover } from '../../bounds/forest-bound.ts';
import type { Effort } from '../../effort.ts';
import { NO_STOPS, type Stretch } from '../../model/stretch.ts';
import { coverOf, sharedStretches } from '../bound.ts';
import type { Fleet } from '../fleet.ts';

/** Beyond this, loads are left out: the table grows with the pack, and a large one seldom binds. */
const MOST_HELD = 6;

/**
 * For each set of needs that are met, the least travel that the others can still take. It is Held and
 * Karp's programme for one tireless team, which has the quickest legs and the largest pack of any, and
 * may go back to the base at will. The days of any plan, walked in a row, are a route of that team.
 */
export class RestBound {
  /** Whether it is only about plans that end on the first day, when no team gets what another brings in. */
  readonly isOneDay: boolean;
  private readonly cover: Cover;
  private readonly stretches: Stretch[];
  private readonly room: number;
  /** How many loads a pack can have. It is 1 where they are left out. */
  private readonly loads: number;
  /** By set, and then by the last need or, after those, the base: with any load, and with each. */
  private readonly least: Float64Array;
  private readonly byLoad: Float64Array;

  /** Each of `needs` has a bit in the sets. */
  constructor(fleet: Fleet, needs: number[], isOneDay: boolean, effort: Effort) {
    const { spares, endChanges, pinnedDays = [] } = fleet.problem;
    const known = fleet.hasLoads && !endChanges ? sharedStretches(fleet, needs) : undefined;
    const cameras = spares + sum(fleet.stretches, ({ held }) => Math.max(0, held));
    this.isOneDay = isOneDay;
    this.cover = coverOf(fleet, needs);
    this.room = Math.max(...fleet.shifts.map(({ room }) => room));
    const mostHeld = Math.min(this.room, cameras);
    const hasLoads = known && mostHeld > 0 && mostHeld <= MOST_HELD;
    this.stretches = hasLoads ? known : needs.map(() => NO_STOPS);
    this.loads = hasLoads ? mostHeld + 1 : 1;
    this.least = new Float64Array(2 ** needs.length * (needs.length + 1));
    this.byLoad = new Float64Array(this.least.length * this.loads);
    // On later days the order of the trips would matter, and a pinned day may bring cameras in.
    this.fill(isOneDay && pinnedDays.length === 0 ? spares : Infinity);
    effort.spend((this.byLoad.length * needs.length) / 4);
  }

  /** For a team between two trips. */
  fromBase(set: number): number {
    return this.fromNeed(set, this.cover.count);
  }

  /** For a team at the need `last`. */
  fromNeed(set: number, last: number): number {
    return this.least[set * (this.cover.count + 1) + last]!;
  }

  /** Likewise, on a `trip` that it may have begun with any load that allows it. */
  onTrip(set: number, last: number, { wanted, held, mostHeld }: Stretch): number {
    const { loads, byLoad } = this;
    if (loads === 1) return this.fromNeed(set, last);
    const first = (set * (this.cover.count + 1) + last) * loads;
    const most = Math.min(loads - 1, this.room - mostHeld + held);
    let least = Infinity;
    for (let load = wanted + held; load <= most; load++)
      least = Math.min(least, byLoad[first + load]!);
    return least;
  }

  /** No trip leaves with more than `spares` and what the needs before it have brought in. */
  private fill(spares: number): void {
    const { least, byLoad, loads, stretches } = this;
    const { count, legs } = this.cover;
    const [width, all] = [count + 1, 2 ** count - 1];
    const [met, open, rests] = [new Int32Array(width), new Int32Array(count), legs.slice(0, count)];
    for (let set = all; set >= 0; set--) {
      let [metCount, stock] = [0, spares];
      for (let need = 0; need < count; need++) {
        if (!((set >> need) & 1)) continue;
        met[metCount++] = need;
        stock += stretches[need]!.stock;
      }
      met[metCount] = count;

      let fromBase = set === all ? 0 : Infinity;
      for (let load = 0; load < loads; load++) {
        let openCount = 0;
        for (let next = 0; next < count; next++) {
          const { wanted, held } = stretches[next]!;
          if ((set >> next) & 1 || load < wanted || load + held >= loads) continue;
          rests[openCount] = byLoad[((set | (1 << next)) * width + next) * loads + load + held]!;
          open[openCount++] = next;
        }
        for (let index = 0; index <= metCount; index++) {
          const from = met[index]!;
          let best = Infinity;
          for (let option = 0; option < openCount; option++) {
            const seconds = legs[from * width + open[option]!]! + rests[option]!;
            if (seconds < best) best = seconds;
          }
          if (from < count) byLoad[(set * width + from) * loads + load] = best;
          else if (load <= stock && best < fromBase) fromBase = best;
        }
      }

      least[set * width + count] = fromBase;
      for (let index = 0; index < metCount; index++) {
        const state = set * width + met[index]!;
        const byBase = legs[met[index]! * width + count]! + fromBase;
        let best = byBase;
        for (let at = state * loads; at < (state + 1) * loads; at++) {
          if (byBase < byLoad[at]!) byLoad[at] = byBase;
          else if (byLoad[at]! < best) best = byLoad[at]!;
        }
        least[state] = best;
      }
    }
  }
}
