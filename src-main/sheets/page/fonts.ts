import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import anyAscii from 'any-ascii';
import { create, type Font } from 'fontkit';
import { notoFont } from './noto-fonts.ts';

/** DejaVu covers Latin, Cyrillic, Greek, Arabic and Hebrew; its condensed cut suits tables and maps. */
const FACES = {
  regular: { file: 'DejaVuSansCondensed.ttf', weight: 400 },
  bold: { file: 'DejaVuSansCondensed-Bold.ttf', weight: 700 },
  italic: { file: 'DejaVuSansCondensed-Oblique.ttf', weight: 400 },
};
export type Face = keyof typeof FACES;

const STAND_IN = '\uFFFD';
/** Of the characters that have no shape, only joiners and isolates change what is printed. */
const WITHOUT_EFFECT = /(?![\u200C\u2068\u2069]|\u200D)\p{Default_Ignorable_Code_Point}/gu;
const SHAPED_BEYOND_ASCII = /[^ -~\p{Default_Ignorable_Code_Point}]/gu;

const packages = createRequire(import.meta.url);
const loaded = new Map<Face, Font>();

export function fontOf(face: Face): Font {
  if (!loaded.has(face)) {
    const bytes = readFileSync(packages.resolve(`dejavu-fonts-ttf/ttf/${FACES[face].file}`));
    loaded.set(face, create(bytes) as Font);
  }
  return loaded.get(face)!;
}

/** The face's own font if it has the character, or else the likest that has. */
export function fontWith(character: string, face: Face): Font | undefined {
  const code = character.codePointAt(0)!;
  if (fontOf(face).hasGlyphForCodePoint(code)) return fontOf(face);
  if (fontOf('regular').hasGlyphForCodePoint(code)) return fontOf('regular');
  return notoFont(code, FACES[face].weight);
}

/** The text as one paragraph. A character that no font has is spelt in Latin letters. */
export function printable(text: string, face: Face): { printed: string; missing: string[] } {
  const missing: string[] = [];
  const printed = text
    .normalize('NFC')
    .replace(WITHOUT_EFFECT, '')
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(SHAPED_BEYOND_ASCII, (character) => {
      if (fontWith(character, face)) return character;
      missing.push(character);
      return anyAscii(character) || (/\p{M}/u.test(character) ? '' : STAND_IN);
    });
  return { printed, missing };
}
