import type { Effort } from '../../teams/effort.ts';

/** A share of the effort, after which a proof is given up. */
export class Budget {
  private readonly effort: Effort;
  private readonly lastStep: number;

  constructor(effort: Effort, steps: number) {
    this.effort = effort;
    this.lastStep = effort.steps + steps;
  }

  get isSpent(): boolean {
    return this.effort.isOver || this.effort.steps > this.lastStep;
  }

  spend(operations: number): void {
    this.effort.spend(operations);
  }
}
