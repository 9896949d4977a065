import { expect, it } from 'vitest';
import { afterSteps } from '../../src-main/solver/effort.ts';
import { planWeek } from '../../src-main/solver/fleet/plan-week.ts';
import type { WeekProblem } from '../../src-main/solver/model/week.ts';
import { Random } from '../../src-main/solver/random.ts';
import { assertSound, bruteForce, withoutDealing } from './brute-force.ts';
import { forSeeds, smallWeek } from './fixtures.ts';
import { smallTrek, trekReserve } from './trek-fixtures.ts';

function withClosed(week: WeekProblem, isClosed: (day: number, place: number) => boolean) {
  const closedPlaces = week.teams[0]!.daySeconds.map((_, day) =>
    [...Array(week.placeCount).keys()].filter((place) => isClosed(day, place)),
  );
  return { ...week, teams: week.teams.map((team) => ({ ...team, closedPlaces })) };
}

const planned = (week: WeekProblem, steps: number) =>
  planWeek(week, { seed: 1, stop: afterSteps(steps) });

it.each([smallWeek, smallTrek])('proves what brute force finds, with places closed', (make) => {
  forSeeds(15, (seed) => {
    const random = new Random(seed);
    const problem = withClosed(make(seed, 3), () => random.next() < 0.25);
    const best = bruteForce(problem);
    if (!best) return;
    assertSound(problem, planned(problem, 300), best);
    assertSound(problem, planned(withoutDealing(problem), 20), best);
  });
});

it('begins a trek after a long closure of its huts, though it could set out before', () => {
  const reserve = trekReserve({ tasks: 24, teams: 2, days: 13, huts: 4, onlyChecks: true });
  const teams = reserve.teams.map((team) => ({
    ...team,
    daySeconds: team.daySeconds.map(() => 6 * 3600),
  }));
  const problem = withClosed(
    { ...reserve, teams },
    (day, place) => day >= 2 && day <= 6 && reserve.nights!.huts.includes(place),
  );
  expect(planned(problem, 100)).toMatchObject({ undone: [], violations: [] });
});
