import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { precisionOf, sampleOf } from '../../src-shared/season/precision.ts';
import { trapline } from '../support/cli.ts';
import { rootMeanSquare, shareWithin, simulatedErrors } from './simulated-surveys.ts';

const chance = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);
const errorOf = (occupancy: number, detection: number, nights: number[]) =>
  precisionOf({ occupancy, detection }, sampleOf(nights)).standardError;

describe('the formula', () => {
  it('is the published one where all sites have the same nights', () => {
    const counts = fc.integer({ min: 2, max: 200 });
    fc.assert(
      fc.property(chance, chance, counts, counts, (psi, p, sites, nights) => {
        const q = 1 - (1 - p) ** nights;
        const variance =
          (psi / sites) * (1 - psi + (1 - q) / (q - nights * p * (1 - p) ** (nights - 1)));
        expect(errorOf(psi, p, Array(sites).fill(nights)) / Math.sqrt(variance)).toBeCloseTo(1, 8);
      }),
    );
  });

  it('never loses by one more night or site', () => {
    const sites = fc.array(fc.integer({ min: 2, max: 60 }), { minLength: 1 });
    fc.assert(
      fc.property(chance, chance, sites, (psi, p, [first, ...others]) => {
        const before = errorOf(psi, p, [first, ...others]) + 1e-12;
        expect(errorOf(psi, p, [first + 1, ...others])).toBeLessThanOrEqual(before);
        expect(errorOf(psi, p, [first, 1, ...others])).toBeLessThanOrEqual(before);
      }),
    );
  });

  it('has an answer or none at its edges', () => {
    expect([errorOf(0.5, 0.1, []), errorOf(0.5, 0.1, [0, 0])]).toEqual([null, null]);
    expect([errorOf(0.5, 0.1, [1, 1]), errorOf(0.5, 1, [1, 1])]).toEqual([null, null]);
    expect(errorOf(0.5, 1, [1, 2, 3, 4])).toBeCloseTo(0.25);
    expect(errorOf(1, 1, [2, 2])).toBe(0);
    expect(errorOf(0.5, 0.9, Array(4).fill(3_650))).toBeCloseTo(0.25);
  });
});

describe('simulated surveys', () => {
  const unequal = [
    { sites: 40, nights: 3 },
    { sites: 50, nights: 14 },
    { sites: 30, nights: 40 },
  ];

  it.each([
    [0.5, 0.1, [{ sites: 60, nights: 18 }]],
    [0.3, 0.04, [{ sites: 150, nights: 42 }]],
    [0.8, 0.3, [{ sites: 40, nights: 14 }]],
    [0.5, 0.08, unequal],
  ])(
    'stray as far as it says, at occupancy %f and detection %f',
    (occupancy, detection, sample) => {
      const { standardError, isTooSmall } = precisionOf({ occupancy, detection }, sample);
      const errors = simulatedErrors({ occupancy, detection }, sample, 1_500, 1);
      expect(isTooSmall).toBe(false);
      expect(Math.abs(rootMeanSquare(errors) / standardError - 1)).toBeLessThan(0.08);
      expect(shareWithin(errors, 2 * standardError)).toBeGreaterThan(0.93);
    },
  );

  it('stray much farther in a sample that it calls too small', () => {
    const [truth, sample] = [{ occupancy: 0.2, detection: 0.05 }, [{ sites: 40, nights: 21 }]];
    const { standardError, isTooSmall } = precisionOf(truth, sample);
    expect(isTooSmall).toBe(true);
    expect(rootMeanSquare(simulatedErrors(truth, sample, 1_500, 1))).toBeGreaterThan(
      1.5 * standardError,
    );
  });
});

describe('trapline precision', () => {
  const run = (line: string) => trapline('precision', '--sites', 60, ...line.split(' '));

  it('gives the hardest of several species, and warns of it', () => {
    const { stdout, stderr } = run(
      '--nights 18 --species Deer:50%:0.1 --species a:b:0.2:2% --json',
    );
    const { standardError, species } = JSON.parse(stdout);
    expect(species[0].standardError).toBeCloseTo(0.0803, 4);
    expect(standardError).toBe(species[1].standardError);
    expect(stderr).toMatch(/^[^\n]*a:b: the sample is too small[^\n]*\n$/);
  });

  it.each([
    ['--nights 18 --occupancy 30 --detection 0.1', /--occupancy.*write 30%/],
    ['--nights 18 --occupancy 0.3 --detection 0', /--detection.*nothing to estimate/],
    ['--nights 18 --occupancy 0.3', /both --occupancy and --detection/],
    ['--nights 1 --occupancy 0.3 --detection 0.1', /cannot be estimated.*more nights/],
  ])('refuses %s', (line, reason) => {
    expect(run(line)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(reason),
    });
  });
});
