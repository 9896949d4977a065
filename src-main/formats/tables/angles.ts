import { fold } from './headers.ts';
import { plainSigns } from './numbers.ts';

/** `O` is west in Spanish, Portuguese and French, and east in German. */
export type Hemisphere = 'N' | 'S' | 'E' | 'W' | 'O';

export interface Angle {
  /** Negative if a minus was written; the hemisphere is not applied. */
  degrees: number;
  hemisphere?: Hemisphere;
  /** Its degrees and minutes were run together, as NMEA writes them. */
  isPacked?: true;
}

const HEMISPHERES: [RegExp, Hemisphere][] = [
  [/^(n|north|norte|nord|[сc]|[сc]ш|север)$/, 'N'],
  [/^(s|south|sur|sul|sud|ю|юш|юг)$/, 'S'],
  [/^(e|east|este|est|l|leste|ost|е|в|вд|восток)$/, 'E'],
  [/^(w|west|oeste|ouest|з|зд|запад)$/, 'W'],
  [/^o$/, 'O'],
];

const LONGEST_TEXT = 60;
const DECIMAL = /^[+-]?(\d{1,3}(\.\d*)?|\.\d+|\d(\.\d+)?e[+-]?\d+)$/i;
const UNIT_WORDS = /(?<=\d\s?)(deg(rees)?|min|sec|град|мин|сек)\.?/g;
const UNIT_LETTERS = /(\d)\s?[dgo]\s?([\d.]+)\s?(?:m|(?=['’′´]))(?:\s?([\d.]+)\s?s?)?/;
const MARKS = /[°º˚⁰*'’‘′´`"”“″¨:\s]+|(?<=\d)-(?=\d)/g;
/** In `23d03m40S` the last letter is the south, and in `23d03m40s` the seconds. */
const SOUTH_AFTER_SECONDS =
  /(?<=\d\s?[dgo]\s?[\d.]+\s?)(m\s?[\d.]+\s?(?=S$)|['’′´]\s?[\d.]+\s?(?=[sS]$)).$/;
const PACKED = /^(\d{1,3})([0-5]\d\.\d+)$/;
const PARTS = /^([^\d+-]*)([+-]?) ?(\d[\d. ]*)(\D*)$/;

export function hemisphereNamed(text: string): Hemisphere | undefined {
  const word = fold(text).replace(/[\s.,]/g, '');
  return HEMISPHERES.find(([pattern]) => pattern.test(word))?.[1];
}

export function isLatitude({ hemisphere }: Angle): boolean {
  return hemisphere === 'N' || hemisphere === 'S';
}

/** Only the last part may have a fraction. 60 seconds are what rounding leaves of 59.96. */
function sexagesimal(parts: string[]): number | undefined {
  const [degrees = NaN, minutes = 0, seconds = 0] = parts.map(Number);
  const isSound =
    parts.length <= 3 &&
    parts.slice(0, -1).every((part) => /^\d+$/.test(part)) &&
    parts.slice(1).every((part) => !/^\d{3}/.test(part));
  const value = degrees + minutes / 60 + seconds / 3600;
  return isSound && minutes <= 60 && seconds <= 60 && value <= 360 ? value : undefined;
}

/** `2303.672` is 23° 03.672′. A number that could be degrees is not unpacked. */
function unpacked(number: string): string[] | undefined {
  const isTooLong = /^\d{4}/.test(number) || Number(number) > 360;
  return isTooLong ? PACKED.exec(number)?.slice(1) : undefined;
}

/** Decimal degrees, or degrees and minutes with or without seconds, however they are marked. */
export function parseAngle(text: string): Angle | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const pointed = plainSigns(text.trim()).replace(/(?<=\d)\s*[.,](?=\d)/g, '.');
  if (DECIMAL.test(pointed)) return Math.abs(+pointed) <= 360 ? { degrees: +pointed } : undefined;
  const spaced = pointed
    .replace(SOUTH_AFTER_SECONDS, '$1" south')
    .toLowerCase()
    .replace(UNIT_WORDS, ' ')
    .replace(UNIT_LETTERS, '$1 $2 $3 ')
    .replace(MARKS, ' ')
    .trim();
  const [, before = '', sign, numbers, after = ''] = PARTS.exec(spaced) ?? [];
  // With no letter, such a number is more likely metres in a grid.
  const packed = numbers && (before || after) ? unpacked(numbers.trim()) : undefined;
  const size = numbers && sexagesimal(packed ?? numbers.trim().split(/ +/));
  if (typeof size !== 'number' || (before && after)) return undefined;
  const degrees = sign === '-' ? -size : size;
  if (!before && !after) return { degrees };
  const hemisphere = hemisphereNamed(before + after);
  // A minus with north or east contradicts itself; with south or west it only says it twice.
  const contradicts = sign === '-' && (hemisphere === 'N' || hemisphere === 'E');
  if (!hemisphere || contradicts) return undefined;
  return packed ? { degrees, hemisphere, isPacked: true } : { degrees, hemisphere };
}
