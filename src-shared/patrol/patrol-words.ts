import type { MapSummary } from '../planning/stability.ts';
import { sum } from '../sum.ts';
import { type Message, type MessageValues, say } from '../text/message.ts';
import type { Wording } from '../text/wording.ts';
import {
  circlingAltitude,
  FARTHEST_SITE_METRES,
  type Flight,
  longestFlight,
  type Patrol,
  type PatrolTrial,
  startAltitude,
  type Unflown,
} from './patrol.ts';
import { type FlightSettings, metresPerSecond, radiusAt, usableSeconds } from './settings.ts';
import { blindRuns, heightOverGround, highRuns, metresAlong } from './stretches.ts';

/** Less than this is no reason to circle. */
export const CIRCLING_METRES = 5;

/** In degrees. Few survey aircraft hold their height in a steeper turn. */
const STEEPEST_BANK = 60;
const GRAVITY = 9.81;

/** Flights are short, so whole minutes would hide what tells them apart. */
export function flightTime(seconds: number, { t, number }: Wording): string {
  return t('unit.minutes', { minutes: number(seconds / 60, 1) });
}

export function flightName({ flights, settings, isRest }: Patrol, index: number): Message {
  const values = { number: index + 1, aircraft: flights[index]!.aircraft };
  if (isRest) return say('patrol.newFlight', values);
  return say(settings.aircraft > 1 ? 'patrol.flightOf' : 'patrol.flight', values);
}

export function flightFacts({ stops, metres, seconds }: Flight, wording: Wording): string {
  const time = flightTime(seconds, wording);
  return wording.t('patrol.facts', { sites: stops.length, distance: { metres }, time });
}

export function patrolHeadline(patrol: Patrol, wording: Wording): string {
  const { flights, undone } = patrol;
  const flown = wording.t('patrol.headline', {
    count: flights.length,
    distance: { metres: sum(flights, ({ metres }) => metres) },
    time: flightTime(longestFlight(patrol, 'seconds'), wording),
  });
  return undone.length > 0
    ? wording.t('patrol.withUndone', { flown, count: undone.length })
    : flown;
}

function provenPart({ flights, provenHeadings: headings, settings, hasNoFly }: Patrol): Message[] {
  if (!headings) return [say('patrol.unproven')];
  const hasRadii = flights.some(({ stops }) =>
    stops.some(({ siteId }) => radiusAt(settings, siteId) > 0),
  );
  const [onHeadings, onPoints] = hasRadii
    ? (['edges', 'points'] as const)
    : (['headings', 'sites'] as const);
  const kind = settings.turnRadius > 0 ? onHeadings : onPoints;
  return [
    say('patrol.proven', {
      count: flights.length,
      given: say(`patrol.given.${kind}`, { headings }),
    }),
    ...(hasNoFly ? [say('patrol.detoursAsFound')] : []),
  ];
}

