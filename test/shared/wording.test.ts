import { expect, it } from 'vitest';
import { LANGUAGES } from '../../src-shared/text/locale.ts';
import { wordingFor } from '../../src-shared/text/wording.ts';
import { english } from '../support/refusal.ts';

it('gives quantities in the units and the language chosen', () => {
  const imperial = wordingFor({ language: 'en', units: 'imperial' });
  const russian = wordingFor({ language: 'ru', units: 'metric' });
  expect([english.distance(840), english.distance(12_340)]).toEqual(['840 m', '12.3 km']);
  expect([imperial.distance(100), imperial.distance(12_340)]).toEqual(['328 ft', '7.7 mi']);
  expect(russian.distance(12_340)).toBe('12,3 км');
  expect([english.date('2026-05-04'), russian.date('2026-05-04')]).toEqual([
    '4 May 2026',
    '4 мая 2026',
  ]);
});

it('rounds to minutes before it splits off the hours', () => {
  expect([3_590, 7_500, 1_500].map(english.duration)).toEqual([
    '1 h 00 min',
    '2 h 05 min',
    '25 min',
  ]);
  expect(english.clock(7 * 3600 + 59 * 60 + 45)).toBe('08:00');
});

it("keeps a user's text as it is, and cuts a long list short", () => {
  expect(english.t('site.unknown', { site: "<b>{x}'s</b>" })).toContain("<b>{x}'s</b>");
  const names = Array.from({ length: 20 }, (_, index) => `S${index}`);
  expect(english.t('site.unknown', { site: names })).toContain('S11 and 8 more');
});

it.each(LANGUAGES)('names an option in brackets only on the command line: %s', (language) => {
  const told = (options?) =>
    wordingFor({ language, units: 'metric' }, options).t('range.darkRisk', {
      of: 2,
      count: 1,
      hours: 'yes',
      learned: 'yes',
    });
  expect(told({ namesOptions: true })).toContain(' (--sure)');
  expect(told()).toBe(told({ namesOptions: true }).replace(' (--sure)', ''));
});
