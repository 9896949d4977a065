import { type IsoDate, isoDateSchema } from '../../../src-shared/calendar.ts';
import { LANGUAGES } from '../../../src-shared/locale.ts';
import { Refusal } from '../../../src-shared/message.ts';
import type { Wording } from '../../../src-shared/wording.ts';

export interface NumberRange {
  min: number;
  max?: number;
  whole?: boolean;
}

const EARLIEST_DATE = '1900-01-01';
const EXAMPLE_DATE = '2026-05-04';
const SHORTEST_MONTH_NAME = 3;
/** "4 de mayo de 2026", "4 мая 2026 г." */
const FILLER_WORDS = new Set(['de', 'del', 'г', 'года']);
const CLOCK = /^([01]?\d|2[0-3])[:.h ]?([0-5]\d)$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
const IN_THOUSANDS = {
  en: /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  es: /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/** Each month's names in all the languages, with both of the forms that Russian has. */
function listMonthNames(): string[][] {
  const formats = LANGUAGES.flatMap((language) => [
    new Intl.DateTimeFormat(language, { month: 'long' }),
    new Intl.DateTimeFormat(language, { month: 'long', day: 'numeric' }),
  ]);
  return Array.from({ length: 12 }, (_, month) =>
    formats
      .flatMap((format) => format.formatToParts(new Date(2026, month, 15)))
      .flatMap(({ type, value }) => (type === 'month' ? value.toLowerCase() : [])),
  );
}

let monthNames: string[][] | undefined;

/** Counted from 1. */
function monthNamed(word: string): number | undefined {
  if (word.length < SHORTEST_MONTH_NAME) return undefined;
  monthNames ??= listMonthNames();
  const index = monthNames.findIndex((names) => names.some((name) => name.startsWith(word)));
  return index < 0 ? undefined : index + 1;
}

/** Each date that the text can mean. */
function readings(text: string, mayBeMonthFirst: boolean): IsoDate[] {
  const parts = text.toLowerCase().match(/\d+|\p{L}+/gu) ?? [];
  const [first = '', second = '', third = '', ...rest] = parts.filter(
    (part) => !FILLER_WORDS.has(part),
  );
  if (rest.length > 0) return [];
  const orders = [
    [first, second, third],
    [third, second, first],
    ...(mayBeMonthFirst || monthNamed(first) ? [[third, first, second]] : []),
  ];
  const dates = orders.map(([year, month = '', day = '']) =>
    [year, String(monthNamed(month) ?? month).padStart(2, '0'), day.padStart(2, '0')].join('-'),
  );
  return [...new Set(dates)].filter(
    (date) => date >= EARLIEST_DATE && isoDateSchema.safeParse(date).success,
  );
}

/** Russian and Spanish put the day first. English is written both ways, so `03/04/2026` is refused. */
export function readDate(text: string, words: Wording): IsoDate {
  const [date, other] = readings(text, words.locale.language === 'en');
  if (!date) throw new Refusal('typed.date', { value: text, example: words.date(EXAMPLE_DATE) });
  if (!other) return date;
  throw new Refusal('typed.twoDates', {
    value: text,
    one: words.date(date),
    other: words.date(other),
  });
}

/** `930` gives `09:30`. */
export function readClock(text: string): string {
  const [, hour, minute] = CLOCK.exec(text.trim()) ?? [];
  if (!hour) throw new Refusal('typed.time', { value: text });
  return `${hour.padStart(2, '0')}:${minute}`;
}

/** A point or a comma is the decimal mark, except where the language parts thousands with it. */
export function readNumber(text: string, range: NumberRange, words: Wording): number {
  const { min, max, whole = false } = range;
  const { language } = words.locale;
  let digits = text.trim().replace(/(?<=\d)\s(?=\d{3}\b)/g, '');
  if (language !== 'ru' && IN_THOUSANDS[language].test(digits))
    digits = digits.replaceAll(language === 'en' ? ',' : '.', '');
  digits = digits.replace(',', '.');
  const value = DECIMAL.test(digits) ? Number(digits) : NaN;
  const fits = value >= min && value <= (max ?? Number.MAX_VALUE);
  if (fits && (!whole || Number.isInteger(value))) return value;
  const values = { value: text, whole: String(whole), min };
  throw max === undefined
    ? new Refusal('typed.numberFrom', values)
    : new Refusal('typed.numberBetween', { ...values, max });
}

/** Without marks between thousands, which would be in the way of editing. */
export function spellNumber(value: number, words: Wording): string {
  const decimalMark = words.number(0.5, 1).charAt(1);
  return String(Number(value.toPrecision(12))).replace('.', decimalMark);
}
