import { describe, expect, it } from 'vitest';
import { afterSteps, Effort } from '../../src-main/solver/effort.ts';
import {
  longestOf as longestFound,
  proveLongest,
} from '../../src-main/solver/fleet/exact/split.ts';
import { fleetOf } from '../../src-main/solver/fleet/fleet.ts';
import { GiantTour } from '../../src-main/solver/fleet/giant-tour.ts';
import { poseTeams, timesWithOpenEnd } from '../../src-main/solver/fleet/pose-teams.ts';
import { Incumbent } from '../../src-main/solver/fleet/roster.ts';
import { solveTeams } from '../../src-main/solver/fleet/solve-teams.ts';
import type { Problem, Solution } from '../../src-main/solver/model/problem.ts';
import { Random } from '../../src-main/solver/random.ts';
import { cameraRound } from '../solver/rounds.ts';
import { forSeeds, matrix } from '../week/fixtures.ts';
import { bruteForce, longestOf, mixedProblem } from './judge.ts';

function scattered(size: number, teams: number): Problem {
  const random = new Random(size);
  const points = Array.from(
    { length: size },
    () => [random.below(1000), random.below(1000)] as const,
  );
  const distance = (a: number, b: number) =>
    Math.round(Math.hypot(points[a]![0] - points[b]![0], points[a]![1] - points[b]![1]));
  return { size, teams, times: matrix(size, distance) };
}

function solved(problem: Problem, steps = 50_000): Solution {
  const solution = solveTeams(problem, { seed: 1, stop: afterSteps(steps) }) as Solution;
  expect(longestOf(problem, solution.routes)).toBe(solution.cost);
  return solution;
}