/** What is proven, and no more. */
export function patrolProof(patrol: Patrol): Message[] {
  const { flights, lowerBoundMetres, isOptimal } = patrol;
  const count = flights.length;
  if (count === 0) return [];
  if (isOptimal) return [say('patrol.optimal', { count })];
  if (lowerBoundMetres === null) return provenPart(patrol);
  const gap = Math.ceil(100 * (1 - lowerBoundMetres / longestFlight(patrol, 'metres')));
  return [...provenPart(patrol), say('patrol.bound', { count, gap: Math.max(1, gap || 0) })];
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

/** How long some runs of a path are, and on which legs they lie. */
function whereOn({ base }: Patrol, flight: Flight, runs: number[][]): MessageValues {
  const along = metresAlong(flight);
  const points = runs.flat();
  const metres = sum(points, (at) => ((along[at + 1] ?? along[at]!) - (along[at - 1] ?? 0)) / 2);
  const names = [
    flight.airborne ? say('patrol.whereItIs') : base.site,
    ...flight.stops.map(({ site }) => site),
    base.site,
  ];
  const legs = new Set(
    points.map((at) => flight.stops.findLastIndex(({ point }) => point < at) + 1),
  );
  return {
    distance: { metres },
    legs: [...legs].map((leg) => say('stability.leg', { from: names[leg]!, to: names[leg + 1]! })),
  };
}

export function flightCautions(patrol: Patrol, index: number, wording: Wording): Message[] {
  const { height } = wording;
  const { ceiling, climbRate, enduranceMinutes, turnRadius } = patrol.settings;
  const flight = patrol.flights[index]!;
  const { path, homeAltitude, airborne } = flight;
  const [high, blind] = [highRuns(flight, ceiling), blindRuns(flight)];
  const highest = high.flat().reduce((most, at) => Math.max(most, heightOverGround(flight, at)), 0);
  const [first, last] = [path[0]![2], path.at(-1)![2]];
  const climb = first - startAltitude(flight, patrol);
  const upAndDown = Math.max(0, first - (airborne?.altitude ?? homeAltitude)) + last - homeAltitude;
  const whole = (airborne?.seconds ?? 0) + flight.seconds + upAndDown / climbRate;
  const mustClimb = climb > CIRCLING_METRES;
  const circles = mustClimb && turnRadius > 0;
  const flying = (airborne?.seconds ?? 0) + flight.seconds + climb / climbRate;
  const outlasts = whole > 60 * (enduranceMinutes ?? Infinity);
  const number = index + 1;
  const heights = { ceiling: height(ceiling), highest: height(highest) };
  return [
    high.length > 0 &&
      say('patrol.caution.high', { number, ...heights, ...whereOn(patrol, flight, high) }),
    blind.length > 0 && say('patrol.caution.blind', { number, ...whereOn(patrol, flight, blind) }),
    flight.ground.at(-1) === null &&
      say('patrol.caution.home', {
        number,
        site: patrol.base.site,
        altitude: height(homeAltitude),
      }),
    mustClimb && say('patrol.caution.climb', { number, climb: height(climb) }),
    circles && !flight.circle.isOpen && say('patrol.caution.circleNoFly', { number }),
    circles &&
      airborne !== undefined &&
      airborne.altitude < circlingAltitude(flight, patrol) &&
      say('patrol.caution.circleLow', {
        number,
        clearance: height(airborne.altitude - flight.circle.ground!),
      }),
    outlasts && say('patrol.caution.battery', { number, time: flightTime(whole, wording) }),
    !outlasts &&
      mustClimb &&
      flying > usableSeconds(patrol.settings) &&
      say('patrol.caution.reserve', { number, time: flightTime(flying, wording) }),
  ].filter((caution) => caution !== false);
}

export function bankCaution(settings: FlightSettings): Message[] {
  const { turnRadius } = settings;
  const bank = (180 / Math.PI) * Math.atan(metresPerSecond(settings) ** 2 / (GRAVITY * turnRadius));
  return turnRadius > 0 && bank > STEEPEST_BANK
    ? [say('patrol.caution.bank', { bank: Math.round(bank) })]
    : [];
}

export function patrolCautions(patrol: Patrol, wording: Wording): Message[] {
  return [
    ...patrol.flights.flatMap((_, index) => flightCautions(patrol, index, wording)),
    ...bankCaution(patrol.settings),
    ...(patrol.ignoresRules ? [say('patrol.ignoresRules')] : []),
  ];
}

export function trialTitle({ keeps, verdict, unflown }: PatrolTrial): Message {
  if (unflown) return say('patrol.cannotFly', { site: unflown.site });
  return say(keeps === 'order' ? `whatIf.order.${verdict}` : `patrol.split.${verdict}`);
}

/** The sentences that follow the verdict's name. */
export function explainTrial({ verdict, gain, best, unflown }: PatrolTrial): Message[] {
  if (unflown) return [say('patrol.withoutIt')];
  if (gain) {
    const { aim, amount } = gain;
    return [say(`patrol.gain.${aim}`, { count: amount, distance: { metres: amount } })];
  }
  if (best.flights.length === 0) return [say('patrol.nothingLeft')];
  return verdict === 'holds' ? patrolProof(best) : [say('whatIf.why.unknown')];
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
