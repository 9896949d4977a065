import type { RepairOffer, RepairOffers, RepairRequest } from '../../../src-shared/api/repair.ts';
import { planMention } from '../../../src-shared/planning/plan-name.ts';
import {
  firstEditionOf,
  type Plan,
  type PlanContent,
  type Repair,
} from '../../../src-shared/planning/plan.ts';
import { siteAfield } from '../../../src-shared/planning/restart.ts';
import { dayCount, type Round, taskKey } from '../../../src-shared/planning/round.ts';
import { teamName } from '../../../src-shared/planning/team.ts';
import { Refusal, say } from '../../../src-shared/text/message.ts';
import type { Sureness } from '../../../src-shared/tracks/ranges.ts';
import { repairWeek } from '../../solver/analysis/repair-week.ts';
import { movedTasks } from '../../solver/model/orders.ts';
import type { DayOrder } from '../../solver/model/week.ts';
import type { Project } from '../../store/project.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { unprovenOrder } from '../planning/build-plan.ts';
import { repairBasis } from '../planning/current-round.ts';
import { workingDays } from '../planning/daylight.ts';
import type { Found } from '../planning/find-order.ts';
import { poseRound } from '../planning/pose-round.ts';
import { type RoundFacts, roundFacts } from '../planning/round-facts.ts';
import { pinsOf } from '../planning/saved-plans.ts';
import { traceLegs } from '../planning/trace-legs.ts';
import { sheetsOwed } from './printed-sheets.ts';
import { pastOf, stepsOf, tasksLeft } from './progress.ts';
import { sharedTime } from './shared-time.ts';
import { earliestDayOf, situationOf } from './situation.ts';

function roundLeft(project: Project, plan: Plan, request: RepairRequest): Round {
  const { days, spares, givenUpSiteIds, givenUpKeys = [], withRoundChanges } = request;
  const tasks = tasksLeft(project, plan, withRoundChanges).filter(
    (task) => !givenUpSiteIds.includes(task.siteId) && !givenUpKeys.includes(taskKey(task)),
  );
  const { round } = plan;
  if (!round.stations && !round.devices) return { ...round, days, spares, tasks };
  const known = situationOf(project, plan, request.day);
  const stock = (device: number, station: number): number =>
    request.deviceSpares?.[device]?.[station] ?? known.deviceSpares[device]![station]!;
  const devices = round.devices?.map((device, index) => ({ ...device, spares: stock(index, 0) }));
  const stations = round.stations?.map(({ siteId }, index) => ({
    siteId,
    spares: request.stationSpares?.[index] ?? known.stationSpares[index]!,
    deviceSpares:
      devices &&
      Object.fromEntries(devices.map(({ name }, device) => [name, stock(device, index + 1)])),
  }));
  return { ...round, days, spares, tasks, stations, devices };
}

/** Where a team's sheets have it park for the site at which it is, which on a trek may be days back. */
function vehicleOf(plan: Plan, { day, teams }: RepairRequest, team: number): Repair['vehicles'][0] {
  const state = teams[team - 1]!;
  const siteId = siteAfield(plan.round, state);
  if (siteId === undefined) return null;
  const own = plan.days.filter((each) => each.team === team);
  const today = own.find((each) => each.day === day)?.stops ?? [];
  const here =
    state.where === 'finished'
      ? today.length
      : today.findIndex((stop) => stop.siteId === siteId && stop.task !== 'park');
  const behind =
    here < 0
      ? []
      : [
          ...own.filter((each) => each.day < day).flatMap(({ stops }) => stops),
          ...today.slice(0, here),
        ];
  const parked = behind.findLast(({ task }) => task === 'base' || task === 'park');
  if (parked) return { lon: parked.lon, lat: parked.lat };
  return plan.repair && (here >= 0 || plan.repair.day === day)
    ? plan.repair.vehicles[team - 1]!
    : null;
}

function repairOf(project: Project, plan: Plan, round: Round, request: RepairRequest): Repair {
  const { day, teams } = request;
  if (teams.length !== round.teams.length)
    throw new Refusal('repair.otherTeams', { id: planMention(plan) });
  if (day < earliestDayOf(plan, stepsOf(project, plan)))
    throw new Refusal('repair.dayIsPast', { day });
  if (day > dayCount(round)) throw new Refusal('repair.dayAfterEnd', { day });
  const sleeper = teams.findIndex(
    (state) => state.where === 'finished' && state.bedId !== undefined,
  );
  if (sleeper >= 0 && day === dayCount(round))
    throw new Refusal('repair.sleepsAway', { team: teamName(round.teams, sleeper + 1) });
  return {
    planId: plan.id,
    day,
    teams,
    vehicles: teams.map((_, index) => vehicleOf(plan, request, index + 1)),
    past: pastOf(project, plan, day),
    ...sheetsOwed(project, plan, day),
  };
}

/**
 * Another sureness changes the times to turn back, so every sheet that can be handed out is printed
 * again. Teams still set off when their sheets say, as some may have done so already.
 */
function withSureness(
  facts: RoundFacts,
  repair: Repair,
  sureness: Sureness | undefined,
): { round: Round; repair: Repair } {
  const { round, sites, timeZone } = facts;
  if (sureness === round.sureness) return { round, repair };
  const days = workingDays(facts, sites[0]!, timeZone);
  const start = new Date(1_000 * days[repair.day - 1]!.startClock).toISOString().slice(11, 16);
  const reprint = repair.teams.flatMap(({ where }, index) =>
    days
      .map((_, day) => ({ team: index + 1, day: day + 1 }))
      .slice(repair.day - Number(where !== 'asPlanned')),
  );
  return {
    round: { ...round, sureness, departure: round.departure ?? start },
    repair: { ...repair, reprint: [...repair.reprint, ...reprint] },
  };
}

/** Plans the rest of a round in two ways, in the round's `searchSeconds`. Nothing is saved. */
export async function repairPlan(
  project: Project,
  plan: Plan,
  request: RepairRequest,
  job: Job,
): Promise<RepairOffers> {
  const left = roundLeft(project, plan, request);
  const asked = repairOf(project, plan, left, request);
  const { sureness = left.sureness } = request;
  const { round, repair } = withSureness(
    roundFacts(project, left, plan.walk),
    asked,
    sureness ?? undefined,
  );
  const kept = { plan, pins: pinsOf(project, plan), repair };
  const posed = await poseRound(project, roundFacts(project, round, plan.walk), kept, job);
  const recordsSince = new Date().toISOString();

  const { seed } = plan;
  const stopAfter = sharedTime(round.searchSeconds, say('repair.searching'), job);
  const found = repairWeek(posed.problem, posed.orders, { seed, stopAfter, sheets: posed.sheets });
  throwIfCancelled(job);

  async function offer(orders: DayOrder[], quality?: Partial<Found>): Promise<RepairOffer> {
    const content: PlanContent = {
      ...posed.planOf({ ...unprovenOrder(orders), seed, ...quality }),
      ...(!quality && { chosenAs: 'leastChange' }),
      basis: repairBasis(project, round) ?? posed.basis,
      firstEdition: firstEditionOf(plan),
      recordsSince,
    };
    const moved = movedTasks(posed.sheets, orders).map((task) => posed.places[task + 1]!.site);
    return { plan: await traceLegs(project, content, job), moved };
  }

  const { days, status, lowerBoundSeconds, steps } = found.best;
  const quality = { status, lowerBoundSeconds, steps };
  return found.isBestBetter
    ? { leastChange: await offer(found.leastChange), best: await offer(days, quality) }
    : { leastChange: await offer(found.leastChange, quality), best: null };
}
