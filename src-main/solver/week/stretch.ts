import type { Handling } from './cameras.ts';

/** Follows the cameras along a stretch of tasks between two chances to load up. */
export class Stretch {
  /** The fewest cameras to be taken on at its beginning. */
  wanted = 0;
  private room = 0;
  private usable = 0;
  private held = 0;
  private mostHeld = 0;
  private faults = 0;

  /** A team that is found holding more than there is room for may keep them, but add none. */
  begin(room: number, cameras = 0, broken = 0): void {
    this.usable = cameras;
    this.held = cameras + broken;
    this.room = room;
    this.wanted = this.mostHeld = this.faults = 0;
  }

  /** Returns by how many cameras this task makes things worse. */
  add({ placed, reusable, heldChange }: Handling, isSupplied: boolean): number {
    this.wanted = Math.max(this.wanted, placed - this.usable);
    this.usable += reusable - placed;
    this.held += heldChange;
    if (heldChange > 0) this.mostHeld = Math.max(this.mostHeld, this.held);
    const before = this.faults;
    this.faults = Math.max(0, this.wanted + this.mostHeld - this.room);
    if (!isSupplied) this.faults += this.wanted;
    return this.faults - before;
  }
}
