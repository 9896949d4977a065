import type { SpotAnswer } from '../solver/analysis/stability/spot-answer.ts';
import { BREAKS, HOLDS, NO_PLAN, UNKNOWN } from '../solver/analysis/stability/verdicts.ts';
import { type SiteEdit, weighFlights, withSiteEdit } from './changes.ts';
import { type PatrolField, sitesOf, type Sortie } from './model.ts';
import type { FlightSearch } from './search.ts';

const CODES = { holds: HOLDS, breaks: BREAKS, unknown: UNKNOWN };

/**
 * The what-if for one cell of a stability map, in the terms of the walkers' maps: a flight is a
 * team, place 0 is the base, and place `i + 1` is site `i`.
 */
export function flightAnswerAt(
  field: PatrolField,
  sorties: Sortie[],
  edit: SiteEdit,
  metresPerSecond: number,
  search: FlightSearch,
): SpotAnswer {
  const noPlan = { verdict: NO_PLAN, fit: undefined, extraSeconds: Infinity, isExact: true };
  const changed = withSiteEdit(field, sorties, edit);
  if (!changed.field.solos.has(edit.site)) return noPlan;
  const { patched, best, verdict, gain } = weighFlights(changed, search);
  const team = patched.sorties.findIndex((sortie) => sitesOf(sortie).includes(edit.site));
  if (team < 0 && verdict !== 'breaks') return noPlan;
  const isLength = gain?.aim === 'longest' || gain?.aim === 'total';
  const extraSeconds = isLength ? gain.amount / metresPerSecond : gain ? Infinity : 0;
  const answer = { verdict: CODES[verdict], extraSeconds, isExact: best.provenHeadings !== null };
  if (team < 0) return { ...answer, fit: undefined };

  // A flight may come back reversed, so a leg is known by its ends and not by its position.
  const places = [0, ...sitesOf(patched.sorties[team]!).map((site) => site + 1), 0];
  const at = places.indexOf(edit.site + 1);
  const old = [0, ...sorties.flatMap(sitesOf).map((site) => site + 1)];
  const [first, second] = [places[at - 1]!, places[at + 1]!]
    .map((place) => old.indexOf(place))
    .sort((a, b) => a - b) as [number, number];
  const fit = {
    team: 0,
    day: 0,
    position: first * old.length + second,
    from: old[first] ?? 0,
    to: old[second] ?? 0,
  };
  return { ...answer, fit };
}
