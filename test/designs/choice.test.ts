import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { balancedOrder } from '../../src-main/survey/designs/balanced-order.ts';
import { chooseDesigns } from '../../src-main/survey/designs/choose-designs.ts';
import { costRatesSchema } from '../../src-shared/season/cost.ts';
import { designKey, FIRST_GUESS, rankDesigns } from '../../src-shared/season/designs.ts';

const grid = Array.from({ length: 100 }, (_, id) => ({
  id,
  lon: (id % 10) / 100,
  lat: Math.floor(id / 10) / 100,
}));

describe('a smaller sample', () => {
  const draws = Array.from({ length: 400 }, (_, seed) => balancedOrder(grid, seed).slice(0, 25));

  it('is drawn from every site once, and again from the same seed', () => {
    for (const count of [0, 1, 2, 3, 17, 100]) {
      const order = balancedOrder(grid.slice(0, count), 1);
      expect(order.toSorted((a, b) => a.id - b.id)).toEqual(grid.slice(0, count));
      expect(balancedOrder(grid.slice(0, count), 1)).toEqual(order);
    }
  });

  it('favours no site, near or far', () => {
    const times = grid.map((site) => draws.filter((draw) => draw.includes(site)).length);
    // 100 are expected, with a standard deviation of 8.7.
    expect([Math.min(...times) > 65, Math.max(...times) < 135]).toEqual([true, true]);
  });

  it('shares its sites among the quarters of the area far more evenly than chance', () => {
    const misses = draws.map(
      (draw) => draw.filter(({ lon, lat }) => lon < 0.045 && lat < 0.045).length - 6.25,
    );
    // A simple random sample has a variance of 3.55.
    expect(misses.reduce((total, miss) => total + miss ** 2, 0) / misses.length).toBeLessThan(1.2);
  });
});

describe('the designs', () => {
  const choices = {
    optionalIds: grid.map(({ id }) => id),
    keptCount: 0,
    permanentCount: 0,
    species: [FIRST_GUESS],
    cameras: 25,
    everyDays: 7,
    roundsAllowed: null,
  };
  const shapes = (changes: object) =>
    chooseDesigns({ ...choices, ...changes }).map(
      ({ droppedIds, nights }) => `${100 - droppedIds.length}×${nights}`,
    );

  it('begin with the range from many and short to few and long', () => {
    expect(shapes({}).slice(0, 4)).toEqual(['100×7', '75×14', '50×21', '25×35']);
  });

  it('stay longer for the hardest species, and include the stay that fills the time', () => {
    expect(shapes({ species: [FIRST_GUESS, { ...FIRST_GUESS, detection: 0.03 }] })).toContain(
      '25×126',
    );
    expect(shapes({ roundsAllowed: 17 })).toContain('100×28');
  });

  it('are distinct, few, and of whole rounds, whatever is asked', () => {
    const upTo = (max: number, min = 0) => fc.integer({ min, max });
    const asked = fc.record({
      open: upTo(100, 1),
      surveyed: upTo(50),
      permanentCount: upTo(5),
      cameras: upTo(40),
      everyDays: fc.constantFrom(1, 7, 30, 365),
      detection: fc.constantFrom(0.001, 0.1, 1),
      roundsAllowed: fc.option(upTo(60, -2)),
    });
    fc.assert(
      fc.property(asked, ({ open, surveyed, detection, ...rest }) => {
        const keptCount = surveyed + rest.permanentCount;
        const designs = chooseDesigns({
          ...rest,
          keptCount,
          optionalIds: choices.optionalIds.slice(0, open),
          species: [{ ...FIRST_GUESS, detection }],
        });
        expect(new Set(designs.map(designKey)).size).toBe(designs.length);
        expect(designs.length).toBeLessThanOrEqual(16);
        expect(designs[0].droppedIds).toEqual([]);
        for (const { nights, droppedIds } of designs) {
          expect([nights > 1, nights % rest.everyDays]).toEqual([true, 0]);
          expect(droppedIds.length).toBeLessThan(keptCount + open);
        }
      }),
    );
  });
});

it('lets no late or doubtful design beat a sound one', () => {
  const point = (sites: number, nights: number, personDays: number, isLate = false) => ({
    nights,
    isLate,
    sample: [{ sites, nights }],
    cost: { personDays },
  });
  const unbeaten = (...points) =>
    rankDesigns({ points, rates: costRatesSchema.parse({}) }, [FIRST_GUESS])
      .filter(({ isUnbeaten }) => isUnbeaten)
      .map(({ nights }) => nights);
  expect(unbeaten(point(60, 21, 40), point(60, 35, 40), point(30, 42, 20))).toEqual([42, 35]);
  expect(unbeaten(point(60, 21, 40), point(60, 35, 40, true))).toEqual([21, 35]);
  expect(unbeaten(point(140, 7, 40), point(19, 70, 30), point(99, 1, 1))).toEqual([70, 7]);
});
