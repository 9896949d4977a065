import { z } from 'zod';
import { LIMITS } from '../project/limits.ts';
import { sum } from '../sum.ts';

const chanceSchema = z.number().gt(0).max(1);

/** What is guessed of a species before the survey. */
export const speciesGuessSchema = z.object({
  name: z.string().trim().max(LIMITS.nameLength),
  /** The share of sites at which it lives. */
  occupancy: chanceSchema,
  /** The chance that a camera at such a site records it in one night. */
  detection: chanceSchema,
});
export type SpeciesGuess = z.infer<typeof speciesGuessSchema>;
type Chances = Pick<SpeciesGuess, 'occupancy' | 'detection'>;

/** How many sites get each number of nights. */
export const sampleSchema = z.array(z.object({ sites: z.int(), nights: z.int() }));
export type SurveySample = z.infer<typeof sampleSchema>;

export interface Precision {
  /** Of the estimate of occupancy. Null where absence cannot be told from a miss. */
  standardError: number | null;
  /** The chance of recording it at least once where it lives: the mean over the sites. */
  chanceAtOccupiedSite: number;
  /** At how many sites to expect it on two nights or more. Only those show how often it is missed. */
  repeatSites: number;
  /** The formula is for large samples, and the real error may be far from it. */
  isTooSmall: boolean;
}

/** From simulated surveys: see the `precision` bench. */
export const LEAST_REPEAT_SITES = 10;

/** A site with no nights is no part of the sample. */
export function sampleOf(nightsOfSites: Iterable<number>): SurveySample {
  return [...Map.groupBy(nightsOfSites, (nights) => nights)]
    .map(([nights, { length }]) => ({ sites: length, nights }))
    .filter(({ nights }) => nights > 0)
    .sort((a, b) => a.nights - b.nights);
}

export const siteCountOf = (sample: SurveySample): number => sum(sample, ({ sites }) => sites);

/** 1 − (1 − p)^K, in a form that keeps its digits for a tiny p. */
function chanceOfAny(detection: number, nights: number): number {
  return -Math.expm1(nights * Math.log1p(-detection));
}

function chanceOfRepeat(detection: number, nights: number): number {
  if (nights < 2) return 0;
  const once = nights * detection * (1 - detection) ** (nights - 1);
  return Math.max(0, chanceOfAny(detection, nights) - once);
}

/** How long a camera must stand to record a species that is there, with this chance. */
export function nightsForChance(detection: number, chance: number): number {
  return Math.log1p(-chance) / Math.log1p(-detection);
}

/**
 * The inverse of the expected information on occupancy ψ and detection p, summed over the sites. With
 * equal nights it is (ψ / s) × [1 − ψ + (1 − q) / (q − K p (1 − p)^(K − 1))], q being `found`.
 */
function varianceOf({ occupancy, detection }: Chances, sample: SurveySample): number {
  const groups = sample.map(({ sites, nights }) => {
    const found = chanceOfAny(detection, nights);
    return {
      // What finding it or not tells of ψ, were p known.
      weight: (sites * found) / (occupancy * (1 - occupancy * found)),
      // How far an error in p moves the estimate of ψ.
      lever: (occupancy * nights * (1 - detection) ** (nights - 1)) / found,
      // What the repeats tell of p, times p (1 − p).
      repeats: (sites * occupancy * nights * chanceOfRepeat(detection, nights)) / found,
    };
  });
  const weight = sum(groups, (group) => group.weight);
  const repeats = sum(groups, (group) => group.repeats);
  if (repeats === 0) return Infinity;
  if (weight === Infinity) return 0;
  const lever = sum(groups, (group) => group.weight * group.lever) / weight;
  const onDetection =
    repeats / (detection * (1 - detection)) +
    sum(groups, (group) => group.weight * (group.lever - lever) ** 2);
  return 1 / weight + lever ** 2 / onDetection;
}

export function precisionOf(guess: Chances, sample: SurveySample): Precision {
  const sitesWith = (chance: typeof chanceOfAny): number =>
    sum(sample, ({ sites, nights }) => sites * chance(guess.detection, nights));
  const variance = varianceOf(guess, sample);
  const repeatSites = guess.occupancy * sitesWith(chanceOfRepeat);
  return {
    standardError: Number.isFinite(variance) ? Math.sqrt(variance) : null,
    chanceAtOccupiedSite: sitesWith(chanceOfAny) / (siteCountOf(sample) || 1),
    repeatSites,
    isTooSmall: repeatSites < LEAST_REPEAT_SITES,
  };
}

/** A survey of several species is as precise as it is for the hardest of them. */
export function leastPrecise(precisions: readonly SpeciesPrecision[]): SpeciesPrecision {
  const errorOf = ({ standardError }: Precision): number => standardError ?? Infinity;
  return precisions.reduce((worst, each) => (errorOf(each) > errorOf(worst) ? each : worst));
}

export type SpeciesPrecision = SpeciesGuess & Precision;

export function precisionBySpecies(
  species: readonly SpeciesGuess[],
  sample: SurveySample,
): SpeciesPrecision[] {
  return species.map((guess) => ({ ...guess, ...precisionOf(guess, sample) }));
}
