import { IntlMessageFormat } from 'intl-messageformat';
import { type MessageKey, MESSAGES } from '../messages/index.ts';
import type { IsoDate } from '../time/calendar.ts';
import type { Locale } from './locale.ts';
import type { Message, MessageValue, MessageValues } from './message.ts';

/** Puts messages and quantities into the words and units of one locale. */
export interface Wording {
  locale: Locale;
  t: (key: MessageKey, values?: MessageValues) => string;
  tell: (message: Message) => string;
  number(value: number, fractionDigits?: number, leastDigits?: number): string;
  /** "2 h 05 min" */
  duration(seconds: number): string;
  /** Along the ground: metres or kilometres, feet or miles. */
  distance(metres: number): string;
  /** A height or a climb: metres or feet. */
  height(metres: number): string;
  /** "4 May 2026", unless `style` asks for other parts. */
  date(date: IsoDate, style?: Intl.DateTimeFormatOptions): string;
  /** "07:45" */
  clock(secondsAfterMidnight: number): string;
}

export const METRES_PER_FOOT = 0.3048;
export const METRES_PER_MILE = 1609.344;

/** English dates put the day first, as field sheets do. */
const REGIONS = { en: 'en-GB', ru: 'ru', es: 'es' } as const;
const SHORT_DATE: Intl.DateTimeFormatOptions = { day: 'numeric', month: 'short', year: 'numeric' };
const LONGEST_LIST = 12;
/** Russian dates end in one, which would double the stop of a sentence. */
const CLOSING_STOP = /(\sг)?\.$/;

/** Such as " (--sure)" or " (on the command line, --crs EPSG:N)". */
const OPTION_HINT = / \([^(){}]*--[a-z][^(){}]*\)/g;

/** The options that a sentence names in brackets are of use only on the command line. */
export function wordingFor(locale: Locale, { namesOptions = false } = {}): Wording {
  const region = REGIONS[locale.language];
  const imperial = locale.units === 'imperial';
  const formats = new Map<MessageKey, IntlMessageFormat>();

  function t(key: MessageKey, values: MessageValues = {}): string {
    let format = formats.get(key);
    if (!format) {
      const whole = MESSAGES[key][locale.language];
      const pattern = namesOptions ? whole : whole.replace(OPTION_HINT, '');
      format = new IntlMessageFormat(pattern, region, undefined, { ignoreTag: true });
      formats.set(key, format);
    }
    const entries = Object.entries(values).map(([name, value]) => [name, spell(value)] as const);
    return String(format.format(Object.fromEntries(entries)));
  }

  function spell(value: MessageValue): string | number {
    if (typeof value !== 'object') return value;
    if ('metres' in value) return distance(value.metres);
    if ('date' in value) return date(value.date);
    if ('key' in value) return t(value.key, value.values);
    const items = value.slice(0, LONGEST_LIST).map((item) => String(spell(item)));
    if (value.length > LONGEST_LIST) {
      items.push(t('common.more', { count: value.length - LONGEST_LIST }));
    }
    return new Intl.ListFormat(region).format(items);
  }

  // A long table has many thousands of figures and dates, and setting up a format is slow.
  const numberFormats: Intl.NumberFormat[][] = [];
  const dates = new Map<string, string>();

  function number(value: number, fractionDigits = 0, leastDigits = 0): string {
    const format = ((numberFormats[leastDigits] ??= [])[fractionDigits] ??= new Intl.NumberFormat(
      region,
      {
        minimumFractionDigits: leastDigits,
        maximumFractionDigits: fractionDigits,
      },
    ));
    return format.format(value);
  }

  function date(day: IsoDate, style = SHORT_DATE): string {
    const key = day + JSON.stringify(style);
    if (!dates.has(key)) {
      const text = new Date(day).toLocaleDateString(region, { ...style, timeZone: 'UTC' });
      dates.set(key, text.replace(CLOSING_STOP, ''));
    }
    return dates.get(key)!;
  }

  const height = (metres: number): string =>
    imperial
      ? t('unit.feet', { value: number(metres / METRES_PER_FOOT) })
      : t('unit.metres', { value: number(metres) });

  function distance(metres: number): string {
    if (metres < (imperial ? METRES_PER_MILE / 5 : 1000)) return height(metres);
    return imperial
      ? t('unit.miles', { value: number(metres / METRES_PER_MILE, 1) })
      : t('unit.kilometres', { value: number(metres / 1000, 1) });
  }

  function duration(seconds: number): string {
    const minutes = Math.round(seconds / 60);
    if (Math.abs(minutes) < 60) return t('unit.minutes', { minutes: number(minutes) });
    const hours = Math.trunc(minutes / 60);
    return t('unit.hoursMinutes', { hours: number(hours), minutes: twoDigits(minutes % 60) });
  }

  return {
    locale,
    t,
    tell: (message) => t(message.key, message.values),
    number,
    duration,
    distance,
    height,
    date,
    clock(secondsAfterMidnight) {
      const minutes = Math.round(secondsAfterMidnight / 60);
      return `${twoDigits(Math.floor(minutes / 60) % 24)}:${twoDigits(minutes % 60)}`;
    },
  };
}

function twoDigits(value: number): string {
  return String(Math.abs(value)).padStart(2, '0');
}
