import type { Camp } from './camp.ts';
import type { Shares } from './shares.ts';

/** The lowest and highest load before and after each gap of a route, to judge insertions at once. */
export class LoadProfile {
  private readonly camp: Camp;
  private readonly loads: Float64Array;
  private readonly lowBefore: Float64Array;
  private readonly highBefore: Float64Array;
  private readonly lowAfter: Float64Array;
  private readonly highAfter: Float64Array;
  /** The spares that the other teams leave, and the faults that this route can affect. */
  private sparesLeft = 0;
  private faults = 0;

  constructor(camp: Camp) {
    const buffer = (): Float64Array => new Float64Array(camp.tasks.length + 2);
    this.camp = camp;
    [this.loads, this.lowBefore, this.highBefore] = [buffer(), buffer(), buffer()];
    [this.lowAfter, this.highAfter] = [buffer(), buffer()];
  }

  read(shares: Shares, team: number): void {
    const { change, base, end, spares } = this.camp;
    const { loads, lowBefore, highBefore, lowAfter, highAfter } = this;
    const route = shares.routes[team]!;
    loads[0] = lowBefore[0] = highBefore[0] = change[base]!;
    for (let gap = 1; gap <= route.length; gap++) {
      loads[gap] = loads[gap - 1]! + change[route[gap - 1]!]!;
      lowBefore[gap] = Math.min(lowBefore[gap - 1]!, loads[gap]!);
      highBefore[gap] = Math.max(highBefore[gap - 1]!, loads[gap]!);
    }
    lowAfter[route.length + 1] = highAfter[route.length + 1] = loads[route.length]! + change[end]!;
    for (let gap = route.length; gap >= 0; gap--) {
      lowAfter[gap] = Math.min(lowAfter[gap + 1]!, loads[gap]!);
      highAfter[gap] = Math.max(highAfter[gap + 1]!, loads[gap]!);
    }
    this.sparesLeft = spares - shares.totalTaken() + shares.taken[team]!;
    this.faults = shares.overloads[team]! + Math.max(0, shares.taken[team]! - this.sparesLeft);
  }

  /** By how many the faults grow if a stop with this change goes in the gap. */
  addedFaults(gap: number, change: number): number {
    const taken = -Math.min(0, this.lowBefore[gap]!, this.lowAfter[gap]! + change);
    const highest = Math.max(this.highBefore[gap]!, this.highAfter[gap]! + change);
    const overload = Math.max(0, taken + highest - this.camp.carry);
    return overload + Math.max(0, taken - this.sparesLeft) - this.faults;
  }
}
