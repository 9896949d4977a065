import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

/** Thai, Devanagari, and Chinese with Japanese kana. */
const FAMILIES = ['noto-sans-thai', 'noto-sans-devanagari', 'noto-sans-sc'];

/** A family comes cut into small files, so a name loads only those that hold its characters. */
interface Slice {
  path: string;
  ranges: [first: number, last: number][];
}

const packages = createRequire(import.meta.url);
const loaded = new Map<string, Font>();
let slices: Slice[] | undefined;

/** Reads "U+0E01-0E5B,U+25CC". */
function parseRanges(text: string): Slice['ranges'] {
  return text.split(',').map((range) => {
    const ends = range.match(/[\da-f]+/gi)!.map((digits) => parseInt(digits, 16));
    return [ends[0]!, ends.at(-1)!];
  });
}

function slicesOf(family: string): Slice[] {
  const folder = `@fontsource-variable/${family}`;
  const index = packages(`${folder}/unicode.json`) as Record<string, string>;
  return Object.entries(index).map(([name, ranges]) => ({
    path: `${folder}/files/${family}-${name.replace(/[[\]]/g, '')}-wght-normal.woff2`,
    ranges: parseRanges(ranges),
  }));
}

function load({ path }: Slice, weight: number): Font {
  const key = `${path} ${weight}`;
  if (!loaded.has(key)) {
    const variable = create(readFileSync(packages.resolve(path))) as Font;
    const font = variable.getVariation({ wght: weight });
    // PDFKit would take two weights of one name for the same font.
    Object.defineProperty(font, 'postscriptName', { value: `NotoSans-${weight}` });
    loaded.set(key, font);
  }
  return loaded.get(key)!;
}

/** A font of that weight which has the character, if any of the families does. */
export function notoFont(codePoint: number, weight: number): Font | undefined {
  slices ??= FAMILIES.flatMap(slicesOf);
  return slices
    .values()
    .filter(({ ranges }) => ranges.some(([first, last]) => first <= codePoint && codePoint <= last))
    .map((slice) => load(slice, weight))
    .find((font) => font.hasGlyphForCodePoint(codePoint));
}
