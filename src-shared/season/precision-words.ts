import { type Message, say } from '../text/message.ts';
import type { Wording } from '../text/wording.ts';
import { LEAST_REPEAT_SITES, type SpeciesGuess, type SpeciesPrecision } from './precision.ts';

function speciesName({ name }: SpeciesGuess): string | Message {
  return name || say('precision.theSpecies');
}

/** "±8.0", in percentage points. */
export function errorText(standardError: number | null, wording: Wording): string {
  return standardError === null
    ? '–'
    : wording.t('precision.points', { points: 100 * standardError });
}

/** What a standard error means, for someone who is no statistician. */
export function precisionMeaning(precision: SpeciesPrecision): Message {
  const { standardError, chanceAtOccupiedSite, isTooSmall, occupancy } = precision;
  const species = speciesName(precision);
  if (standardError === null) return say('precision.unknowable', { species });
  // Rounding must not promise a certainty.
  const chance = chanceAtOccupiedSite < 1 ? Math.min(chanceAtOccupiedSite, 0.99) : 1;
  const figures = say('precision.figures', { species, points: 100 * standardError, chance });
  if (isTooSmall || occupancy === 1) return figures;
  return say('precision.range', {
    figures,
    occupancy,
    low: Math.max(0, occupancy - 2 * standardError),
    high: Math.min(1, occupancy + 2 * standardError),
  });
}

/** Where the formula is not to be trusted. */
export function precisionWarnings(precision: SpeciesPrecision): Message[] {
  const species = speciesName(precision);
  const sites = Math.floor(LEAST_REPEAT_SITES / precision.occupancy) + 1;
  const count = Math.floor(precision.repeatSites);
  return [
    ...(precision.isTooSmall
      ? [say('precision.tooSmall', { species, count, least: LEAST_REPEAT_SITES, sites })]
      : []),
    ...(precision.occupancy === 1 ? [say('precision.everywhere', { species })] : []),
  ];
}
