import { TASK_TRAITS, type TaskKind } from '../../../src-shared/planning/task-kinds.ts';
import { sum } from '../../../src-shared/sum.ts';
import { changeOf, type Stretch } from '../../solver/model/stretch.ts';
import {
  ALREADY,
  NEVER,
  type SeasonProblem,
  type SeasonSite,
  type SeasonTask,
  type Stay,
} from './problem.ts';

export interface SeasonVisit extends SeasonTask {
  round: number;
  place: number;
  seconds: number;
  /** The sketch counts only the working ones. */
  cameras: Stretch;
}

/** The working cameras that a stay at this site ties up. */
export function camerasAt(site: SeasonSite): number {
  return site.standing?.cameras ?? 1;
}

/** The working cameras that stand at the sites before the first round. */
export function camerasOut(sites: readonly SeasonSite[]): number {
  return sum(sites, ({ standing }) => standing?.cameras ?? 0);
}

export function isOpen(site: SeasonSite, round: number): boolean {
  return !site.closed.includes(round);
}

function nextOpen(site: SeasonSite, round: number): number {
  let open = round;
  while (!isOpen(site, open)) open++;
  return open;
}

/** The first round in which a camera that went up in `placed` has had its nights and can be reached. */
export function dueRound(site: SeasonSite, placed: number): number {
  return site.permanent ? NEVER : nextOpen(site, Math.max(placed, 0) + site.rounds);
}

/**
 * The rounds of the battery checks before round `end`, each as late as it may be. A check that falls
 * in a closure comes before it or, if it cannot, after it, and is then late.
 */
export function checksOf(
  { checkEvery }: SeasonProblem,
  site: SeasonSite,
  placed: number,
  end: number,
): { rounds: number[]; isLate: boolean } {
  const checks = { rounds: [] as number[], isLate: false };
  if (checkEvery === null || camerasAt(site) === 0) return checks;
  let last = placed;
  let deadline = site.standing ? Math.max(site.standing.checkBy, 0) : placed + checkEvery;
  while (deadline < end) {
    let round = deadline;
    while (round > last && !isOpen(site, round)) round--;
    if (round === last) {
      round = nextOpen(site, deadline);
      checks.isLate = true;
    }
    if (round < end) checks.rounds.push(round);
    [last, deadline] = [round, round + checkEvery];
  }
  return checks;
}

export function visitOf(
  problem: SeasonProblem,
  site: number,
  wanted: TaskKind,
  round: number,
): SeasonVisit {
  const here = problem.sites[site]!;
  const { place, broken, taskSeconds } = here;
  const { putsUp, takesDown } = TASK_TRAITS[wanted];
  const cameras = changeOf(putsUp ? -1 : takesDown ? camerasAt(here) : 0);
  const kind = putsUp && broken > 0 ? 'replace' : wanted;
  return { site, kind, round, place, seconds: taskSeconds[kind], cameras };
}

/** Every visit that a stay calls for in a season that ends with `lastRound`. */
export function visitsOf(
  problem: SeasonProblem,
  site: number,
  { place, collect }: Stay,
  lastRound: number,
): SeasonVisit[] {
  const checks = checksOf(problem, problem.sites[site]!, place, Math.min(collect, lastRound + 1));
  const visits = checks.rounds.map((round) => visitOf(problem, site, 'check', round));
  if (place !== ALREADY) visits.push(visitOf(problem, site, 'place', place));
  if (collect !== NEVER) visits.push(visitOf(problem, site, 'collect', collect));
  return visits;
}

/** Whether a camera may go up in this round, and be looked after until it is due. */
export function canStart(problem: SeasonProblem, site: SeasonSite, round: number): boolean {
  if (!isOpen(site, round)) return false;
  if (site.permanent) return true;
  const due = dueRound(site, round);
  return due < problem.teams.length && !checksOf(problem, site, round, due).isLate;
}
