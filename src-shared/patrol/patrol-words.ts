import type { MapSummary } from '../planning/stability.ts';
import { sum } from '../sum.ts';
import { type Message, say } from '../text/message.ts';
import type { Wording } from '../text/wording.ts';
import {
  FARTHEST_SITE_METRES,
  type Flight,
  longestFlight,
  type Patrol,
  type PatrolTrial,
  startAltitude,
  type Unflown,
} from './patrol.ts';
import { type FlightSettings, usableSeconds } from './settings.ts';

/** Less than this is no reason to circle. */
export const CIRCLING_METRES = 5;

/** Flights are short, so whole minutes would hide what tells them apart. */
export function flightTime(seconds: number, { t, number }: Wording): string {
  return t('unit.minutes', { minutes: number(seconds / 60, 1) });
}

export function flightName({ flights, settings }: Patrol, index: number): Message {
  const values = { number: index + 1, aircraft: flights[index]!.aircraft };
  return say(settings.aircraft > 1 ? 'patrol.flightOf' : 'patrol.flight', values);
}

export function flightFacts({ stops, metres, seconds }: Flight, wording: Wording): string {
  const time = flightTime(seconds, wording);
  return wording.t('patrol.facts', { sites: stops.length, distance: { metres }, time });
}

export function patrolHeadline(patrol: Patrol, wording: Wording): string {
  const { flights } = patrol;
  return wording.t('patrol.headline', {
    count: flights.length,
    distance: { metres: sum(flights, ({ metres }) => metres) },
    time: flightTime(longestFlight(patrol, 'seconds'), wording),
  });
}

/** What is proven, and no more. */
export function patrolProof(patrol: Patrol): Message[] {
  const { flights, provenHeadings, lowerBoundMetres, isOptimal, settings } = patrol;
  const count = flights.length;
  if (count === 0) return [];
  if (isOptimal) return [say('patrol.optimal', { count })];
  const kind = settings.turnRadius > 0 ? 'patrol.provenHeadings' : 'patrol.provenPoints';
  const proof = provenHeadings
    ? say(kind, { count, headings: provenHeadings })
    : say('patrol.unproven');
  if (lowerBoundMetres === null) return [proof];
  const gap = Math.ceil(100 * (1 - lowerBoundMetres / longestFlight(patrol, 'metres')));
  return [proof, say('patrol.bound', { count, gap: Math.max(1, gap || 0) })];
}

export function unflownReason(
  { reason, seconds = 0 }: Unflown,
  settings: FlightSettings,
  wording: Wording,
): string {
  if (reason === 'tooFar')
    return wording.t('patrol.undone.tooFar', { distance: { metres: FARTHEST_SITE_METRES } });
  if (reason !== 'outOfRange') return wording.t(`patrol.undone.${reason}`);
  const [time, usable] = [seconds, usableSeconds(settings)].map((each) =>
    flightTime(each, wording),
  );
  return wording.t('patrol.undone.outOfRange', { time: time!, usable: usable! });
}

export function windNote({ enduranceMinutes, reservePercent }: FlightSettings): Message {
  if (enduranceMinutes === null) return say('patrol.wind.noLimit');
  return reservePercent > 0
    ? say('patrol.wind.reserve', { percent: reservePercent })
    : say('patrol.wind.noReserve');
}

export function flightCautions(patrol: Patrol, index: number, wording: Wording): Message[] {
  const { height } = wording;
  const { ceiling, climbRate, enduranceMinutes } = patrol.settings;
  const flight = patrol.flights[index]!;
  const { path, ground, highMetres, blindMetres, homeAltitude, airborne } = flight;
  const highest = path.reduce(
    (most, [, , altitude], at) => Math.max(most, altitude - (ground[at] ?? Infinity)),
    0,
  );
  const [first, last] = [path[0]![2], path.at(-1)![2]];
  const climb = first - startAltitude(flight, patrol);
  const upAndDown = Math.max(0, first - (airborne?.altitude ?? homeAltitude)) + last - homeAltitude;
  const whole = (airborne?.seconds ?? 0) + flight.seconds + upAndDown / climbRate;
  const number = index + 1;
  return [
    highMetres > 0 &&
      say('patrol.caution.high', {
        number,
        distance: { metres: highMetres },
        ceiling: height(ceiling),
        highest: height(highest),
      }),
    blindMetres > 0 && say('patrol.caution.blind', { number, distance: { metres: blindMetres } }),
    climb > CIRCLING_METRES && say('patrol.caution.climb', { number, climb: height(climb) }),
    whole > 60 * (enduranceMinutes ?? Infinity) &&
      say('patrol.caution.battery', { number, time: flightTime(whole, wording) }),
  ].filter((caution) => caution !== false);
}

export function patrolCautions(patrol: Patrol, wording: Wording): Message[] {
  return [
    ...patrol.flights.flatMap((_, index) => flightCautions(patrol, index, wording)),
    ...(patrol.ignoresRules ? [say('patrol.ignoresRules')] : []),
  ];
}

export const trialTitle = ({ keeps, verdict }: PatrolTrial): Message =>
  say(keeps === 'order' ? `whatIf.order.${verdict}` : `patrol.split.${verdict}`);

/** The sentence that follows the verdict's name. */
export function explainTrial({ verdict, gain, best }: PatrolTrial): Message {
  if (gain) {
    const { aim, amount } = gain;
    if (aim === 'longest' || aim === 'total')
      return say(`patrol.gain.${aim}`, { distance: { metres: amount } });
    return aim === 'faults'
      ? say('patrol.gain.faults')
      : say(`patrol.gain.${aim}`, { count: amount });
  }
  if (best.flights.length === 0) return say('patrol.nothingLeft');
  return verdict === 'holds' ? patrolProof(best)[0]! : say('whatIf.why.unknown');
}

/** What a map of flights shows, and how far it can be trusted. */
export function explainPatrolMap({ shares, cellMetres, isCropped }: MapSummary): Message[] {
  const { holds, breaks, unknown } = shares;
  if (holds + breaks + unknown === 0) return [say('patrol.map.nowhere')];
  return [
    say('stability.shares.order', { holds, breaks }),
    unknown > 0 && say('stability.unknownShare', { unknown }),
    holds > 0 && say('patrol.map.proof'),
    isCropped && say('stability.cropped'),
    say('stability.coarse', { distance: { metres: cellMetres } }),
  ].filter((message) => message !== false);
}
