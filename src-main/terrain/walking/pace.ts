import {
  FACTOR_RANGE,
  type WalkingModel,
  type WalkingSettings,
} from '../../../src-shared/terrain/walking.ts';
import { curveAt, type PaceCorrections } from '../../../src-shared/tracks/model.ts';

/** The settings that decide which way is quickest. A team's pace only scales the result. */
export interface GroundRules extends Pick<WalkingSettings, 'model' | 'maxSlope' | 'factors'> {
  /** What was learned from tracks, if a learned model is in use. */
  corrections?: PaceCorrections;
}

/** Searches add whole ticks, so a sum is the same in any order. Seconds are rounded once. */
export const TICKS_PER_SECOND = 256;

/** More ticks than any walk takes: 48 days. */
export const UNREACHED = 2 ** 30 - 1;

/** No single step takes longer, so that sums of ticks fit in 32 bits: 12 days. */
export const LONGEST_STEP = 2 ** 28;

/** Tobler's curve was not fitted to cliffs. Past this gradient, time follows the height alone. */
const CLIMBING_GRADIENT = 1.5;

const LANGMUIR_STEEP_DESCENT = -0.2125;

function tobler(gradient: number): number {
  const steepness = Math.abs(gradient) / CLIMBING_GRADIENT;
  if (steepness > 1) return steepness * tobler(Math.sign(gradient) * CLIMBING_GRADIENT);
  return 0.6 * Math.exp(3.5 * Math.abs(gradient + 0.05));
}

function langmuir(gradient: number): number {
  if (gradient >= 0) return 0.72 + 6 * gradient;
  return 0.72 + (gradient < LANGMUIR_STEEP_DESCENT ? -1.9998 : 1.9998) * gradient;
}

const PUBLISHED: Record<WalkingModel, (gradient: number) => number> = { tobler, langmuir };

/** How much slower than a path the ground is where no land cover says. */
export const OFF_PATH_FACTOR: Record<WalkingModel, number> = { tobler: 1 / 0.6, langmuir: 1 };

/** A way that has been found once is not searched for again. This is a guess until it is learned. */
export const RETRACED_FACTOR = 0.9;

/** A published model has one curve for both, and a learned one has a curve for each. */
export type Underfoot = 'onPath' | 'offPath';

/** On the map, where the way rises by `gradient` metres a metre, and before any ground factor. */
export function secondsPerMetre(
  { model, corrections }: GroundRules,
  underfoot: Underfoot,
  gradient: number,
): number {
  return PUBLISHED[model](gradient) * (corrections ? curveAt(corrections[underfoot], gradient) : 1);
}

/** By land-cover code, with what was learned. 0 is impassable. */
export function factorsByCode({ model, factors, corrections }: GroundRules): Map<number, number> {
  const byCode = new Map(factors.map(({ code, factor }) => [code, factor ?? 0]));
  for (const { code, factor } of corrections?.covers ?? []) {
    const stated = byCode.get(code) ?? OFF_PATH_FACTOR[model];
    byCode.set(code, Math.min(stated * factor, FACTOR_RANGE.max));
  }
  return byCode;
}

/** The ticks of one stretch, in the direction in which it was asked for and in the other. */
export interface TwoWays {
  there: number;
  back: number;
}

export function twoWays(
  rules: GroundRules,
  underfoot: Underfoot,
  metres: number,
  gradient: number,
  factor: number,
): TwoWays {
  const ticks = (slope: number): number =>
    Math.round(metres * secondsPerMetre(rules, underfoot, slope) * factor * TICKS_PER_SECOND);
  return metres > 0 ? { there: ticks(gradient), back: ticks(-gradient) } : { there: 0, back: 0 };
}

export function inTurn(first: TwoWays, second: TwoWays): TwoWays {
  return { there: first.there + second.there, back: first.back + second.back };
}

/** The steepest gradient allowed. A slope of exactly the limit passes, despite rounding. */
export function gradientLimit(maxSlopeDegrees: number): number {
  return maxSlopeDegrees >= 90 ? Infinity : Math.tan((maxSlopeDegrees * Math.PI) / 180) + 1e-4;
}
