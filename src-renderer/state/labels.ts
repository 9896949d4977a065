import type { LonLat } from '../../src-shared/geo.ts';
import { dateOf, hoursAndMinutes, type LocalTime } from '../../src-shared/local-time.ts';
import { words } from './words.ts';

/** "4 May 2026 09:30" */
export function timeLabel(time: LocalTime): string {
  return `${words.value.date(dateOf(time))} ${hoursAndMinutes(time)}`.trim();
}

/** What this computer's clock showed at an ISO 8601 instant. */
export function localTimeOf(instant: string): LocalTime {
  const time = new Date(instant);
  return new Date(+time - 60_000 * time.getTimezoneOffset()).toISOString();
}

export const instantLabel = (instant: string): string => timeLabel(localTimeOf(instant));

/** Latitude first and with decimal points in every language, as a GPS shows it. */
export function positionText({ lon, lat }: LonLat, decimals = 5): string {
  return `${lat.toFixed(decimals)}, ${lon.toFixed(decimals)}`;
}
