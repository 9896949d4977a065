import type { Stop } from '../stop.ts';

/** About how many simple operations make one step. */
const OPERATIONS_PER_STEP = 20_000;

/** Counts work into steps, and asks the stopping rule after each. Once over, it stays over. */
export class Effort {
  steps = 0;
  isOver = false;
  /** What the stopping rule is told. */
  bestCost = Infinity;
  private operations = 0;
  private readonly stop: Stop;

  constructor(stop: Stop) {
    this.stop = stop;
  }

  spend(operations: number): void {
    this.operations += operations;
    while (this.operations >= OPERATIONS_PER_STEP && !this.isOver) {
      this.operations -= OPERATIONS_PER_STEP;
      this.isOver = this.stop(++this.steps, this.bestCost);
    }
  }
}
