import { hasTreks } from '../../solver/model/nights.ts';
import { hopelessTasks } from '../../solver/model/reasons.ts';
import { quickestTravel } from '../../solver/model/shifts.ts';
import { Random } from '../../solver/random.ts';
import {
  emptyWeek,
  NO_WAY_SECONDS,
  type RoundCapacity,
  roundCapacityOf,
  thereAndBack,
} from './capacity.ts';
import { strataOf } from './orders.ts';
import type { SeasonEffort, SeasonProblem, UnservedReason } from './problem.ts';
import { canStart } from './visits.ts';

/** What the steps of a season's search share. */
export interface SeasonSearch {
  problem: SeasonProblem;
  capacity: RoundCapacity;
  /** For each site, what rules it out, if anything does. */
  obstacles: (UnservedReason | undefined)[];
  /** The sites that can be served at all. */
  served: number[];
  /** Empty unless the season is spread. */
  strata: number[][];
  random: Random;
  seed: number;
  /** How many drafts are made before the best is routed. */
  tries: number;
  /** What routing has taken so far, and what it may take in finding the fewest rounds. */
  steps: number;
  mostSteps: number;
  isStopped: () => boolean;
  /** The problem's, once routing may start from them. */
  earlierDays?: SeasonProblem['earlierDays'];
}

/** A draft takes about a step for each site. The drafts of one fill get this share of the steps. */
const DRAFT_SHARE = 0.4;
const TRIES = { least: 8, most: 1_000 };

export function searchOf(
  problem: SeasonProblem,
  { seed, steps, isStopped = () => false }: SeasonEffort,
  capacity = roundCapacityOf(problem),
): SeasonSearch {
  const obstacles = obstaclesOf(problem, capacity);
  const served = obstacles.flatMap((obstacle, site) => (obstacle ? [] : site));
  const strata = problem.spread ? strataOf(problem, capacity, served) : [];
  const affordable = Math.round((DRAFT_SHARE * steps) / (served.length || 1));
  const tries = Math.min(TRIES.most, Math.max(TRIES.least, affordable));
  const random = new Random(seed);
  return {
    problem,
    capacity,
    obstacles,
    served,
    strata,
    random,
    seed,
    tries,
    steps: 0,
    mostSteps: steps,
    isStopped,
  };
}

/** For each site, what rules it out whatever the schedule, if anything does. */
function obstaclesOf(
  problem: SeasonProblem,
  capacity: RoundCapacity,
): (UnservedReason | undefined)[] {
  const longest = capacity.days.map((days) => days[0] ?? 0);
  const longestDay = Math.max(...longest);
  const tasks = problem.sites.map(({ place, taskSeconds, hours }) => {
    return {
      place,
      hours,
      kind: 'check' as const,
      seconds: Math.max(taskSeconds.place, taskSeconds.collect),
    };
  });
  // The sketch knows nothing of where the beds are, or of sites' hours.
  const best = quickestTravel(emptyWeek(problem, longest.indexOf(longestDay)));
  // What is closed in that round is open in another.
  const teams = best.teams.map((team) => ({ ...team, closedPlaces: undefined }));
  const week = { ...best, teams, tasks, otherDays: undefined };
  const isRough = hasTreks(week) || tasks.some(({ hours }) => hours);
  const beyond = new Set(isRough ? hopelessTasks(week).map(({ task }) => task) : []);
  return problem.sites.map((site, index) => {
    const seconds = thereAndBack(capacity, capacity.base, site.place);
    if (seconds >= NO_WAY_SECONDS) return 'noWay';
    if (seconds + tasks[index]!.seconds > longestDay || beyond.has(index)) return 'tooFar';
    if (site.rounds >= problem.teams.length) return 'tooLong';
    return site.standing || problem.teams.some((_, round) => canStart(problem, site, round))
      ? undefined
      : 'closed';
  });
}
