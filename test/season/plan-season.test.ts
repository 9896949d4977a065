import fc from 'fast-check';
import { expect, it } from 'vitest';
import { outlookOf } from '../../src-main/survey/season/outlook.ts';
import { planSeason } from '../../src-main/survey/season/plan-season.ts';
import { expectValidSeason, plainSeason, withinSteps } from './fixtures.ts';

const lastRound = (plan) => plan.rounds.at(-1).round;
const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) =>
        orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

it('keeps every rule, whatever the mix', () => {
  const site = fc.record({
    rounds: fc.integer({ min: 1, max: 4 }),
    closed: fc.uniqueArray(fc.nat(12), { maxLength: 3 }),
  });
  const season = fc.record({
    needs: fc.array(site, { minLength: 2, maxLength: 10 }),
    cameras: fc.integer({ min: 2, max: 6 }),
    carry: fc.integer({ min: 1, max: 4 }),
    daySeconds: fc.constantFrom(null, null, [20_000], [12_000, 12_000]),
    teams: fc.constantFrom(1, 1, 2),
    checkEvery: fc.constantFrom(null, 2),
    hasPermanent: fc.boolean(),
    spread: fc.boolean(),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(season, ({ needs, hasPermanent, ...means }) => {
      const problem = plainSeason({ sites: needs.length, ...means });
      needs.forEach((need, index) => Object.assign(problem.sites[index], need));
      problem.sites[0].permanent = hasPermanent;
      const plan = planSeason(problem, withinSteps(200));
      expectValidSeason(problem, plan);
      expect(plan.unserved).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

it('takes the fewest rounds for stays of unequal length, as brute force finds them', () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 3, maxLength: 6 });
  fc.assert(
    fc.property(lengths, fc.integer({ min: 2, max: 3 }), (stays, cameras) => {
      const problem = plainSeason({ sites: stays.length, cameras });
      stays.forEach((rounds, index) => (problem.sites[index].rounds = rounds));
      const ends = orders([...stays.keys()]).map((order) => {
        const free = Array(cameras).fill(0);
        for (const site of order) free[free.indexOf(Math.min(...free))] += stays[site];
        return Math.max(...free);
      });
      expect(lastRound(planSeason(problem, withinSteps(1_000)))).toBe(Math.min(...ends));
    }),
    { numRuns: 20 },
  );
});

it('walks as little as the best of all ways to make two blocks', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const problem = plainSeason({ sites: 6, cameras: 3, seed });
      const leg = (from, to) => problem.travel.walkSeconds[7 * from + to];
      const walk = (order) =>
        [...order, 0].reduce((sum, to, index) => sum + leg(order[index - 1] ?? 0, to), 0);
      const sites = [1, 2, 3, 4, 5, 6];
      const tours = orders(sites)
        .map((order) => ({ order, seconds: walk(order) }))
        .sort((a, b) => a.seconds - b.seconds);
      const totals = tours.map(({ order }) => {
        const [first, second] = [order.slice(0, 3), order.slice(3)];
        const hasCameras = (visits) =>
          visits.every(
            (_, at) =>
              2 * visits.slice(0, at + 1).filter((site) => first.includes(site)).length > at,
          );
        return walk(first) + tours.find((tour) => hasCameras(tour.order)).seconds + walk(second);
      });
      expect(planSeason(problem, withinSteps(3_000)).travelSeconds).toBe(Math.min(...totals));
    }),
    { numRuns: 8 },
  );
});

it('moves a share of the cameras in each round where the days are too short for all', () => {
  const problem = plainSeason({ sites: 24, cameras: 12, rounds: 3, daySeconds: [21_600] });
  const plan = planSeason(problem, withinSteps(500));
  expectValidSeason(problem, plan);
  expect(plan.rounds.length).toBeGreaterThan(5);
  expect(Math.max(...plan.rounds.map(({ tasks }) => tasks.length))).toBeLessThan(14);
});

it('puts off the cameras that have had their nights only on a last day too short for all', () => {
  const collected = (readyDay) => {
    // A day has time for four collections of 10 minutes, and not for five.
    const problem = plainSeason({ sites: 6, cameras: 6, across: 60, daySeconds: [2_900, 2_900] });
    const standing = { cameras: 1, checkBy: 0 };
    for (const site of problem.sites) Object.assign(site, { rounds: 0, readyDay, standing });
    const { rounds } = planSeason(problem, withinSteps(500));
    expect(rounds.flatMap(({ unfitted }) => unfitted)).toEqual([]);
    return rounds.map(({ tasks }) => tasks.length);
  };
  expect(collected(0)).toEqual([6]);
  const [first, second] = collected(1);
  expect(first).toBeLessThanOrEqual(4);
  expect(first + second).toBe(6);
});

