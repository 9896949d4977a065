import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

/** DejaVu covers Latin, Cyrillic, Greek and arrows; its condensed cut suits tables and maps. */
const FILES = {
  regular: 'DejaVuSansCondensed.ttf',
  bold: 'DejaVuSansCondensed-Bold.ttf',
  italic: 'DejaVuSansCondensed-Oblique.ttf',
};
export type Face = keyof typeof FILES;

const STAND_IN = '\uFFFD';
const packages = createRequire(import.meta.url);
const loaded = new Map<Face, Font>();

export function fontOf(face: Face): Font {
  if (!loaded.has(face)) {
    const bytes = readFileSync(packages.resolve(`dejavu-fonts-ttf/ttf/${FILES[face]}`));
    loaded.set(face, create(bytes) as Font);
  }
  return loaded.get(face)!;
}

/** The text as one paragraph, with a visible stand-in for each character that the face lacks. */
export function printable(text: string, face: Face): { printed: string; missing: string[] } {
  const font = fontOf(face);
  const missing: string[] = [];
  const printed = text
    .normalize('NFC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/[^ -~]/gu, (character) => {
      if (font.hasGlyphForCodePoint(character.codePointAt(0)!)) return character;
      missing.push(character);
      return STAND_IN;
    });
  return { printed, missing };
}
