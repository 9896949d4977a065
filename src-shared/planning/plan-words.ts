import { type NamedWay, wayWords } from '../terrain/travel-ways.ts';
import { type Message, say } from '../text/message.ts';
import type { Wording } from '../text/wording.ts';
import { addDays, type IsoDate } from '../time/calendar.ts';
import { BALANCED_MARGIN } from './aim.ts';
import {
  bedOf,
  legsOf,
  type PlanContent,
  type PlanDay,
  type PlanLeg,
  type PlanStop,
  type PlanViolation,
  type TeamDay,
  type UndoneTask,
} from './plan.ts';
import { likelyLength, risksDark, sureOdds } from './range-words.ts';
import { hasOtherBeds, homeIdOf } from './round-sites.ts';
import { aimOf, type RoundSettings } from './round.ts';
import { teamName } from './team.ts';

export function undoneReason(plan: Pick<PlanContent, 'base' | 'round'>, task: UndoneTask): Message {
  if (!task.closedUntil) return openReason(plan, task);
  const until = { date: task.closedUntil };
  return task.reason === 'closed'
    ? say('undone.closed', { until })
    : say('undone.partlyClosed', { reason: openReason(plan, task), until });
}

function openReason(
  { base, round }: Pick<PlanContent, 'base' | 'round'>,
  { reason, needed = 0, device }: UndoneTask,
): Message {
  if (device && (reason === 'noCamera' || reason === 'noRoom')) {
    return say(`undone.device.${reason}`, { device });
  }
  if (reason === 'noWay' && round.stations) return say('undone.noWayFromStations');
  if (reason === 'tooFar' && hasOtherBeds(round)) return say('undone.tooFarFromBeds');
  if (reason === 'notSure') return say('undone.notSure', { odds: sureOdds(round.sureness ?? 0) });
  return say(`undone.${reason}`, { base: base.site, needed });
}

/** "Mon 4 May", or "Day 1" in a round with no date. */
export function dayName(start: IsoDate | null, day: number, wording: Wording): string {
  if (!start) return wording.t('plan.day', { day });
  return wording.date(addDays(start, day - 1), {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
  });
}

export function teamDayName(
  round: RoundSettings,
  { team, day }: TeamDay,
  wording: Wording,
): string {
  const values = { team: teamName(round.teams, team), day: dayName(round.start, day, wording) };
  return wording.t('plan.teamDay', values);
}

/** What a team rides, as its legs name it. Undefined for the usual vehicle, and on foot. */
export function wayOfTeam({ days }: Pick<PlanContent, 'days'>, team: number): NamedWay | undefined {
  return days
    .flatMap((day) => (day.team === team ? day.stops : []))
    .find(({ leg }) => leg?.travelBy)?.leg?.travelBy;
}

export function stopName(
  { task, site }: Pick<PlanStop, 'task' | 'site'>,
  { t, tell }: Wording,
  way?: NamedWay,
): string {
  if (task !== 'park') return site;
  return way ? tell(wayWords('near', way, { site })) : t('plan.parkedNear', { site });
}

/** "driven", or "by boat". */
export function rideWord(way: NamedWay | undefined, { t, tell }: Wording): string {
  return way ? tell(wayWords('by', way)) : t('plan.driven');
}

/** "Place", "Place ×2", "Place: Recorder", or the name of the user's own kind. */
export function stopTask(
  stop: Pick<PlanStop, 'task' | 'device' | 'ownKind'> & { cameras?: number },
  { t }: Wording,
): string {
  const { task, device, ownKind, cameras: count = 1 } = stop;
  const word = ownKind ?? t(`task.${task}`);
  if (device) return t('plan.taskDevice', { task: word, device, count });
  return count > 1 && !ownKind ? t('plan.taskCameras', { task: word, count }) : word;
}

/** The site's name, and the task too if the round has several there. */
export function taskSiteName(
  { round }: PlanContent,
  stop: PlanStop | UndoneTask,
  wording: Wording,
): string {
  const count = round.tasks.filter(({ siteId }) => siteId === stop.siteId).length;
  return count > 1 ? `${stop.site} (${stopTask(stop, wording)})` : stop.site;
}

