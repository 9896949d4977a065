import { homeOf, type Night, startOn } from './nights.ts';
import { changeOf, foundWith, LOADING, type Stretch } from './stretch.ts';
import type { Roads, WeekProblem, WeekTask, WeekTeam } from './week.ts';

/** A day with more work than this has a rest. */
const REST_AFTER_SECONDS = 4 * 3600;

/** A team's room for one cargo. Cargo 0 is the cameras, and the problem's devices follow. */
export interface Pack {
  carry: number;
  room: number;
  drives: boolean;
  /** It begins with what is in the pack, and cannot load up first. */
  isAfield: boolean;
  /** And it is on a loop, away from its vehicle. All that it has is then taken to be in the pack. */
  isOnLoop: boolean;
  /** What becomes of the cargo at the start and at the end. */
  opening: Stretch;
  closing: Stretch;
}

/** What bounds one team's day, with its pack for cameras. */
export interface ShiftRules extends Pack {
  team: number;
  day: number;
  /** Places: its own base, where it sets off if it wakes there, and where it ends if it sleeps there. */
  home: number;
  start: number;
  end: number;
  /** The length of the day, 0 for a day off, and what the rest leaves of it for travel and stops. */
  daySeconds: number;
  limitSeconds: number;
  restSeconds: number;
  restAfter: number;
  /** The clock time of the start. */
  clock: number;
}

export function shiftOf(problem: WeekProblem, team: number, day: number): ShiftRules {
  const crew = problem.teams[team]!;
  const [home, found] = [homeOf(problem, crew), startOn(crew, day)];
  const lift = drives(problem, crew) ? undefined : crew.lifts?.[day];
  const daySeconds = crew.daySeconds[day] ?? 0;
  const restAfter = REST_AFTER_SECONDS - (found?.workedSeconds ?? 0);
  const restSeconds = restAfter < 0 ? 0 : (problem.restSeconds ?? 0);
  return {
    team,
    day,
    home,
    start: found?.place ?? lift?.dropOff ?? home,
    end: lift?.pickUp ?? problem.end ?? home,
    daySeconds,
    limitSeconds: Math.max(daySeconds - restSeconds, Math.min(daySeconds, restAfter)),
    restSeconds,
    restAfter,
    clock: crew.dayStarts?.[day] ?? 0,
    ...packOf(problem, crew, day, 0),
  };
}

export function packOf(problem: WeekProblem, team: WeekTeam, day: number, cargo: number): Pack {
  const [found, isDriving] = [startOn(team, day), drives(problem, team)];
  const device = problem.devices?.[cargo - 1];
  const [atStart, atEnd] = problem.endChanges ?? [0, 0];
  const loading = atStart === 0 ? LOADING : { ...changeOf(atStart), mostHeld: atStart };
  const held = device
    ? foundWith(found?.devices?.[cargo - 1] ?? 0)
    : found && foundWith(found.cameras, found.broken);
  return {
    carry: device?.carry ?? team.carry,
    room: device ? (isDriving ? Infinity : device.carry) : roomOf(problem, team),
    drives: isDriving,
    isAfield: found !== undefined,
    isOnLoop: found?.parked !== undefined && found.parked !== found.place,
    opening: found ? held! : loading,
    closing: changeOf(atEnd),
  };
}

/** For each cargo, what there is at each base. */
export function sparesOf({ spares, stations = [], devices = [] }: WeekProblem): number[][] {
  return [[spares, ...stations.map((each) => each.spares)], ...devices.map((each) => each.spares)];
}

/** Where a shift sets off after that night. */
export function startAfter({ home, start }: ShiftRules, night: Night): number {
  return night.place === home && !night.isAfield ? start : night.place;
}

/** Where a shift ends if the team sleeps at `bed`. */
export function endAt({ home, end }: ShiftRules, bed: number): number {
  return bed === home ? end : bed;
}

export function dayCountOf({ teams, pinnedDays = [] }: WeekProblem): number {
  const lengths = teams.map((team) => team.daySeconds.length);
  return Math.max(1, ...lengths, ...pinnedDays.map(({ day }) => day + 1));
}

