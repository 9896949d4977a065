import { describe, expect, it } from 'vitest';
import { boundOnLongest } from '../../src-main/flight/bound.ts';
import { weighFlights, withLoss, withSiteEdit } from '../../src-main/flight/changes.ts';
import { fieldOf } from '../../src-main/flight/field.ts';
import { longestOf, type PatrolProblem, sitesOf, startOf } from '../../src-main/flight/model.ts';
import { planFlights } from '../../src-main/flight/plan-flights.ts';
import { Random } from '../../src-main/solver/random.ts';
import { metresTo, segmentsOf } from '../../src-main/terrain/walking/geometry.ts';
import {
  bestFlight,
  bestInOrder,
  expectValidFlights,
  problemOf,
  searchOf,
  SEED,
  splits,
} from './fixtures.ts';
import { scatteredSites } from './scattered.ts';

const random = new Random(SEED);
/** Each leg is rounded to a tenth of a metre, and refining stops a little short. */
const SLACK = 1.5;
const PROOF = { ...searchOf(20_000), only: 'proof' as const };

function planned(problem: PatrolProblem, search: Parameters<typeof planFlights>[1] = PROOF) {
  const field = fieldOf(problem);
  const found = planFlights(field, search);
  return { field, ...found, lines: expectValidFlights(field, found.sorties) };
}

const siteCount = ({ sorties }: Pick<ReturnType<typeof planned>, 'sorties'>) =>
  sorties.flatMap(sitesOf).length;

describe('against brute force', () => {
  it.each([0, 40, 150, 400, 1500])(
    'flies no longer than any order, at a radius of %d m',
    (turnRadius) => {
      const problem = problemOf(random, 4, { turnRadius });
      const { sorties, provenHeadings } = planned(problem);
      const best = bestFlight(problem.sites, turnRadius, (turnRadius && provenHeadings!) || 1);
      const bound = boundOnLongest(problem.sites, turnRadius, 1, searchOf(2_000).stopAfter);
      expect(provenHeadings).not.toBeNull();
      expect(longestOf(sorties)).toBeLessThan(best + SLACK);
      expect(bound).toBeLessThanOrEqual(longestOf(sorties));
      expect(bound).toBeGreaterThan(bestFlight(problem.sites, 0, 1) - SLACK);
    },
  );

  it.each([0, 100, 300])('makes the longer of two flights least, at %d m', (turnRadius) => {
    const problem = problemOf(random, 4, { turnRadius, aircraft: 2 });
    const { sorties, provenHeadings } = planned(problem);
    const longest = splits(problem.sites).map((hands) =>
      Math.max(
        ...hands.map((hand) => bestFlight(hand, turnRadius, (turnRadius && provenHeadings!) || 1)),
      ),
    );
    expect(provenHeadings).not.toBeNull();
    expect(longestOf(sorties)).toBeLessThan(Math.min(...longest) + SLACK);
    expect(
      boundOnLongest(problem.sites, turnRadius, 2, searchOf(300).stopAfter),
    ).toBeLessThanOrEqual(longestOf(sorties));
  });

  it('says rightly whether the order holds for a new site', () => {
    const verdicts = new Set<string>();
    for (let run = 0; run < 30; run++) {
      const turnRadius = run < 27 ? 0 : 200;
      const problem = problemOf(random, turnRadius ? 3 : 5, { turnRadius });
      const { field, sorties } = planned(problem);
      const [target] = scatteredSites(random, 1, 1200);
      const changed = withSiteEdit(field, sorties, { site: problem.sites.length, target });
      const { patched, best, verdict } = weighFlights(changed, PROOF);
      const order = sitesOf(sorties[0]!).map((site) => problem.sites[site]!);
      const headings = turnRadius ? best.provenHeadings! : 1;
      const kept = Math.min(
        ...[...order, 0].map((_, at) =>
          bestInOrder(order.toSpliced(at, 0, target!), turnRadius, headings),
        ),
      );
      const free = bestFlight([...order, target!], turnRadius, headings);
      expectValidFlights(changed.field, patched.sorties);
      expect(longestOf(patched.sorties)).toBeLessThan(kept + SLACK);
      expect(longestOf(best.sorties)).toBeLessThan(free + 2 * SLACK);
      if (!turnRadius && Math.abs(kept - free - 1) > 1) expect(verdict).toBe('breaks');
      if (!turnRadius && kept - free < 1e-6) expect(verdict).toBe('holds');
      verdicts.add(verdict);
    }
    expect(verdicts).toContain('holds');
  });

  it.each([0, 0, 0, 120, 120])(
    'hands on the sites of one that drops out, at %d m',
    (turnRadius) => {
      const { field, sorties } = planned(
        problemOf(random, turnRadius ? 4 : 6, { turnRadius, aircraft: 3 }),
      );
      const flownMetres = 0.2 * Math.min(...sorties.map(({ metres }) => metres));
      const changed = withLoss(field, sorties, { flight: 0, flownMetres });
      const { patched, best, verdict } = weighFlights(changed, PROOF);
      const others = changed.kept.sorties;
      const headings = turnRadius ? best.provenHeadings! : 1;
      const ways = splits([...changed.field.solos.keys()]).map((hands) => ({
        keeps: others.every((sortie, at) =>
          sitesOf(sortie).every((site) => hands[at]!.includes(site)),
        ),
        longest: Math.max(
          ...hands.map((hand, at) => {
            const [points, sortie] = [hand.map((site) => field.sites[site]!), others[at]];
            return (
              (sortie?.airborne!.flownMetres ?? 0) +
              bestFlight(points, turnRadius, headings, sortie && startOf(sortie))
            );
          }),
        ),
      }));
      const least = (some: typeof ways) => Math.min(...some.map(({ longest }) => longest));
      expectValidFlights(changed.field, patched.sorties);
      expect(patched.sorties.map(({ aircraft }) => aircraft)).not.toContain(sorties[0]!.aircraft);
      expect(siteCount(patched)).toBe(changed.field.solos.size);
      expect(longestOf(patched.sorties)).toBeLessThan(
        least(ways.filter(({ keeps }) => keeps)) + SLACK,
      );
      expect(longestOf(best.sorties)).toBeLessThan(least(ways) + 2 * SLACK);
      expect(verdict).toBe(
        longestOf(best.sorties) < longestOf(patched.sorties) ? 'breaks' : 'holds',
      );
    },
  );
});

