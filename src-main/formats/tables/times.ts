import { plainSigns } from './numbers.ts';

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
const LARGEST_OFFSET_MINUTES = 14 * 60;

/** `14:05`, `14:05:30.5+02:00`, `2:05 p. m.`, `14h05`, `14.05` or `1405`. */
export function parseTime(text: string): TimeOfDay | undefined {
  const tidy = plainSigns(text.trim())
    .replace(/\s+/g, ' ')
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
  if (!parts.utc && !parts.sign) return { seconds };
  const offset = 60 * Number(parts.hours ?? 0) + Number(parts.minutes ?? 0);
  if (offset > LARGEST_OFFSET_MINUTES) return undefined;
  return { seconds, offsetMinutes: parts.sign === '-' ? 0 - offset : offset };
}
