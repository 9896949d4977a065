import { expect } from 'vitest';
import { Random } from '../../src-main/solver/random.ts';
import type { SeasonProblem } from '../../src-main/survey/season/problem.ts';

export const withinSteps = (steps: number, seed = 1) => ({
  seed,
  steps,
  spent: (step: number) => Math.min(1, step / steps),
});

/** Sites scattered on a tilted plain around the base, an hour across unless `across` says otherwise. */
export function plainSeason({
  sites,
  cameras,
  rounds = 2,
  carry = cameras,
  daySeconds = null,
  seed = 1,
  across = 3_600,
  horizon = 80,
  teams = 1,
  ...rest
}): SeasonProblem {
  const random = new Random(seed);
  const points = [
    [0.5, 0.5],
    ...Array.from({ length: sites }, () => [random.next(), random.next()]),
  ];
  const seconds = points.flatMap(([x, y]) =>
    points.map(([toX, toY]) =>
      Math.round(across * (Math.hypot(toX - x, toY - y) + 0.2 * (toX - x))),
    ),
  );
  const team = { carry, daySeconds: daySeconds ?? [Infinity] };
  return {
    travel: {
      base: 0,
      placeCount: points.length,
      walkSeconds: Int32Array.from(seconds),
      baseCalls: daySeconds !== null,
    },
    teams: Array.from({ length: horizon }, () => Array(teams).fill(team)),
    sites: Array.from({ length: sites }, (_, index) => ({
      place: index + 1,
      taskSeconds: { collect: 600, place: 1_200, check: 600, replace: 1_500 },
      rounds,
      permanent: false,
      closed: [],
      broken: 0,
    })),
    cameras,
    checkEvery: null,
    spread: false,
    ...rest,
  };
}

/** Follows the cameras through the rounds, with none of the planner's own code. */
export function expectValidSeason(problem: SeasonProblem, plan) {
  const out = new Map();
  const served = new Set();
  for (const { round, tasks, spares, unfitted } of plan.rounds) {
    expect([spares, unfitted]).toEqual([problem.cameras - out.size, []]);
    expect(new Set(tasks.map(({ site }) => site)).size).toBe(tasks.length);
    const loads = [0];
    for (const { site, kind } of tasks) {
      const { closed, rounds, permanent } = problem.sites[site];
      expect(closed).not.toContain(round);
      expect(out.has(site)).toBe(kind !== 'place');
      loads.push(loads.at(-1) + { place: -1, collect: 1, check: 0 }[kind]);
      const { placed = round, visited = round } = out.get(site) ?? {};
      if (!permanent) expect(round - visited).toBeLessThanOrEqual(problem.checkEvery ?? Infinity);
      out.set(site, { placed, visited: round });
      if (kind !== 'collect') continue;
      expect(round - placed).toBeGreaterThanOrEqual(rounds);
      out.delete(site);
      served.add(site);
    }
    expect(out.size).toBeLessThanOrEqual(problem.cameras);
    if (problem.travel.baseCalls || problem.teams[0].length > 1) continue;
    expect(-Math.min(...loads)).toBeLessThanOrEqual(spares);
    expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(problem.teams[0][0].carry);
  }
  expect([...out.keys()].filter((site) => !problem.sites[site].permanent)).toEqual([]);
  const accounted = [...served, ...out.keys(), ...plan.unserved.map(({ site }) => site)];
  expect(accounted.sort((a, b) => a - b)).toEqual([...problem.sites.keys()]);
}
