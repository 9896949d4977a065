import { z } from 'zod';
import { siteIdSchema } from '../project/site.ts';
import { type IsoDate, isoDateSchema } from '../time/calendar.ts';
import { type Cost, type CostRates, hasMoney } from './cost.ts';
import {
  leastPrecise,
  precisionBySpecies,
  sampleSchema,
  type SpeciesGuess,
  speciesGuessSchema,
  type SpeciesPrecision,
  type SurveySample,
} from './precision.ts';

export const MOST_SPECIES = 20;

/** A placeholder for the user to write over. */
export const FIRST_GUESS: SpeciesGuess = { name: '', occupancy: 0.5, detection: 0.1 };

export const guessesSchema = z.object({
  species: z.array(speciesGuessSchema).min(1).max(MOST_SPECIES).default([FIRST_GUESS]),
});
export type Guesses = z.infer<typeof guessesSchema>;

/** How long each site is surveyed, and which of the season's sites are not. */
export const surveyDesignSchema = z.object({ nights: z.int(), droppedIds: z.array(siteIdSchema) });
export type SurveyDesign = z.infer<typeof surveyDesignSchema>;

/** The design that the user took from the picture, with the `firstStart` of its season and what it was to survey. */
export const chosenDesignSchema = surveyDesignSchema.extend({
  start: isoDateSchema,
  sample: sampleSchema,
});
export type ChosenDesign = z.infer<typeof chosenDesignSchema>;

export function designKey({ nights, droppedIds }: SurveyDesign): string {
  return [nights, ...droppedIds.toSorted((a, b) => a - b)].join();
}

/** A design as the planner has scheduled it. */
export interface DesignPoint extends SurveyDesign {
  /** The nights that the sites have had, with those that the schedule adds. */
  sample: SurveySample;
  /** Of the rounds that are still to come. */
  cost: Cost;
  /** The last day of the last round; null if none is needed. */
  end: IsoDate | null;
  /** It ends after End by. */
  isLate: boolean;
  /** The sites that it keeps and the planner could not serve. */
  unservedIds: number[];
  /** How many sites that have had a camera and lost it get one again. */
  revisited: number;
}

/** What the sites with the longest walk add to a design with all the sites. */
export interface FarthestSites {
  siteIds: number[];
  /** The walk to the nearest of them from a station. */
  leastSeconds: number;
  nights: number;
  siteCount: number;
  costWith: Cost;
  costWithout: Cost;
}

export interface DesignPicture {
  points: DesignPoint[];
  farthest: FarthestSites | null;
  /** All the season's sites, before a design drops any. */
  siteIds: number[];
  /** Some rounds are past, and are no part of the costs. */
  isUnderWay: boolean;
  rates: CostRates;
}

export interface RankedDesign extends DesignPoint {
  price: number;
  species: SpeciesPrecision[];
  hardest: SpeciesPrecision;
  isTooSmall: boolean;
  /** No other is as cheap and as precise, and better in one. */
  isUnbeaten: boolean;
}

/** Money, or with no rates, person-days. */
export function priceOf(cost: Cost, rates: CostRates): number {
  return hasMoney(rates) ? cost.money : cost.personDays;
}

type Contender = Omit<RankedDesign, 'isUnbeaten'>;

/** An error is compared as it is shown, to a tenth of a point. */
function scoreOf({ hardest: { standardError } }: Contender): number {
  return standardError === null ? Infinity : Math.round(1000 * standardError);
}

/** A design that ends too late, or whose error is not to be trusted, beats none that has no such fault. */
function beats(a: Contender, b: Contender): boolean {
  if ((a.isLate && !b.isLate) || (a.isTooSmall && !b.isTooSmall)) return false;
  const gains = [b.price - a.price, scoreOf(b) - scoreOf(a)];
  return gains.every((gain) => gain >= 0) && gains.some((gain) => gain > 0);
}

/** The cheapest first. */
export function rankDesigns(
  picture: Pick<DesignPicture, 'points' | 'rates'>,
  guesses: readonly SpeciesGuess[],
): RankedDesign[] {
  const all = picture.points.map((point): Contender => {
    const species = precisionBySpecies(guesses, point.sample);
    return {
      ...point,
      species,
      price: priceOf(point.cost, picture.rates),
      hardest: leastPrecise(species),
      isTooSmall: species.some(({ isTooSmall }) => isTooSmall),
    };
  });
  return all
    .map((design) => ({
      ...design,
      isUnbeaten: scoreOf(design) < Infinity && !all.some((other) => beats(other, design)),
    }))
    .sort((a, b) => a.price - b.price || a.nights - b.nights);
}
