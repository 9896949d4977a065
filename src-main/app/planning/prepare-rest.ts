import { closuresOn } from '../../../src-shared/planning/closures.ts';
import type { PlanContent, PlanDay, Repair, TeamDay } from '../../../src-shared/planning/plan.ts';
import { siteAfield, type TeamState } from '../../../src-shared/planning/restart.ts';
import { stationIdsOf } from '../../../src-shared/planning/round-sites.ts';
import { teamName } from '../../../src-shared/planning/team.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { hasTreks, homeOf } from '../../solver/model/nights.ts';
import { drives, networkOf, travelOn, walkTime } from '../../solver/model/shifts.ts';
import type { Project } from '../../store/project.ts';
import { listSites } from '../../store/sites.ts';
import type { Job } from '../../workers/job.ts';
import { buildPlan } from './build-plan.ts';
import { restOfDay } from './daylight.ts';
import type { Found } from './find-order.ts';
import { type PreparedRound, prepareRound } from './prepare-round.ts';
import { restProblem, type TeamStart } from './rest-problem.ts';
import type { RoundFacts } from './round-facts.ts';
import { placeOfSite } from './week-problem.ts';

/** The rest of a round. Its `days` and `problem` begin with the day of the repair. */
export interface PreparedRest extends PreparedRound {
  repair: Repair;
}

/** Where the teams are, and where they have been since a station: a vehicle may be parked for those. */
function sitesAfield(project: Project, { round }: RoundFacts, repair: Repair): Site[] {
  const ids = new Set(
    repair.teams.flatMap((state, index) => {
      const siteId = siteAfield(round, state);
      if (siteId === undefined) return [];
      const since = repair.day - (state.nightsAway ?? 0);
      const walked = repair.past.filter(
        ({ team, day }) => team === index + 1 && day >= since && day <= repair.day,
      );
      const hasVehicle = round.teams[index]!.vehicleCameras !== null;
      return [
        siteId,
        ...(hasVehicle ? walked.flatMap(({ tasks }) => tasks).map((task) => task.siteId) : []),
      ];
    }),
  );
  return listSites(project).filter(({ id }) => ids.has(id));
}

/** On a day trip, a team with a vehicle goes on from it, once it has walked back there. */
function teamStartOf(
  prepared: PreparedRound,
  repair: Repair,
  state: TeamState,
  index: number,
): TeamStart {
  const { round, places, problem, days } = prepared;
  const team = problem.teams[index]!;
  const home = homeOf(problem, team);
  const today = days[repair.day - 1]!;
  const { startClock } = today;
  const stationAt = (siteId?: number): number =>
    siteId !== undefined && stationIdsOf(round).includes(siteId)
      ? placeOfSite(prepared, siteId)
      : home;
  const siteId = siteAfield(round, state);
  const base = stationAt(siteId === undefined ? state.bedId : state.stationId);
  const canBeTold = state.where === 'base' || state.where === 'field';
  const from = (place: number | undefined, parked?: number, walked = 0): TeamStart => {
    const clock = ((canBeTold ? state.clock : null) ?? startClock) + walked;
    const secondsLeft = restOfDay(prepared, today, clock).limitSeconds ?? Infinity;
    return {
      ...state,
      base,
      place,
      parked,
      clock,
      secondsLeft,
      workedSeconds: Math.max(0, clock - startClock),
    };
  };
  if (siteId === undefined) return from(undefined);

  const site = siteId === null ? -1 : placeOfSite(prepared, siteId);
  const refusal = { team: teamName(round.teams, index + 1), base: places[home]!.site };
  if (site < 0) throw new Refusal('repair.noPosition', refusal);
  const vehicle = repair.vehicles[index];
  const found = places.findIndex(({ lon, lat }) => lon === vehicle?.lon && lat === vehicle.lat);
  const nearest = networkOf(problem, team)?.parkingOf[site] ?? base;
  const parked = drives(problem, team) ? (found < 0 ? nearest : found) : undefined;
  const seconds = walkTime(travelOn(problem, repair.day - 1), team, site, parked ?? base);
  if (seconds === Infinity) {
    const zone = closuresOn(prepared.closures, today.date).find(
      (closure) => closure.zone && closure.siteIds.includes(siteId!),
    )?.zone;
    throw zone
      ? new Refusal('closed.teamInside', { ...refusal, zone })
      : new Refusal('repair.noWayHome', refusal);
  }
  return parked === undefined || hasTreks(problem)
    ? from(site, parked)
    : from(parked, undefined, seconds);
}

export async function prepareRest(
  project: Project,
  facts: RoundFacts,
  repair: Repair,
  job: Job,
): Promise<PreparedRest> {
  const further = sitesAfield(project, facts, repair).filter(
    ({ id }) => !facts.sites.some((site) => site.id === id),
  );
  const whole = await prepareRound(project, { ...facts, sites: [...facts.sites, ...further] }, job);
  const starts = repair.teams.map((state, index) => teamStartOf(whole, repair, state, index));
  return {
    ...whole,
    days: whole.days.slice(repair.day - 1),
    firstDays: starts.map(({ clock }) => restOfDay(whole, whole.days[repair.day - 1]!, clock)),
    problem: restProblem(whole.problem, repair.day, starts),
    repair,
  };
}

/** The tasks of the first day are numbered on from those done. */
function resumed({ repair }: PreparedRest, planned: PlanDay): PlanDay {
  const day = planned.day + repair.day - 1;
  if (day > repair.day) return { ...planned, day };
  const behind = repair.past.find((past) => past.team === planned.team && past.day === day);
  const passed = Math.max(0, ...(behind?.tasks ?? []).map(({ number }) => number));
  return {
    ...planned,
    day,
    limitSeconds: planned.limitSeconds && Math.max(0, planned.limitSeconds),
    stops: planned.stops.map((stop) => ({ ...stop, number: stop.number && stop.number + passed })),
  };
}

/** As `buildPlan`, with the days counted from the start of the round again. */
export function buildRest(prepared: PreparedRest, found: Found): PlanContent {
  const { round, repair } = prepared;
  const plan = buildPlan(prepared, found);
  const inRound = <At extends TeamDay>(at: At): At => ({ ...at, day: at.day + repair.day - 1 });
  return {
    ...plan,
    days: plan.days
      .filter(({ team }) => team <= round.teams.length)
      .map((day) => resumed(prepared, day)),
    undone: plan.undone.map((task) => (task.pin ? { ...task, pin: inRound(task.pin) } : task)),
    violations: plan.violations.map(inRound),
    repair,
  };
}
