import { expect, it } from 'vitest';
import { emptyTally, runHistory } from './random-history.ts';

const HISTORIES = 150;

it('agrees with a plain model of the field, whenever and however the sheets come in', () => {
  const [tally, first] = [emptyTally(), HISTORIES * Number(process.env.SEED ?? 0)];
  for (let seed = first; seed < first + HISTORIES; seed++) runHistory(seed, tally);
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(30);
});
