import { z } from 'zod';

/** A day of the calendar as `YYYY-MM-DD`, in no time zone. Such strings sort by date. */
export const isoDateSchema = z.iso.date();
export type IsoDate = string;

const DAY_MILLISECONDS = 86_400_000;

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * DAY_MILLISECONDS).toISOString().slice(0, 10);
}

export function daysBetween(start: IsoDate, end: IsoDate): number {
  return (Date.parse(end) - Date.parse(start)) / DAY_MILLISECONDS;
}
