import { addDays, daysBetween } from '../../../src-shared/calendar.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import type { Moment } from '../tables/dates.ts';
import { parseNumber } from '../tables/numbers.ts';
import type { StationSheet } from './open-stations.ts';
import { headingOf } from './vocabulary.ts';

interface Row {
  start: Moment;
  end: Moment;
  isLoss: boolean;
  /** The text of its cell. */
  nights: string;
}

/**
 * For a row with neither a last working day nor a failure period: the day that the rest of it
 * implies, if any. Whatever is assumed, or passed over, is remarked on.
 */
export function impliedLastDay(
  { start, end, isLoss, nights }: Row,
  { own, headers }: StationSheet,
  remark: (message: Message) => void,
): Moment | undefined {
  // By the standard `end_date` is the day of collection, but Trapline writes only working time.
  if (isLoss && own?.format === 'wildlife-insights') {
    remark(say('row.endedAtFailure', { date: end.date }));
    return { date: end.date };
  }
  if (!nights) return undefined;
  const [count, days] = [parseNumber(nights) ?? NaN, daysBetween(start.date, end.date)];
  if (days < 0 || (count === days && !isLoss)) return undefined;
  // A table that could have given the day, and shows no failure, has more likely had a date edited.
  const mayHideFailure = isLoss || !headers.some((header) => headingOf(header).has('stopped'));
  if (mayHideFailure && Number.isInteger(count) && count >= 0 && count <= days) {
    const date = addDays(start.date, count);
    remark(say('row.stoppedByNights', { count, days, date }));
    return { date };
  }
  remark(say('row.otherNights', { value: nights, days }));
  return undefined;
}