it('takes sites that coincide, lie at the base or are closer than the radius', () => {
  const [one, other] = scatteredSites(random, 2, 800);
  const near = { ...one!, x: one!.x + 3 };
  const alone = planned(problemOf(random, 0, { sites: [one!, other!] }));
  const all = planned(
    problemOf(random, 0, { sites: [one!, { ...one! }, other!, { x: 0, y: 0, within: 0 }] }),
  );
  expect(siteCount(all)).toBe(4);
  expect(longestOf(all.sorties)).toBeLessThan(1.01 * longestOf(alone.sorties));
  expect(
    siteCount(planned(problemOf(random, 0, { sites: [one!, near, other!] }), searchOf(500))),
  ).toBe(3);
});

it.each([0, 100])('only touches a site that has a radius, at %d m', (turnRadius) => {
  const problem = problemOf(random, 4, { turnRadius });
  const sites = problem.sites.map((site) => ({ ...site, within: 120 }));
  const [over, near] = [problem, { ...problem, sites }].map((each) =>
    longestOf(planned(each).sorties),
  );
  expect(near).toBeLessThan(over! - 120);
  expect(boundOnLongest(sites, turnRadius, 1, searchOf(300).stopAfter)).toBeLessThanOrEqual(near!);
});

it('uses as few batteries as will do, and no more than there are', () => {
  const sites = [0, 1, 2, 3].map((at) => ({
    x: 1000 * Math.cos(at * 1.57),
    y: 1000 * Math.sin(at * 1.57),
    within: 0,
  }));
  const problem = problemOf(random, 0, {
    sites: [...sites, { x: 3000, y: 0, within: 0 }],
    turnRadius: 30,
    rangeMetres: 3600,
  });
  const [enough, short] = [planned(problem), planned({ ...problem, batteries: 1 })];
  expect(enough.sorties.map((sortie) => [sortie.turn, sitesOf(sortie).length])).toEqual([
    [0, 2],
    [1, 2],
  ]);
  expect(enough.field.hopeless.get(4)?.reason).toBe('outOfRange');
  expect(siteCount(short)).toBe(2);
  expect(planned({ ...problem, rangeMetres: 100 }).sorties).toEqual([]);
});

it('sends up a fresh battery for sites that those in the air cannot take', () => {
  const sites = [1000, -1000].map((x) => ({ x, y: 0, within: 0 }));
  const { field, sorties } = planned(
    problemOf(random, 0, { sites, turnRadius: 30, aircraft: 2, rangeMetres: 2500 }),
  );
  const after = (batteries: number) =>
    weighFlights(withLoss({ ...field, batteries }, sorties, { flight: 0, flownMetres: 500 }), PROOF)
      .patched;
  expect(after(3).sorties.map(({ aircraft, turn }) => [aircraft, turn])).toEqual([
    [1, 0],
    [1, 1],
  ]);
  expect(siteCount(after(2))).toBe(1);
});

it.each([0, 60, 200])('keeps 10 m from no-fly areas, at %d m', (turnRadius) => {
  const ring = (...corners: number[][]) =>
    [...corners, corners[0]!].map(([x, y]) => ({ x: x!, y: y! }));
  const wall = ring([300, -900], [340, -900], [340, 900], [300, 900]);
  const spike = ring([-300, 1500], [-250, -600], [-700, 1500]);
  const inside = { x: 320, y: 0, within: 0 };
  const beyond = [
    { x: 1000, y: 50, within: 0 },
    { x: -1200, y: 700, within: 0 },
  ];
  const sites = [inside, ...beyond, ...scatteredSites(random, 2, 1200)];
  const found = planned(problemOf(random, 0, { turnRadius, sites, noFly: [[wall], [spike]] }));
  const edges = [wall, spike].flatMap(segmentsOf);
  expect(found.field.hopeless.get(0)).toEqual({ reason: 'noFly' });
  expect(found.sorties.flatMap(sitesOf)).toEqual(expect.arrayContaining([1, 2]));
  // Points are 20 m apart at most, so a path that crossed an edge would have one within 10 m of it.
  expect(
    Math.min(...found.lines.flat().flatMap((point) => edges.map((edge) => metresTo(edge, point)))),
  ).toBeGreaterThan(10);
});

it('repeats itself given the same seed and steps', () => {
  const problem = problemOf(random, 9, { aircraft: 2 });
  expect(planned(problem, searchOf(400)).sorties).toEqual(planned(problem, searchOf(400)).sorties);
});
