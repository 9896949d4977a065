import { InvalidArgumentError } from 'commander';

type Parser<Value> = (text: string) => Value;

/** Any other year is a slip of the hand, such as 0226 or 2206. */
const YEARS = { first: 1900, last: 2199 };

function inRange(noun: string, pattern: RegExp, least: number, most: number): Parser<number> {
  return (text) => {
    const value = Number(text);
    if (pattern.test(text.trim()) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give ${noun} from ${least} to ${most}.`);
  };
}

export function wholeNumber(least: number, most: number): Parser<number> {
  return inRange('a whole number', /^-?\d+$/, least, most);
}

export function decimalNumber(least: number, most: number): Parser<number> {
  return inRange('a number', /^-?(\d+\.?\d*|\.\d+)(e-?\d+)?$/i, least, most);
}

export function isoDate(text: string): string {
  const date = new Date(text);
  if (Number.isNaN(date.getTime()) || date.toISOString().slice(0, 10) !== text) {
    throw new InvalidArgumentError('Give a date as year-month-day, such as 2026-05-04.');
  }
  return text;
}

/** Unlike the end of a period, for which 9999 means never. */
export function startDate(text: string): string {
  const year = Number(isoDate(text).slice(0, 4));
  if (year >= YEARS.first && year <= YEARS.last) return text;
  throw new InvalidArgumentError(`Give a year from ${YEARS.first} to ${YEARS.last}.`);
}

/** For an option that may be given several times. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
