import { addDays, type IsoDate } from '../../src-shared/time/calendar.ts';

export interface TimelineSeries {
  label: string;
  colour: string;
  /** As a share of a row's height. It tells series apart without their colours. */
  thickness: number;
}

export interface TimelineRow {
  id: number;
  label: string;
  figure: string;
  /** For each series: a start, an end, the next start…, in days after the chart's first date. */
  spans: readonly (readonly number[])[];
}

export interface Tick {
  day: number;
  date: IsoDate;
  style: Intl.DateTimeFormatOptions;
}

const MOST_TICKS = 7;
/** A label that starts further along the axis would be cut off by its end. */
const LAST_TICK_SHARE = 0.88;

/** Bars in a box that is one unit high and a unit wide for each day. */
export function spansPath(spans: readonly number[], thickness: number): string {
  let path = '';
  for (let index = 0; index < spans.length; index += 2) {
    path += `M${spans[index]} ${(1 - thickness) / 2}H${spans[index + 1]}v${thickness}H${spans[index]}z`;
  }
  return path;
}

/** On days, months or years, whichever gives few enough to label. */
export function timelineTicks(first: IsoDate, days: number): Tick[] {
  const dates = Array.from({ length: days }, (_, day) => ({ day, date: addDays(first, day) }));
  const [ending, style]: [string, Tick['style']] =
    days > 1_200
      ? ['-01-01', { year: 'numeric' }]
      : days > 90
        ? ['-01', { month: 'short', year: 'numeric' }]
        : ['', { day: 'numeric', month: 'short' }];
  const candidates = dates.filter(
    ({ day, date }) => date.endsWith(ending) && day <= LAST_TICK_SHARE * days,
  );
  const least = Math.ceil(candidates.length / MOST_TICKS);
  // Days that far apart read best as whole weeks.
  const step = ending === '' && least > 3 ? 7 * Math.ceil(least / 7) : least;
  return candidates.filter((_, index) => index % step === 0).map((tick) => ({ ...tick, style }));
}
