import { createHash } from 'node:crypto';
import calendar, { ICalEventStatus } from 'ical-generator';
import { DateTime } from 'luxon';
import { stopTask } from '../../src-shared/planning/plan-words.ts';
import { costOf, type CostRates, isCosted } from '../../src-shared/season/cost.ts';
import { taskCounts } from '../../src-shared/season/season-words.ts';
import type { Schedule } from '../../src-shared/season/season.ts';
import type { Wording } from '../../src-shared/text/wording.ts';
import { writeCsv } from './tables/write-csv.ts';

/** A row for each task, round by round in walking order. A `note` goes on each row that is not past. */
export function scheduleTable(
  { rounds, plannedFrom }: Schedule,
  nameOf: (siteId: number) => string,
  note?: string,
): string {
  const rows = rounds.flatMap(({ date, tasks }, index) =>
    tasks.map(({ siteId, task, ownKind }) => [
      ...[index + 1, date, nameOf(siteId), ownKind ?? task],
      ...(note ? [date < plannedFrom ? '' : note] : []),
    ]),
  );
  return writeCsv(['round', 'date', 'site', 'task', ...(note ? ['note'] : [])], rows, {
    bom: true,
  });
}

/** A row for each round. One from an earlier release has no figures. */
export function costTable(
  { rounds, plannedFrom }: Schedule,
  rates: CostRates,
  note?: string,
): string {
  const rows = rounds.map((round, index) => {
    const { personDays, walkedMetres, riddenMetres, nightsAway, money } = costOf([round], rates);
    const figures = [personDays, walkedMetres / 1000, riddenMetres / 1000, nightsAway, money];
    return [
      ...[index + 1, round.date],
      ...figures.map((figure) => (isCosted([round]) ? figure : '')),
      ...[rates.currency, (round.date >= plannedFrom && note) || ''],
    ];
  });
  const header = 'round,date,person_days,walked_km,ridden_km,nights_away,cost,currency,note';
  return writeCsv(header.split(','), rows, { bom: true });
}

interface CalendarOptions {
  title: string;
  /** How long a round lasts. */
  days: number;
  nameOf: (siteId: number) => string;
  wording: Wording;
  /** Why the rounds that are not past cannot be relied on. */
  note?: string | undefined;
}

/** A calendar takes the version of an event with the highest sequence number, which fits 32 bits. */
const sequenceNow = (): number => Math.floor((Date.now() - Date.UTC(2026, 0)) / 1000);

/** An all-day event for each round. Calendars are often shared, so it holds no positions. */
export function scheduleCalendar(
  schedule: Schedule,
  { title, days, nameOf, wording, note }: CalendarOptions,
): string {
  const { rounds, plannedFrom, firstStart = schedule.start } = schedule;
  const project = createHash('sha256').update(title).digest('hex').slice(0, 16);
  const sequence = Math.max(0, sequenceNow());
  const events = rounds.map(({ date, tasks }, index) => {
    const start = DateTime.fromISO(date, { zone: 'utc' });
    const doubts = note && date >= plannedFrom ? [note] : [];
    const round = wording.t('season.roundOf', { number: index + 1, count: rounds.length });
    return {
      // By its number and not its date, so that a calendar moves a round and does not add it again.
      id: `round-${index + 1}-${firstStart}-${project}@trapline`,
      sequence,
      status: doubts.length > 0 ? ICalEventStatus.TENTATIVE : ICalEventStatus.CONFIRMED,
      allDay: true,
      start,
      end: start.plus({ days }),
      summary: `${title}: ${taskCounts(tasks, wording)}`,
      description: [
        ...doubts,
        round,
        ...tasks.map((task) => `${stopTask(task, wording)}: ${nameOf(task.siteId)}`),
      ].join('\n'),
    };
  });
  return `${calendar({ name: title, prodId: '//Trapline//Trapline//EN', events }).toString()}\r\n`;
}