/** Undefined for a team on foot. */
export function networkOf({ roads }: WeekProblem, { vehicle }: WeekTeam): Roads | undefined {
  return vehicle && roads?.[vehicle.roads ?? 0];
}

export function drives(problem: WeekProblem, team: WeekTeam): boolean {
  return networkOf(problem, team) !== undefined;
}

/** Equal for teams that could swap their weeks. */
export function kindOf(team: WeekTeam): string {
  const { carry, pace = 1, daySeconds, dayStarts, home, vehicle, lifts } = team;
  const now = [team.wakesAt, team.start, team.isLeaving, team.closedPlaces];
  return JSON.stringify([carry, pace, daySeconds.join(), dayStarts, home, vehicle, lifts, now]);
}

/** The most cameras that a team has with it between two visits to the base. */
export function roomOf(problem: WeekProblem, team: WeekTeam): number {
  if (!drives(problem, team)) return team.carry;
  return Math.max(team.carry, team.vehicle?.room ?? Infinity);
}

/** Whether a task's due days and pin allow this team to do it on this day. */
export function isOpenTo(task: WeekTask, team: number, day: number): boolean {
  if (task.pin) return task.pin.team === team && task.pin.day === day;
  return day >= (task.firstDay ?? 0) && day <= (task.lastDay ?? Infinity);
}

export function isPlaceClosed({ closedPlaces }: WeekTeam, day: number, place: number): boolean {
  return closedPlaces?.[day]?.includes(place) ?? false;
}

/** A team is at its hut or tent on the evening of that day, and on the morning of the next. */
export function isBedClosed(team: WeekTeam, day: number, bed: number): boolean {
  return isPlaceClosed(team, day, bed) || isPlaceClosed(team, day + 1, bed);
}

/** The problem with the ways that are open on that day. */
export function travelOn(problem: WeekProblem, day: number): WeekProblem {
  const other = problem.otherDays?.find(({ days }) => days.includes(day));
  if (!other) return problem;
  const { walkSeconds, roads, exposure = problem.exposure } = other;
  return { ...problem, walkSeconds, roads, exposure: problem.exposure && exposure };
}

/** The problem with each leg as quick as on its best day, which no plan can beat. */
export function quickestTravel(problem: WeekProblem): WeekProblem {
  const quickest = <Matrix extends Int32Array | Float64Array>(own: Matrix, other: Matrix): Matrix =>
    own.map((seconds, leg) =>
      seconds < 0 || other[leg]! < 0
        ? Math.max(seconds, other[leg]!)
        : Math.min(seconds, other[leg]!),
    ) as Matrix;
  return (problem.otherDays ?? []).reduce<WeekProblem>(
    (best, { walkSeconds, roads }) => ({
      ...best,
      walkSeconds: quickest(best.walkSeconds, walkSeconds),
      roads: best.roads?.map((own, index) => ({
        ...own,
        driveSeconds: quickest(own.driveSeconds, roads![index]!.driveSeconds),
      })),
    }),
    problem,
  );
}

/** Infinity where there is no way. */
export function walkTime(problem: WeekProblem, team: WeekTeam, from: number, to: number): number {
  if (from === to) return 0;
  const seconds = problem.walkSeconds[from * problem.placeCount + to]!;
  return seconds < 0 ? Infinity : Math.round(seconds / (team.pace ?? 1));
}

/** Infinity where there is no road. */
export function driveTime(problem: WeekProblem, team: WeekTeam, from: number, to: number): number {
  if (from === to) return 0;
  const seconds = networkOf(problem, team)?.driveSeconds[from * problem.placeCount + to] ?? -1;
  return seconds < 0 ? Infinity : seconds;
}

export function walkDose(problem: WeekProblem, team: WeekTeam, from: number, to: number): number {
  const leg = from * problem.placeCount + to;
  if (!problem.exposure || from === to || problem.walkSeconds[leg]! < 0) return 0;
  return problem.exposure.walkDoses[leg]! / (team.pace ?? 1);
}

export function stopDose({ exposure }: WeekProblem, place: number, seconds: number): number {
  return exposure ? (exposure.ratesPerHour[place]! * seconds) / 3600 : 0;
}