it('collects no camera on an earlier day of its round than the one on which it went up', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const daySeconds = [12_000, 12_000, 12_000];
      const problem = plainSeason({ sites: 12, cameras: 6, carry: 2, daySeconds, seed });
      const visits = planSeason(problem, withinSteps(300)).rounds.flatMap(({ round, days }) =>
        days.flatMap(({ day, stops }) => stops.map(({ task }) => ({ task, at: 7 * round + day }))),
      );
      for (const site of problem.sites.keys()) {
        const [up, down] = visits.filter(({ task }) => task === site);
        expect(down.at - up.at).toBeGreaterThanOrEqual(14);
      }
    }),
    { numRuns: 5 },
  );
});

it('stops searching when the time is up', () => {
  const daySeconds = [12_000, 12_000, 12_000];
  for (const seed of [1, 2]) {
    const problem = plainSeason({ sites: 30, cameras: 10, carry: 2, teams: 2, daySeconds, seed });
    let asked = 0;
    planSeason(problem, { seed, steps: 300, spent: (step) => Math.min(1, (asked = step) / 3_000) });
    expect(asked).toBeLessThan(3_100);
  }
});

it('spreads each period over the area, for more walking and no more weeks', () => {
  const problem = plainSeason({ sites: 24, cameras: 6 });
  const [compact, spread] = [false, true].map((spread) =>
    planSeason({ ...problem, spread }, withinSteps(3_000)),
  );
  // The mean walk from any site to the nearest camera of each period.
  const gap = ({ stays }) => {
    const periods = [...Map.groupBy(stays.keys(), (site) => stays[site].place).values()];
    const nearest = (from, period) =>
      Math.min(...period.map((site) => problem.travel.walkSeconds[25 * (from + 1) + site + 1]));
    return periods
      .flatMap((period) => stays.map((_, from) => nearest(from, period)))
      .reduce((sum, seconds) => sum + seconds);
  };
  expect(gap(spread)).toBeLessThan(0.75 * gap(compact));
  expect(spread.travelSeconds).toBeGreaterThan(compact.travelSeconds);
  expect(lastRound(spread)).toBe(lastRound(compact));
});

it('keeps an earlier schedule that still holds', () => {
  const problem = plainSeason({ sites: 15, cameras: 5, carry: 3 });
  const { stays } = planSeason(problem, withinSteps(500));
  const sites = problem.sites.map((site, index) => ({ ...site, earlier: stays[index] }));
  expect(planSeason({ ...problem, sites }, withinSteps(500, 7)).stays).toEqual(stays);
});

it('gives up an earlier schedule for one that is spread, or that alone ends in time', () => {
  const problem = plainSeason({ sites: 12, cameras: 3, carry: 12 });
  const compact = planSeason(problem, withinSteps(500));
  const sites = problem.sites.map((site, index) => ({ ...site, earlier: compact.stays[index] }));
  const again = (more) => planSeason({ ...problem, sites, ...more }, withinSteps(500));
  expect(again({ isAfresh: true, spread: true }).travelSeconds).toBeGreaterThan(
    compact.travelSeconds,
  );
  expect(again({ cameras: 6 }).stays).toEqual(compact.stays);
  expect(lastRound(again({ cameras: 6, endBy: { round: 4, day: 0 } }))).toBe(4);
});

it('reports the sites that it cannot serve, and serves the rest', () => {
  const problem = plainSeason({ sites: 5, cameras: 2, daySeconds: [20_000] });
  problem.travel.walkSeconds[1] = -1;
  problem.travel.walkSeconds[2] = 30_000;
  problem.sites[2].closed = [...problem.teams.keys()];
  const plan = planSeason(problem, withinSteps(100));
  expectValidSeason(problem, plan);
  expect(plan.unserved.map(({ reason }) => reason)).toEqual(['noWay', 'tooFar', 'closed']);
});

it('says how many more cameras would end the season in time', () => {
  const problem = plainSeason({ sites: 12, cameras: 3, carry: 12 });
  const { byCameras, more } = outlookOf(
    { ...problem, endBy: { round: 4, day: 0 } },
    { cameras: 12, carry: 3, days: 0 },
    withinSteps(500),
  );
  expect(byCameras.map(({ cameras, lastRound }) => [cameras, lastRound])).toEqual([
    [2, 12],
    [3, 8],
    [4, 6],
    [5, 6],
    [6, 4],
  ]);
  expect(more).toEqual({ cameras: 3, carry: null, days: null });
});
