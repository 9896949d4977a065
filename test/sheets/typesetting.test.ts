import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { printable } from '../../src-main/sheets/page/fonts.ts';
import { isolated, runsOf } from '../../src-main/sheets/page/runs.ts';
import { wrap } from '../../src-main/sheets/page/wrap.ts';

/** The characters of a line as they stand on the page, from left to right. */
function onPage(text: string): string {
  const glyphs = runsOf(text, 'bold').flatMap((run) => run.font.layout(run.text).glyphs);
  return String.fromCodePoint(...glyphs.flatMap(({ codePoints }) => codePoints));
}

const backward = (text: string): string => [...text].reverse().join('');

describe('a line', () => {
  it.each([
    ['נחל דוד', backward('נחל דוד')],
    ['נחל דוד 12', `12 ${backward('נחל דוד')}`],
    ['נחל (דוד)', `(${backward('דוד')}) ${backward('נחל')}`],
    ['נחל Pool B דוד', `${backward('דוד')} Pool B ${backward('נחל')}`],
    ['وادي ١٢٣', `١٢٣ ${backward('وادي')}`],
    [`${isolated('נחל דוד')} · 4 May`, `${backward('נחל דוד')} · 4 May`],
  ])('of %s is put in order', (text, expected) => {
    expect(onPage(text)).toBe(expected);
  });

  it.each(['عين الغزال', 'נחל דוד', '雪豹岭 さくら', 'ห้วยขาแข้ง', 'कान्हा उद्यान'])(
    'of %s has a glyph for every character, in every face',
    (name) => {
      for (const face of ['regular', 'bold', 'italic'] as const) {
        expect(printable(name, face)).toEqual({ printed: name, missing: [] });
        const glyphs = runsOf(name, face).flatMap(({ font, text }) => font.layout(text).glyphs);
        expect(glyphs.map(({ id }) => id)).not.toContain(0);
      }
    },
  );
});

describe('wrapping', () => {
  const linesOf = (text: string, width: number): string[] =>
    wrap(text, width, ({ length }) => length).map(({ start, end }) => text.slice(start, end));

  it('ends lines between words, and in a word only if it is too long', () => {
    expect(linesOf('upper ford by Llanfairpwll', 10)).toEqual([
      'upper ford',
      'by Llanfai',
      'rpwll',
    ]);
    expect(linesOf('Forest_loc_09', 12)).toEqual(['Forest_loc_', '09']);
    expect(linesOf('Northridge09', 11)).toEqual(['Northridge', '09']);
    expect(linesOf('ทิศเหนือของสถานี', 10)).toEqual(['ทิศเหนือ', 'ของสถานี']);
  });

  it('loses nothing but spaces, and keeps within the width', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'ab  -_1熊'), maxLength: 60 });
    const property = fc.property(texts, fc.integer({ min: 1, max: 20 }), (text, width) => {
      const lines = linesOf(text, width);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      expect(lines.filter(({ length }) => length > width)).toEqual([]);
    });
    fc.assert(property, { seed: 7 });
  });
});
