import type { Verdict } from '../../../../src-shared/planning/stability.ts';
import { travelAllowed } from '../../model/aims.ts';
import { Envelope } from './envelope.ts';
import {
  type Evidence,
  type InsertionSlot,
  OVER_SECONDS,
  scoreOf,
  type Spots,
  TIER_SECONDS,
} from './slots.ts';

export const [NO_PLAN, HOLDS, BREAKS, UNKNOWN] = [0, 1, 2, 3] as const;

export function verdictName(code: number | undefined): Verdict {
  return code === HOLDS ? 'holds' : code === BREAKS ? 'breaks' : 'unknown';
}

/** By spot. */
export interface Verdicts {
  verdicts: Uint8Array;
  /** The kept slot that fits best, or −1 if none is valid. */
  slots: Int32Array;
  /**
   * By how much the best plan found beats the patched one. Infinity if there is no patched plan,
   * or it falls short on an aim that comes before time.
   */
  extraSeconds: Float32Array;
  /** Whether the best plan is proven at every spot. */
  isExact: boolean;
}

/** Of slots that score alike, because another team is the busiest, the one that ends soonest. */
function fittest(spots: Spots, kept: readonly InsertionSlot[], patched: Envelope): Int32Array {
  const chosen = new Int32Array(spots.count).fill(-1);
  const least = new Float64Array(spots.count).fill(Infinity);
  kept.forEach((slot, index) => {
    const [there, on] = [spots.toSpot[slot.from]!, spots.fromSpot[slot.to]!];
    for (let spot = 0; spot < spots.count; spot++) {
      const score = scoreOf(slot, there[spot]!, on[spot]!, spots.allowedSeconds?.[spot]);
      if (score === Infinity || score > patched.scores[spot]!) continue;
      const own = slot.ownSeconds + (there[spot]! + on[spot]!) / slot.pace;
      if (own >= least[spot]!) continue;
      least[spot] = own;
      chosen[spot] = index;
    }
  });
  return chosen;
}

function verdictOf(patched: number, best: number, bound: number): number {
  if (bound === Infinity) return NO_PLAN;
  if (best < patched) return BREAKS;
  return bound < patched ? UNKNOWN : HOLDS;
}

export function verdictsAt(
  given: Spots,
  { kept, rivals, bounds, aim = 'fair' }: Evidence,
): Verdicts {
  // With no travel allowed, every plan is scored by its travel.
  const byTravel = { ...given, allowedSeconds: new Float64Array(given.count).fill(-1) };
  const least = aim === 'fair' ? undefined : new Envelope(byTravel, [...kept, ...rivals]).scores;
  const allowedSeconds = least?.map((score) => {
    const travel = (score - OVER_SECONDS) % TIER_SECONDS;
    return score - OVER_SECONDS - travel + travelAllowed(aim, travel);
  });
  const spots = { ...given, allowedSeconds };
  const patched = new Envelope(spots, kept);
  const best = new Envelope(spots, rivals, patched);
  const bound = new Envelope(spots, bounds, best);
  const verdicts = new Uint8Array(spots.count);
  const extraSeconds = new Float32Array(spots.count);
  patched.scores.forEach((score, spot) => {
    const walksTooMuch = least && score >= least[spot]!;
    const extra = score - (walksTooMuch ? least : best.scores)[spot]!;
    verdicts[spot] = verdictOf(score, best.scores[spot]!, bound.scores[spot]!);
    extraSeconds[spot] = extra < TIER_SECONDS / 2 ? extra : Infinity;
  });
  const isExact = best.scores.every((score, spot) => score === bound.scores[spot]);
  return { verdicts, slots: fittest(spots, kept, patched), extraSeconds, isExact };
}
