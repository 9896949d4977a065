import { plainSigns } from './numbers.ts';
import { serialToText } from './serial-dates.ts';

export interface TimeOfDay {
  /** After midnight, on the clock of the writer; 24:00 is 86,400. */
  seconds: number;
  /** East of UTC, where the text states it. */
  offsetMinutes?: number;
}

const CLOCK = String.raw`(?<hour>\d{1,2})(?:\s?[:h.]\s?(?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,]\d+)?)?|h)?`;
const HALF = String.raw`(?:(?<half>[ap])\.?\s?m\.?|h|hs|hrs?|uhr)?`;
const OFFSET = String.raw`(?<utc>z|utc|gmt)?\s?(?:(?<sign>[+-])(?<hours>\d{1,2}):?(?<minutes>\d\d)?)?`;
const TIME = new RegExp(`^${CLOCK}\\s?${HALF}\\s?${OFFSET}$`, 'i');
const COMPACT = /^(\d{1,2})(\d\d)(\d\d)?(?=$|[\sz+-])/i;
/** The day that Access, R and Excel put before a time that has none. */
const DAY_ZERO = /^(1899-12-3[01]|1900-01-00|(3[01][/.]12|12\/3[01])[/.]1899)[t ]/i;
/** A spreadsheet's time that has lost its format. `0.30` is not one: it may be half past midnight. */
const SHARE_OF_DAY = /^0[.,](\d|[6-9]\d|\d{3,})$/;
const LARGEST_OFFSET_MINUTES = 14 * 60;

/** `14:05`, `14:05:30.5+02:00`, `2:05 p. m.`, `14h05`, `14.05` or `1405`. */
export function parseTime(text: string): TimeOfDay | undefined {
  const written = SHARE_OF_DAY.test(text) ? serialToText(Number(text.replace(',', '.'))) : text;
  const tidy = plainSigns(written.trim())
    .replace(/\s+/g, ' ')
    .replace(DAY_ZERO, '')
    .replace(
      COMPACT,
      (_, hour: string, minute: string, second = '00') => `${hour}:${minute}:${second}`,
    );
  const parts = TIME.exec(tidy)?.groups;
  if (!parts || /^\d+$/.test(tidy)) return undefined;
  const [minute, second] = [Number(parts.minute ?? 0), Number(parts.second ?? 0)];
  let hour = Number(parts.hour);
  const half = parts.half?.toLowerCase();
  if (half === 'a' && hour > 12) return undefined;
  if (half && hour <= 12) hour = (hour % 12) + (half === 'p' ? 12 : 0);
  const seconds = 3600 * hour + 60 * minute + second;
  if (minute > 59 || second > 59 || seconds > 86_400) return undefined;
  // R marks every such time as UTC, whatever clock it was read from.
  if ((!parts.utc && !parts.sign) || DAY_ZERO.test(written)) return { seconds };
  const offset = 60 * Number(parts.hours ?? 0) + Number(parts.minutes ?? 0);
  if (offset > LARGEST_OFFSET_MINUTES) return undefined;
  return { seconds, offsetMinutes: parts.sign === '-' ? 0 - offset : offset };
}
