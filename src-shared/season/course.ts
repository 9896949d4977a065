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
  isOnCourse: boolean;
}

/** Guesses are far rougher than this, so a smaller loss is no news. */
const TOLERANCE = 1.05;

export function courseOf(guess: SpeciesGuess, course: SurveyCourse): SpeciesCourse {
  const planned = precisionOf(guess, course.planned).standardError;
  const expected = precisionOf(guess, course.expected).standardError;
  const isOnCourse = expected !== null && expected <= TOLERANCE * (planned ?? Infinity);
  return { ...guess, planned, expected, isOnCourse };
}
