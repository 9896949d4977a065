import {
  type Closure,
  closuresOn,
  isReserveClosed,
  isSiteClosed,
} from '../../../src-shared/planning/closures.ts';
import { deviceSparesAt } from '../../../src-shared/planning/round-sites.ts';
import {
  aimOf,
  isCameraTask,
  isDayOff,
  PRIORITIES,
  type Round,
  type Task,
  travelWaysOf,
} from '../../../src-shared/planning/round.ts';
import { TASK_TRAITS } from '../../../src-shared/planning/task-kinds.ts';
import { liftOn, type Team, withinPaceRange } from '../../../src-shared/planning/team.ts';
import { daysBetween } from '../../../src-shared/time/calendar.ts';
import type { LearnedModel } from '../../../src-shared/tracks/model.ts';
import type { Travel } from '../../solver/model/places.ts';
import type { WeekProblem, WeekTask, WeekTeam } from '../../solver/model/week.ts';
import { clockSeconds, type WorkingDay } from './daylight.ts';

/** By site id, how many of the cameras that stand there are known to be broken. */
export type BrokenCameras = ReadonlyMap<number, number>;

/** A round and its sites: the base, the site of each task, and then stations, huts and lifts. */
interface SitedRound {
  round: Round;
  sites: readonly { id: number }[];
  closures?: readonly Closure[];
}

/** What the cameras in the pack do to a team's pace. */
export interface Loading {
  /** Only a learned model knows. */
  load?: LearnedModel['load'];
  /** No team holds more than this. */
  camerasMoved: number;
}

/** Later than any trip ends, and still a 32-bit number. */
const NEVER_CLOSES = 2 ** 30;

/** A station or hut has a place of its own, even where there is a task. -1 if the round lacks the site. */
export function placeOfSite({ round, sites }: SitedRound, siteId: number): number {
  return siteId === round.baseId ? 0 : sites.findLastIndex(({ id }) => id === siteId);
}

export function weekTask(task: Task, place: number, round: Round, broken: BrokenCameras): WeekTask {
  const { siteId, kind, cameras, earliest, latest } = task;
  const { start } = round;
  const { takesDown, takesBroken } = TASK_TRAITS[kind];
  const { minutes, opens, closes } = round.siteTimes?.find((own) => own.siteId === siteId) ?? {};
  const ownKind = round.ownKinds?.find(({ name }) => name === task.ownKind);
  const device = round.devices?.findIndex(({ name }) => name === task.device) ?? -1;
  const known = isCameraTask(task) ? (broken.get(siteId) ?? 0) : 0;
  return {
    place,
    kind,
    cameras,
    seconds: Math.round(60 * (minutes ?? ownKind?.minutes ?? round.taskMinutes[kind])),
    priority: PRIORITIES.indexOf(task.priority),
    ...(takesDown && !takesBroken && { broken: Math.min(cameras, known) }),
    ...(device >= 0 && { device }),
    ...((opens || closes) && {
      hours: [opens ? clockSeconds(opens) : 0, closes ? clockSeconds(closes) : NEVER_CLOSES],
    }),
    ...(start && earliest && { firstDay: daysBetween(start, earliest) }),
    ...(start && latest && { lastDay: daysBetween(start, latest) }),
  };
}

/** The solver's times cannot follow the load, so a team always walks as with half the most that it holds. */
function loadedPace(pace: number, carry: number, { load, camerasMoved }: Loading): number {
  if (!load) return pace;
  const expected = Math.min(carry, camerasMoved) / 2;
  return withinPaceRange(pace / load.factor ** (expected - load.usual));
}

function closedPlaces({ sites, closures = [] }: SitedRound, { date }: WorkingDay): number[] {
  const today = closuresOn(closures, date);
  if (today.length === 0) return [];
  return [...sites.keys()].filter((place) => isSiteClosed(today, sites[place]!.id, date));
}

function weekTeam(team: Team, sited: SitedRound & Loading, days: readonly WorkingDay[]): WeekTeam {
  const { round, closures = [] } = sited;
  const closed = days.map((day) => closedPlaces(sited, day));
  const carry = team.carry ?? round.carry;
  const { vehicleCameras: room, travelBy = 'vehicle', stationId } = team;
  const liftAt = (day: number): NonNullable<WeekTeam['lifts']>[number] => {
    const lift = liftOn(team, day);
    return (
      lift && {
        ...(lift.dropOffId !== null && { dropOff: placeOfSite(sited, lift.dropOffId) }),
        ...(lift.pickUpId !== null && { pickUp: placeOfSite(sited, lift.pickUpId) }),
      }
    );
  };
  return {
    carry,
    pace: loadedPace(team.pace, carry, sited),
    daySeconds: days.map((day, index) =>
      isDayOff(round, team, index + 1) || isReserveClosed(closures, day.date)
        ? 0
        : (day.limitSeconds ?? Infinity),
    ),
    ...(closed.some((places) => places.length > 0) && { closedPlaces: closed }),
    ...(round.siteTimes && { dayStarts: days.map(({ startClock }) => startClock) }),
    ...(stationId !== undefined && { home: placeOfSite(sited, stationId) }),
    ...(room !== null && { vehicle: { room, roads: travelWaysOf(round).indexOf(travelBy) } }),
    ...(team.lifts && { lifts: days.map((_, index) => liftAt(index + 1)) }),
  };
}