/** Its wait for the site's hours, and the day's rest if that is taken here. */
export function stopPauses(stop: PlanStop, { t, duration }: Wording): string[] {
  const { waitSeconds, restSeconds, leg } = stop;
  return [
    ...(waitSeconds ? [t('plan.wait', { time: duration(waitSeconds) })] : []),
    ...(restSeconds
      ? [t(leg ? 'plan.rest' : 'plan.restOnWay', { time: duration(restSeconds) })]
      : []),
  ];
}

/** The devices that the team has with it on leaving a stop. */
export function deviceNotes({ deviceLoads = {} }: PlanStop, { t }: Wording): string[] {
  return Object.entries(deviceLoads).flatMap(([device, count]) =>
    count > 0 ? t('plan.deviceCount', { device, count }) : [],
  );
}

/** Where a day's night is spent, unless that is at the team's own station. */
export function nightOf({ round }: PlanContent, day: PlanDay): Message | undefined {
  const bed = bedOf(day);
  if (!bed || (bed.task === 'base' && bed.siteId === homeIdOf(round, day.team))) return undefined;
  return say(bed.task === 'tent' ? 'plan.nightInTent' : 'plan.nightAt', { site: bed.site });
}

/** How many nights the teams together spend away from their own stations, and where. */
export function nightsAwayFact(
  plan: PlanContent,
  { t }: Wording,
): { name: string; value: string }[] {
  if (!hasOtherBeds(plan.round) || plan.round.dayHours === null) return [];
  const beds = plan.days.filter((day) => nightOf(plan, day)).map((day) => bedOf(day)!.site);
  const counted = { count: beds.length, sites: [...new Set(beds)] };
  return [
    {
      name: t('repair.nightsOut'),
      value: beds.length > 0 ? t('repair.countedSites', counted) : t('repair.none'),
    },
  ];
}

/** How a leg that is only partly driven begins or ends. Empty for any other. */
export function walkOfDrive(leg: PlanLeg | null, { tell, distance, duration }: Wording): string {
  const walk = leg?.parts?.find(({ mode }) => mode === 'walk');
  if (!walk) return '';
  const values = { distance: distance(walk.metres), time: duration(walk.seconds) };
  return tell(wayWords(walk === leg!.parts![0] ? 'walkTo' : 'walkFrom', leg!.travelBy, values));
}

/** The cameras in the pack that cannot be placed. Empty for none. */
export function unusableNote(
  { cleanAtBase }: RoundSettings,
  { unusable: count }: PlanStop,
  { t }: Wording,
): string {
  return count > 0 ? t(cleanAtBase ? 'plan.unusable' : 'plan.brokenInPack', { count }) : '';
}

/** A dose is in whatever unit the hazard layer has, so it may be of any size. */
export function doseText(dose: number, wording: Wording): string {
  return wording.number(Number(dose.toPrecision(3)), 12);
}

/** Its hours, and its range, sunset and dose where they are known. */
export function dayFacts(day: PlanDay, wording: Wording): string[] {
  const { t, clock } = wording;
  const { startClock, seconds, sunsetClock, dose } = day;
  return [
    t('plan.hours', { from: clock(startClock), to: clock(startClock + seconds) }),
    wording.duration(seconds),
    ...[likelyLength(day, wording)].filter(Boolean),
    ...(sunsetClock === null ? [] : [t('plan.sunset', { time: clock(sunsetClock) })]),
    ...(risksDark(day) ? [t('range.risksDark')] : []),
    ...(day.darkSeconds
      ? [t('plan.endsInDark', { time: wording.duration(60 * Math.ceil(day.darkSeconds / 60)) })]
      : []),
    ...(dose === null ? [] : [t('plan.doseOf', { dose: doseText(dose, wording) })]),
  ];
}

function total(
  plan: PlanContent,
  mode: PlanLeg['mode'],
  of: 'seconds' | 'metres' | 'climbMetres',
): number {
  return plan.days.flatMap(legsOf).reduce((sum, leg) => sum + (leg.mode === mode ? leg[of] : 0), 0);
}

export function planTravel(plan: PlanContent, wording: Wording): string {
  const { t, duration } = wording;
  const time = duration(total(plan, 'walk', 'seconds'));
  const driving = total(plan, 'drive', 'seconds');
  if (driving === 0) return t('plan.walking', { time });
  const rides = plan.days.flatMap(({ stops }) =>
    stops.flatMap(({ leg }) => (leg?.mode === 'drive' ? leg : [])),
  );
  const values = { time, driving: duration(driving) };
  if (!rides.some(({ travelBy }) => travelBy)) return t('plan.walkingDriving', values);
  const ways = new Set(rides.map(({ travelBy }) => wording.tell(wayWords('by', travelBy))));
  return t('plan.walkingRiding', { ...values, ways: [...ways] });
}

