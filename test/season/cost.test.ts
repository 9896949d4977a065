import { expect, it } from 'vitest';
import { costOf, costRatesSchema } from '../../src-shared/season/cost.ts';

it('pays days and nights by the person, and kilometres by the team', () => {
  const teams = [
    { team: 1, days: 3, nightsAway: 2, walkedMetres: 20_000, riddenMetres: 0 },
    { team: 2, days: 1, nightsAway: 0, walkedMetres: 4_000, riddenMetres: 50_500 },
  ];
  const rates = costRatesSchema.parse({
    dayRate: 40,
    nightRate: 10,
    walkedKmRate: 1,
    riddenKmRate: 0.5,
    teams: [{}, { people: 3, dayRate: 50 }],
  });
  expect(costOf([{ teams }], rates)).toEqual({
    personDays: 9,
    walkedMetres: 24_000,
    riddenMetres: 50_500,
    nightsAway: 2,
    money: 2 * (3 * 40 + 2 * 10) + 20 + 3 * 50 + 4 + 25.25,
  });
});
