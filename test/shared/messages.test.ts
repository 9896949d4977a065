import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';
import { ROOT } from '../../src-main/installation.ts';
import { MESSAGES } from '../../src-shared/messages/index.ts';
import { LANGUAGES } from '../../src-shared/text/locale.ts';

const entries = Object.entries(MESSAGES);

function partsOf(pattern: string) {
  const flatten = (parts) =>
    parts.flatMap((part) => [
      part,
      ...Object.values(part.options ?? {}).flatMap((option) => flatten(option.value)),
    ]);
  return flatten(new IntlMessageFormat(pattern, 'en', undefined, { ignoreTag: true }).getAst());
}

const [LITERAL, POUND] = [0, 7];
const valuesIn = (pattern: string) =>
  [
    ...new Set(
      partsOf(pattern)
        .filter(({ type }) => type !== LITERAL && type !== POUND)
        .map(({ value }) => value),
    ),
  ]
    .sort()
    .join();

it.each(LANGUAGES)('has every message in %s, with the same values as in English', (language) => {
  const wrong = entries.filter(
    ([, texts]) => !texts[language] || valuesIn(texts[language]) !== valuesIn(texts.en),
  );
  expect(wrong.map(([key]) => key)).toEqual([]);
});

it('leaves no English sentence standing in for Russian', () => {
  const untranslated = entries.filter(
    ([, { en, ru }]) => /[a-z]{3,} [a-z]{3,} [a-z]{3,}/.test(en) && !/[а-я]/i.test(ru),
  );
  expect(untranslated.map(([key]) => key)).toEqual([]);
});

it('defines no key twice, where one would hide the other', () => {
  const folder = join(ROOT, 'src-shared', 'messages');
  const keys = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/^ {2}'[^']+'(?=:)/gm) ?? []);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  expect(keys).toHaveLength(entries.length);
});

it('writes no metric unit after a value, which would ignore the units chosen', () => {
  // A form's distances are worked out on the phone, and files give speeds in km/h.
  const inAnyUnits = /^(unit|form|vector)\.|^merge\.kmh$/;
  const metric = entries.filter(([key, { en }]) => !inAnyUnits.test(key) && /\} k?m\b/.test(en));
  expect(metric.map(([key]) => key)).toEqual([]);
});