describe('solveTeams', () => {
  it('agrees with brute force on every base, under any mix of rules', () => {
    forSeeds(80, (seed) => {
      const problem = mixedProblem(seed, 7);
      const costs = (problem.starts ?? [0]).map((base) => bruteForce(problem, base));
      if (Math.min(...costs) === Infinity) {
        expect(solveTeams(problem, { seed, stop: afterSteps(5000) }).status).toBe('impossible');
        return;
      }
      const { status, cost, bases } = solved(problem);
      expect([status, cost]).toEqual(['optimal', Math.min(...costs)]);
      expect(bases.map((base) => base.cost ?? Infinity)).toEqual(costs);
    });
  });

  it.each([
    { carry: 1, isPaired: false },
    { carry: 2, isPaired: true },
  ])('shares out sixty stops under a tight carry: %o', ({ carry, isPaired }) => {
    const change = Array.from({ length: 61 }, (_, stop) => stop && (stop % 2 ? 1 : -1));
    const pairs = Array.from({ length: 30 }, (_, pair) => [2 * pair + 1, 2 * pair + 2] as const);
    const problem = { ...scattered(61, 3), change, carry, before: isPaired ? pairs : [] };
    expect(solved(problem, 2_000).routes).toHaveLength(3);
  });

  it('finds a way through a maze of missing legs', () => {
    const random = new Random(1);
    const way = [0, ...random.shuffle(Array.from({ length: 59 }, (_, stop) => stop + 1))];
    const isOpen = (from: number, to: number) =>
      way[(way.indexOf(from) + 1) % 60] === to || random.next() < 0.03;
    const times = matrix(60, (from, to) => (isOpen(from, to) ? random.below(100) : -1));
    expect(solved({ size: 60, times, teams: 2 }, 3_000).cost).toBeLessThan(6_000);
  });

  it('finds a giant tour just when brute force finds routes', () => {
    let [found, refuted] = [0, 0];
    forSeeds(300, (seed) => {
      const problem = { ...mixedProblem(seed, 7), before: [], oneOf: [], maxLeg: 40 + (seed % 50) };
      const context = { effort: new Effort(() => false), random: new Random(seed), prove: true };
      const base = problem.starts?.[0] ?? 0;
      const tours = GiantTour.allFor(problem, base, context);
      if (!tours) return;
      for (const tour of tours) while (!tour.routes && !tour.isImpossible) tour.runRound();
      const routes = tours.find((tour) => tour.routes)?.routes;
      expect(!!routes).toBe(bruteForce(problem, base) < Infinity);
      if (!routes) return void refuted++;
      const ends = problem.end === 'any' ? [] : [problem.end ?? base];
      const whole = routes.map((stops) => [base, ...stops, ...ends]);
      if (whole.length > 0) expect(longestOf(problem, whole)).toBeLessThan(Infinity);
      found++;
    });
    expect(Math.min(found, refuted)).toBeGreaterThan(30);
  });

  it('settles 101 stops with a carry of 1 and short legs, either way', () => {
    const tight = (seed: number, spares: number, maxLeg: number): Problem => ({
      ...cameraRound({ stops: 100, carry: 1, seed, spares }),
      teams: 3,
      maxLeg,
    });
    const firstRoutes = (step: number, cost: number) => cost < Infinity || step > 50_000;
    const outcomes = [tight(1, 0, 2100), tight(3, 2, 2300)].map((problem) =>
      solveTeams(problem, { seed: 1, stop: firstRoutes }),
    );
    expect(outcomes.map(({ status }) => status)).toEqual(['feasible', 'impossible']);
  });

  it('reaches that cost by the programme over splits alone', () => {
    forSeeds(80, (seed) => {
      const problem = mixedProblem(seed, 7);
      const best = bruteForce(problem, 0);
      const week = poseTeams(problem, 0, timesWithOpenEnd(problem));
      if ('code' in week) {
        expect(best).toBe(Infinity);
        return;
      }
      const found = new Incumbent(fleetOf(week));
      expect(proveLongest(found, 0, new Effort(() => false))).toBe(best);
      expect(longestFound(found)).toBe(best);
    });
  });

  it('keeps every rule where only the search can go', () => {
    forSeeds(20, (seed) => {
      const { cost, lowerBound } = solved(
        { ...mixedProblem(seed, 30), carry: 12, spares: 30 },
        300,
      );
      expect(lowerBound).toBeLessThanOrEqual(cost);
    });
  });

  it('proves 16 stops for three teams', () => {
    expect(solved(scattered(17, 3)).status).toBe('optimal');
  });

  it('bounds 60 stops for two teams within a tenth', () => {
    const { cost, lowerBound } = solved(scattered(60, 2), 2000);
    expect(lowerBound).toBeGreaterThan(0.9 * cost);
  });

  it('cuts 200 stops with a group and a tied pair into valid, even routes', () => {
    const problem = {
      ...scattered(200, 3),
      starts: [0, 1],
      oneOf: [[2, 3]],
      before: [[4, 5] as const],
    };
    const { cost, lowerBound } = solved(problem, 3000);
    expect(lowerBound).toBeGreaterThan(0.75 * cost);
  });

  it('ends every route at a given stop', () => {
    const problem = { ...scattered(7, 3), end: 6 };
    expect(solved(problem).cost).toBe(bruteForce(problem, 0));
  });

  it('stays at the base when there is nothing to visit', () => {
    expect(solved(scattered(1, 3))).toMatchObject({ status: 'optimal', cost: 0, routes: [[0, 0]] });
  });

  it.each([
    [
      { change: [0, -1, -1], spares: 1 },
      { code: 'tooFewCameras', needed: 2, spares: 1 },
    ],
    [
      { change: [0, 3, 0], carry: 2 },
      { code: 'changeTooLarge', stop: 1, carry: 2 },
    ],
    [{ times: matrix(3, (_, to) => (to === 2 ? -1 : 1)) }, { code: 'noWayTo', stops: [2] }],
  ])('says why there are no routes: %j', (rules, cause) => {
    const outcome = solveTeams(
      { ...scattered(3, 2), ...rules },
      { seed: 1, stop: afterSteps(100) },
    );
    expect(outcome).toEqual({ status: 'impossible', cause });
  });

  it('finds the common ancestor of lineages on a simulated tree', () => {
    forSeeds(10, (seed) => {
      // Node 0 is an older ancestor and node 1 the true one. Each lineage has one more candidate,
      // and then three samples; every step flips its own few letters of a genome.
      const random = new Random(seed);
      const mutated = (genome: number[]): number[] => {
        const flipped = Array.from({ length: 18 + random.below(5) }, () =>
          random.below(genome.length),
        );
        return genome.map((letter, at) => (flipped.includes(at) ? 1 - letter : letter));
      };
      const genomes = [Array<number>(3000).fill(0)];
      genomes.push(mutated(genomes[0]!));
      for (let node = 0; node < 12; node++) genomes.push(mutated(genomes.at(node % 4 ? -1 : 1)!));
      const differences = (a: number, b: number) =>
        genomes[a]!.filter((letter, at) => letter !== genomes[b]![at]).length;
      const times = matrix(14, differences);

      const { status, routes } = solved({
        size: 14,
        times,
        starts: [0, 1, 2, 6, 10],
        teams: 3,
        end: 'any',
      });
      expect(status).toBe('optimal');
      expect(routes.map(([base]) => base)).toEqual([1, 1, 1]);
      expect(routes.map((route) => route.slice(1)).sort((a, b) => a[0]! - b[0]!)).toEqual([
        [3, 4, 5],
        [7, 8, 9],
        [11, 12, 13],
      ]);
    });
  });
});
