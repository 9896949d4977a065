import { precisionOf, type SpeciesGuess, type SurveySample } from './precision.ts';

/** A season that is under way, beside its plan. */
export interface SurveyCourse {
  planned: SurveySample;
  /** The plan is a design from the picture, and not only what the settings ask for. */
  isChosen: boolean;
  /** The nights had, with those still scheduled. */
  expected: SurveySample;
  nightsHad: number;
}

export interface SpeciesCourse extends SpeciesGuess {
  planned: number | null;
  expected: number | null;
  isTooSmall: boolean;
  isOnCourse: boolean;
}

/** Guesses are far rougher than this, so a smaller loss is no news. */
const TOLERANCE = 1.05;

export function courseOf(guess: SpeciesGuess, course: SurveyCourse): SpeciesCourse {
  const planned = precisionOf(guess, course.planned).standardError;
  const { standardError: expected, isTooSmall } = precisionOf(guess, course.expected);
  const isOnCourse = expected !== null && expected <= TOLERANCE * (planned ?? Infinity);
  return { ...guess, planned, expected, isTooSmall, isOnCourse };
}
