import { stopTask } from '../planning/plan-words.ts';
import { sureObstacle, sureOdds } from '../planning/range-words.ts';
import type { RoundSettings } from '../planning/round.ts';
import { TASK_KINDS } from '../planning/task-kinds.ts';
import { type Message, say } from '../text/message.ts';
import type { Wording } from '../text/wording.ts';
import { daysBetween } from '../time/calendar.ts';
import {
  lastDayOf,
  type Schedule,
  type ScheduledRound,
  type ScheduledTask,
  scheduleTravel,
} from './season.ts';

/** "collect 6, place 6" */
export function taskCounts(tasks: readonly ScheduledTask[], wording: Wording): string {
  const rank = ({ task, ownKind }: ScheduledTask): number =>
    ownKind ? TASK_KINDS.length : TASK_KINDS.indexOf(task);
  const byKind = Map.groupBy(
    tasks.toSorted((a, b) => rank(a) - rank(b)),
    (task) => stopTask(task, wording),
  );
  return [...byKind]
    .map(([task, { length: count }]) => wording.t('season.taskCount', { task, count }))
    .join(' · ');
}

/** The cameras that have to be at the other stations before a round, if there are any. */
export function stationNeeds(
  { base, stations = [] }: Pick<ScheduledRound, 'base' | 'stations'>,
  nameOf: (siteId: number) => string,
): Message[] {
  return [...(base ? [base] : []), ...stations].flatMap(({ siteId, spares: count }) =>
    count > 0 ? say('season.stationNeeds', { count, site: nameOf(siteId) }) : [],
  );
}

export function seasonHeadline(schedule: Schedule, wording: Wording): Message {
  const last = schedule.rounds.at(-1);
  if (!last) return say('season.nothingToDo');
  return say('season.headline', {
    end: wording.date(last.date),
    weeks: Math.ceil(daysBetween(schedule.since ?? schedule.start, last.date) / 7),
    rounds: schedule.rounds.length,
    travel: wording.duration(scheduleTravel(schedule)),
  });
}

/** What a schedule takes for granted, or leaves to the Week screen. */
export function seasonCaveats(round: RoundSettings): Message[] {
  const { sureness } = round;
  return [
    ...(round.dayHours === null ? [say('cost.tripDays')] : []),
    ...(sureness
      ? [sureObstacle(round, true) ?? say('sure.inSeason', { odds: sureOdds(sureness) })]
      : []),
    ...(round.stations ? [say('season.stationCaveat')] : []),
    ...(round.devices
      ? [say('season.deviceCaveat', { devices: round.devices.map(({ name }) => name) })]
      : []),
  ];
}

export function spreadCost(schedule: Schedule, wording: Wording): Message | undefined {
  if (!schedule.compactSeconds) return undefined;
  const extra = Math.max(0, scheduleTravel(schedule) - schedule.compactSeconds);
  return say('season.spreadCost', {
    extra: wording.duration(extra),
    percent: Math.round((100 * extra) / schedule.compactSeconds),
  });
}

/** What would let a season end in time, if it does not. */
export function shortfallOf(
  { shortfall, rounds }: Schedule,
  wording: Wording,
): Message | undefined {
  const last = rounds.at(-1);
  if (!shortfall || !last) return undefined;
  const remedies = (['cameras', 'days', 'carry', 'weeks'] as const).flatMap((means) => {
    const count = shortfall[means];
    return count === null ? [] : wording.t(`season.more.${means}`, { count });
  });
  return say('season.late', {
    until: wording.date(shortfall.until),
    end: wording.date(lastDayOf(last)),
    remedies: remedies.join('; '),
  });
}

export function seasonWarnings(
  { unserved, rounds, plannedFrom, since, againIds, lateCheckIds }: Schedule,
  nameOf: (siteId: number) => string,
  wording: Wording,
): Message[] {
  const byReason = [...Map.groupBy(unserved, ({ reason }) => reason)];
  const crowded = rounds
    .filter((round) => round.unfitted > 0 && round.date >= plannedFrom)
    .map(({ date }) => wording.date(date));
  return [
    ...byReason.map(([reason, sites]) =>
      say(`season.unserved.${reason}`, { sites: sites.map(({ siteId }) => nameOf(siteId)) }),
    ),
    ...(crowded.length > 0 ? [say('season.unfitted', { dates: crowded })] : []),
    ...(lateCheckIds ? [say('season.lateChecks', { sites: lateCheckIds.map(nameOf) })] : []),
    ...(since ? [say('season.since', { since: wording.date(since) })] : []),
    ...(againIds ? [say('season.again', { count: againIds.length })] : []),
  ];
}
