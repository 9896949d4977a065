import {
  explainTrial,
  flightFacts,
  flightName,
  patrolCautions,
  patrolHeadline,
  patrolProof,
  trialTitle,
  unflownReason,
} from '../../src-shared/patrol/patrol-words.ts';
import type { Patrol, PatrolTrial } from '../../src-shared/patrol/patrol.ts';
import type { Wording } from '../../src-shared/text/wording.ts';

const tenths = (value: number): number => Math.round(10 * value) / 10;

export function patrolJson(patrol: Patrol, wording: Wording): object {
  const { flights, undone, settings, isOptimal, provenHeadings, lowerBoundMetres } = patrol;
  return {
    status: isOptimal ? 'optimal' : 'feasible',
    provenHeadings: isOptimal ? null : provenHeadings,
    lowerBoundMetres: lowerBoundMetres && Math.floor(10 * lowerBoundMetres) / 10,
    flights: flights.map(({ aircraft, turn, metres, seconds, stops, path }) => ({
      aircraft,
      turn,
      metres: tenths(metres),
      seconds: tenths(seconds),
      stops: stops.map(({ site, point }) => ({ site, point })),
      path,
    })),
    undone: undone.map((place) => ({
      site: place.site,
      reason: unflownReason(place, settings, wording),
    })),
    warnings: patrolCautions(patrol, wording).map(wording.tell),
  };
}

export function patrolText(patrol: Patrol, wording: Wording): string {
  const { t, tell } = wording;
  const { flights, undone, settings } = patrol;
  return [
    patrolHeadline(patrol, wording),
    ...patrolProof(patrol).map(tell),
    ...flights.flatMap((flight, index) => [
      '',
      `${tell(flightName(patrol, index))}: ${flightFacts(flight, wording)}`,
      ...flight.stops.map(({ site }, stop) => `  ${stop + 1}. ${site}`),
    ]),
    ...(undone.length > 0 ? [''] : []),
    ...undone.map((place) =>
      t('whatIf.undone', { site: place.site, reason: unflownReason(place, settings, wording) }),
    ),
  ].join('\n');
}

/** The patched patrol, with what is known of it and the best one beside it. */
export function trialJson(
  { patched, best, verdict, keeps, unflown }: PatrolTrial,
  wording: Wording,
): object {
  return {
    ...patrolJson(patched, wording),
    [keeps === 'order' ? 'keepsOrder' : 'keepsSplit']: verdict !== 'breaks' && !unflown,
    proven: verdict !== 'unknown',
    best: patrolJson(best, wording),
  };
}

export function trialText(trial: PatrolTrial, wording: Wording): string {
  const { t, tell } = wording;
  const plans = [
    [t('whatIf.patchedPlan'), patrolText(trial.patched, wording)],
    ...(trial.verdict === 'breaks'
      ? [[t('whatIf.bestPlan'), patrolText(trial.best, wording)]]
      : []),
  ];
  return [
    `${tell(trialTitle(trial))}. ${explainTrial(trial).map(tell).join(' ')}`,
    ...plans.map((lines) => lines.join('\n')),
  ].join('\n\n');
}