/** The distance and climb on foot, the distance ridden, and the length of the whole. */
export function planExtent(plan: PlanContent, wording: Wording): string[] {
  const { t } = wording;
  const last = plan.days.at(-1);
  const ridden = total(plan, 'drive', 'metres');
  return [
    t('plan.extent', {
      distance: wording.distance(total(plan, 'walk', 'metres')),
      climb: wording.height(total(plan, 'walk', 'climbMetres')),
    }),
    ...(ridden > 0 ? [t('cost.ridden', { distance: wording.distance(ridden) })] : []),
    plan.days.length === 1
      ? t('plan.withStops', { time: wording.duration(last!.seconds) })
      : t('plan.overDays', { count: last?.day ?? 0 }),
  ];
}

export function describeViolation(violation: PlanViolation, wording: Wording): string {
  const { cause, amount, other, device, closedUntil } = violation;
  if (closedUntil) return wording.t(`violation.${cause}`, { until: { date: closedUntil } });
  if (device && (cause === 'overCarry' || cause === 'vehicleFull' || cause === 'noCamera')) {
    return wording.t(`violation.device.${cause}`, { count: amount, device });
  }
  const time = wording.duration(60 * Math.ceil(amount / 60));
  return wording.t(`violation.${cause}`, { count: amount, time, other });
}

/** A wider gap says more about the bound than about the plan. */
const WIDEST_TOLD_GAP = 0.5;

/** In percent, rounded up so that "at most" stays true. */
function gapOf(travelSeconds: number, lowerBoundSeconds: number): number | undefined {
  if (travelSeconds >= (1 + WIDEST_TOLD_GAP) * lowerBoundSeconds) return undefined;
  const tenths = Math.ceil((1000 * (travelSeconds - lowerBoundSeconds)) / lowerBoundSeconds);
  return Math.max(1, tenths) / 10;
}

/** What a search can say without a proof. The bound is on travel, which not every aim puts first. */
export function describeBound(
  travelSeconds: number,
  lowerBoundSeconds: number,
  round?: RoundSettings,
): Message {
  const percent = gapOf(travelSeconds, lowerBoundSeconds);
  const aim = round?.leastExposure ? 'exposure' : round && round.teams.length > 1 && aimOf(round);
  if (!aim || aim === 'least-walking')
    return percent ? say('verdict.within', { percent }) : say('verdict.unproven');
  const found = say(`verdict.found.${aim}`);
  return percent ? say('verdict.andTravel', { found, percent }) : found;
}

/** How good the plan is known to be. A broken rule comes before any praise. */
export function planVerdict(plan: PlanContent): Message {
  const { round, aroundPins, chosenAs } = plan;
  const count = plan.violations.length;
  if (plan.byHand) return say('verdict.byHand', { count });
  if (count > 0)
    return say('verdict.broken', { count, pins: aroundPins && !plan.repair ? 'yes' : 'no' });
  if (chosenAs) return say(`verdict.${chosenAs}`);
  if (aroundPins) return say('verdict.aroundPins');
  if (plan.status !== 'optimal')
    return describeBound(plan.travelSeconds, plan.lowerBoundSeconds, round);
  const aim = round.leastExposure ? 'exposure' : aimOf(round);
  if (plan.days.length <= 1 && aim !== 'exposure') return say('verdict.shortest');
  return aim === 'fair'
    ? say('verdict.best')
    : say(`verdict.proven.${aim}`, { margin: BALANCED_MARGIN });
}

/** What the plan saves over going to the nearest possible stop each time, if it is a minute. */
export function planSaving(plan: PlanContent, wording: Wording): Message | undefined {
  const { nearestFirstSeconds: baseline, travelSeconds } = plan;
  if (baseline === null || baseline - travelSeconds < 60) return undefined;
  return say('verdict.saving', {
    time: wording.duration(baseline - travelSeconds),
    percent: Math.round((1000 * (baseline - travelSeconds)) / baseline) / 10,
  });
}
