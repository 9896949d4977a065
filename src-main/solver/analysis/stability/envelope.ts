import { type InsertionSlot, scoreOf, type Spots, viaSeconds } from './slots.ts';

/** Spots that follow one another lie side by side, so a slot is of no use to most such runs as a whole. */
const RUN = 24;
const SKIP = 61;

/** Every envelope over the same spots needs these, and they take a pass over all of them. */
const knownMinima = new WeakMap<Int32Array, Int32Array>();

/** For each run, its least time, or −1 if there is no way. */
function minimaOf(times: Int32Array): Int32Array {
  if (knownMinima.has(times)) return knownMinima.get(times)!;
  const minima = new Int32Array(Math.ceil(times.length / RUN));
  for (let run = 0; run < minima.length; run++) {
    let least = -1;
    for (let spot = run * RUN, end = Math.min(spot + RUN, times.length); spot < end; spot++) {
      const seconds = times[spot]!;
      if (seconds >= 0 && (least < 0 || seconds < least)) least = seconds;
    }
    minima[run] = least;
  }
  knownMinima.set(times, minima);
  return minima;
}

/** The lower envelope of some slots: their least score at each spot. */
export class Envelope {
  readonly scores: Float64Array;
  /** For each run, its greatest score. */
  private readonly peaks: Float64Array;
  private readonly spots: Spots;

  constructor(spots: Spots, slots: readonly InsertionSlot[], start?: Envelope) {
    this.spots = spots;
    this.scores = start?.scores.slice() ?? new Float64Array(spots.count).fill(Infinity);
    this.peaks =
      start?.peaks.slice() ?? new Float64Array(Math.ceil(spots.count / RUN)).fill(Infinity);
    for (const slot of slots) this.add(slot);
  }

  add(slot: InsertionSlot): void {
    const { scores, peaks } = this;
    const { toSpot, fromSpot, allowedSeconds, count } = this.spots;
    const [there, on] = [toSpot[slot.from]!, fromSpot[slot.to]!];
    const [leastThere, leastOn] = [minimaOf(there), minimaOf(on)];
    for (let run = 0; run < peaks.length; run++) {
      if (scoreOf(slot, leastThere[run]!, leastOn[run]!) >= peaks[run]!) continue;
      let peak = -Infinity;
      for (let spot = run * RUN, end = Math.min(spot + RUN, count); spot < end; spot++) {
        const score = scoreOf(slot, there[spot]!, on[spot]!, allowedSeconds?.[spot]);
        if (score < scores[spot]!) scores[spot] = score;
        if (scores[spot]! > peak) peak = scores[spot]!;
      }
      peaks[run] = peak;
    }
  }

  /** This envelope at the spots where `other` is as low. At the rest, no slot can lower it. */
  whereEqualTo(other: Envelope): Envelope {
    const part = new Envelope(this.spots, [], this);
    const { scores, peaks } = part;
    peaks.fill(-Infinity);
    for (let spot = 0; spot < scores.length; spot++) {
      const run = Math.floor(spot / RUN);
      if (scores[spot] !== other.scores[spot]) scores[spot] = -Infinity;
      else peaks[run] = Math.max(peaks[run]!, scores[spot]!);
    }
    return part;
  }

  /** About the share of the spots at which a slot could lower it. */
  get coverage(): number {
    return this.peaks.filter((peak) => peak > -Infinity).length / this.peaks.length;
  }

  /** The least `ownSeconds` at which a single team's slot would lower no score. */
  cutoffFor(slot: InsertionSlot): number {
    const { scores, peaks } = this;
    const [there, on] = [this.spots.toSpot[slot.from]!, this.spots.fromSpot[slot.to]!];
    const [leastThere, leastOn] = [minimaOf(there), minimaOf(on)];
    // Infinity less Infinity is NaN, which is never the greater.
    const mostIn = (run: number): number =>
      peaks[run]! - viaSeconds(slot, leastThere[run]!, leastOn[run]!);
    let cutoff = -Infinity;
    function raiseBy(run: number): void {
      for (let spot = run * RUN, end = Math.min(spot + RUN, scores.length); spot < end; spot++) {
        const needed = scores[spot]! - viaSeconds(slot, there[spot]!, on[spot]!);
        if (needed > cutoff) cutoff = needed;
      }
    }
    // A few runs from all over raise it so far that most others need no look.
    for (let run = 0; run < peaks.length; run += SKIP) raiseBy(run);
    for (let run = 0; run < peaks.length; run++) if (mostIn(run) > cutoff) raiseBy(run);
    return cutoff;
  }
}
