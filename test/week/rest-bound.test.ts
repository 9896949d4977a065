import { describe, expect, it } from 'vitest';
import { Effort } from '../../src-main/solver/effort.ts';
import { Dealer, tasksToDeal } from '../../src-main/solver/fleet/exact/prove.ts';
import { fleetOf } from '../../src-main/solver/fleet/fleet.ts';
import { Incumbent, ordersOf } from '../../src-main/solver/fleet/roster.ts';
import { contextOf } from '../../src-main/solver/fleet/search/context.ts';
import { nearestFirst, nearestRoster } from '../../src-main/solver/fleet/search/first-plans.ts';
import { FleetSearch } from '../../src-main/solver/fleet/search/search.ts';
import { checkWeek } from '../../src-main/solver/model/check-week.ts';
import type { WeekProblem } from '../../src-main/solver/model/week.ts';
import { Random } from '../../src-main/solver/random.ts';
import { AIMS } from '../../src-shared/planning/aim.ts';
import { bruteForce } from './brute-force.ts';
import { aimsOf, forSeeds, hillSurvey, roomyWeek, wildWeek } from './fixtures.ts';

/**
 * The aims of the plan that the sets are dealt to. No search comes first, so a bound that drops too
 * much loses the best plan. Without a first plan there is no limit on travel.
 */
function dealt(week: WeekProblem, hasFirstPlan: boolean) {
  const [fleet, effort] = [fleetOf(week), new Effort(() => false)];
  const search = new FleetSearch(contextOf(fleet, new Random(1), effort), AIMS);
  if (hasFirstPlan) search.offer(nearestRoster(fleet));
  const best = hasFirstPlan ? search.best : new Incumbent(fleet);
  const isLimited = best.best().isComplete;
  const [tasks, aim] = [tasksToDeal(fleet), week.aim!];
  if (!tasks?.length) return undefined;
  const dealer = new Dealer(best, tasks, effort);
  const isProven = (aim !== 'balanced' || dealer.prove('least-walking')) && dealer.prove(aim);
  const aims = aimsOf(week, checkWeek(week, ordersOf(best.best(aim))));
  return isProven && { isLimited, aims };
}

function expectSame(week: WeekProblem, best: () => number[] | undefined): boolean {
  const found = dealt(week, true);
  if (!found || !found.isLimited) return false;
  const counted = (aims?: number[]) =>
    week.aim === 'least-walking' ? aims?.toSpliced(-2, 1) : aims;
  expect(counted(found.aims)).toEqual(counted(best()));
  return true;
}

/** With vehicles, starts in the field, pins and groups, and now and then a pinned day. */
function wildDays(seed: number, tasks: number): WeekProblem {
  const wild = { ...roomyWeek(seed, tasks, wildWeek), exposure: undefined };
  const teams = wild.teams.map((team) => ({ ...team, daySeconds: team.daySeconds.slice(0, 2) }));
  const week = { ...wild, teams };
  return { ...week, pinnedDays: seed % 5 === 0 ? nearestFirst(week).days.slice(0, 1) : [] };
}

describe('dealing within a limit on travel', () => {
  it('finds the plan that brute force finds, by each aim', () => {
    let limited = 0;
    forSeeds(60, (seed) => {
      const week = { ...roomyWeek(seed, 3), aim: AIMS[seed % 3] };
      limited += Number(expectSame(week, () => bruteForce(week)));
    });
    expect(limited).toBeGreaterThan(10);
  });

  it.each(['fair', 'least-walking'] as const)('finds the %s plan of dealing freely', (aim) => {
    let limited = 0;
    forSeeds(120, (seed) => {
      const hills = { tasks: 7, teams: 1 + (seed % 3), days: 1 + (seed % 2), metres: 3000 };
      const survey = hillSurvey({ ...hills, hasRoad: seed % 5 < 2 }, seed);
      const week = { ...(seed % 4 ? wildDays(seed, 6) : { ...survey, spares: seed % 7 }), aim };
      limited += Number(expectSame(week, () => (dealt(week, false) || undefined)?.aims));
    });
    expect(limited).toBeGreaterThan(30);
  });
});