/**
 * Orders the tasks on one kind of device at one site. What stands there is seen to, and comes down,
 * before another goes up. With nothing to collect, one goes up first.
 */
export function turnAtSite(task: Task, tasks: readonly Task[]): number {
  const turns = tasks.some((other) => other.kind === 'collect' && sharesDevice(task, other))
    ? ['check', 'replace', 'collect', 'place']
    : ['place', 'replace', 'check'];
  return turns.indexOf(task.kind);
}

function sharesDevice(a: Task, b: Task): boolean {
  return a.siteId === b.siteId && a.device === b.device && !a.ownKind && !b.ownKind;
}

/** Pairs of task indexes, the earlier first. */
export function precedenceOf(tasks: readonly Task[]): [number, number][] {
  const atSite = Map.groupBy(tasks.keys(), (index) => tasks[index]!.siteId);
  return tasks.flatMap((task, index) => {
    const here = atSite.get(task.siteId)!;
    const others = here.filter((other) => other !== index);
    const stated = task.after.flatMap((siteId) =>
      siteId === task.siteId && others.length > 0 ? others : (atSite.get(siteId) ?? []),
    );
    const inTurn = others.filter((other) => {
      const rival = tasks[other]!;
      const isAlternative = task.group !== '' && task.group === rival.group;
      const isEarlier = turnAtSite(rival, tasks) < turnAtSite(task, tasks);
      return sharesDevice(task, rival) && !isAlternative && isEarlier;
    });
    return [...new Set([...stated, ...inTurn])].map((earlier): [number, number] => [
      earlier,
      index,
    ]);
  });
}

/** The task indexes of each set of two or more alternative spots. */
export function alternativesOf(tasks: readonly Task[]): number[][] {
  const groups = new Map<string, number[]>();
  tasks.forEach(({ group }, index) => {
    if (group !== '') groups.set(group, [...(groups.get(group) ?? []), index]);
  });
  return [...groups.values()].filter((members) => members.length > 1);
}

/** Where teams sleep, and what each station has in stock. */
function bedsAndStock(sited: SitedRound): Pick<WeekProblem, 'stations' | 'nights' | 'devices'> {
  const { stations = [], hutIds = [], nightsAway = 0, tents, devices, tasks } = sited.round;
  const nights = {
    most: nightsAway,
    huts: hutIds.map((siteId) => placeOfSite(sited, siteId)),
    tents: tents ? tasks.map((_, index) => index + 1) : [],
  };
  return {
    ...(stations.length > 0 && {
      stations: stations.map(({ siteId, spares }) => {
        return { place: placeOfSite(sited, siteId), spares: spares ?? 0 };
      }),
    }),
    ...((hutIds.length > 0 || tents) && { nights }),
    ...(devices && {
      devices: devices.map(({ name, carry, spares }) => ({
        carry,
        spares: [spares ?? 0, ...stations.map((station) => deviceSparesAt(station, name) ?? 0)],
      })),
    }),
  };
}

/** A round in numbers. Its tasks and teams keep their order; place 0 is the base, and task `i` is at `i + 1`. */
export function weekProblem(
  sited: SitedRound & Loading & { broken?: BrokenCameras },
  { exposure, ...travel }: Travel,
  days: readonly WorkingDay[],
): WeekProblem {
  const { round, broken = new Map<number, number>() } = sited;
  const { longestLegMinutes, restMinutes } = round;
  const isAim = round.leastExposure && exposure;
  return {
    ...travel,
    base: 0,
    tasks: round.tasks.map((task, index) => weekTask(task, index + 1, round, broken)),
    teams: round.teams.map((team) => weekTeam(team, sited, days)),
    spares: round.spares ?? 0,
    ...bedsAndStock(sited),
    aim: aimOf(round),
    baseCalls: round.dayHours !== null,
    viaBase: round.cleanAtBase,
    before: precedenceOf(round.tasks),
    oneOf: alternativesOf(round.tasks),
    ...(restMinutes && { restSeconds: Math.round(60 * restMinutes) }),
    ...(longestLegMinutes !== null && { maxLegSeconds: Math.round(60 * longestLegMinutes) }),
    ...(isAim && { exposure }),
    ...(travel.otherDays &&
      !isAim && { otherDays: travel.otherDays.map((day) => ({ ...day, exposure: undefined })) }),
  };
}
