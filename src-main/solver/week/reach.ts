import { shortestWays } from '../bounds/shortest-ways.ts';
import type { WeekProblem, WeekTeam } from './problem.ts';
import { drives, driveTime, startOn, walkTime } from './teams.ts';

/** For each place, seconds that a team cannot beat in getting there, and in getting home. */
export interface Reach {
  out: Float64Array;
  back: Float64Array;
}

/** For each team. The ways may pass other stops, since the matrix need not be metric. */
export function reachOf(problem: WeekProblem): Reach[] {
  const known = new Map<string, Reach>();
  return problem.teams.map((team) => {
    const kind = [team.pace, drives(problem, team), startOn(team, 0)?.place].join();
    if (!known.has(kind)) known.set(kind, teamReach(problem, team));
    return known.get(kind)!;
  });
}

function teamReach(problem: WeekProblem, team: WeekTeam): Reach {
  const { placeCount, base, tasks, maxLegSeconds = Infinity } = problem;
  const hasVehicle = drives(problem, team);
  const sources = [base, startOn(team, 0)?.place ?? base];
  const isStop = new Uint8Array(placeCount).fill(Number(hasVehicle));
  for (const place of [...sources, ...tasks.map((task) => task.place)]) isStop[place] = 1;

  const seconds = (from: number, to: number): number => {
    if (!isStop[from] || !isStop[to]) return Infinity;
    const walk = walkTime(problem, team, from, to);
    const drive = hasVehicle ? driveTime(problem, from, to) : Infinity;
    return Math.min(walk > maxLegSeconds ? Infinity : walk, drive);
  };
  return {
    out: shortestWays(placeCount, sources, seconds),
    back: shortestWays(placeCount, [base], (to, from) => seconds(from, to)),
  };
}
