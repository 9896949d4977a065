import type { Aim } from '../../../src-shared/planning/aim.ts';
import type { TaskKind } from '../../../src-shared/planning/task-kinds.ts';

/**
 * A week in numbers alone. Places, tasks, teams and days are indexes from 0, and a matrix over the
 * places is read at `from * placeCount + to`.
 */
export interface WeekProblem {
  placeCount: number;
  base: number;
  /** Whole seconds on foot at a pace of 1; negative where there is no way. */
  walkSeconds: Int32Array | Float64Array;
  tasks: WeekTask[];
  teams: WeekTeam[];
  /** The cameras at `base`. */
  spares: number;
  /** The other bases. A team may sleep at any, but ends its last day at its own. */
  stations?: { place: number; spares: number }[];
  /** Without it, every night is at a base. */
  nights?: Nights;
  /** Things other than cameras that are carried, each with its own room in the pack and its own stock. */
  devices?: DeviceStock[];
  /** Taken once in a day with more than four hours of work. */
  restSeconds?: number;
  /** Where every day ends, if not at the base. */
  end?: number;
  /** Cameras that every team gains, or loses, as it sets off and as it ends its day. */
  endChanges?: [atStart: number, atEnd: number];
  /** Whether a team may call at the base within a day. If not, each day is one trip. */
  baseCalls: boolean;
  /** The time that such a call takes. */
  baseCallSeconds?: number;
  /** A collected camera must pass through the base before it is placed again. */
  viaBase?: boolean;
  /**
   * Pairs of tasks. The first is done on an earlier day, or earlier on the same team's day: teams
   * in the field cannot wait for each other. While the first is undone, so is the second.
   */
  before?: [number, number][];
  /** Groups of tasks, of which one each is done. In `before`, a member stands for its group. */
  oneOf?: number[][];
  /** The longest leg that may be walked, at the team's own pace. */
  maxLegSeconds?: number;
  /** For each way of travel other than on foot. */
  roads?: Roads[];
  exposure?: Exposure;
  /** Days on which some way is closed or opened. Their places and `parkingOf` are the week's own. */
  otherDays?: (DayTravel & { days: number[] })[];
  /** `fair` unless stated. */
  aim?: Aim;
  /** Team-days that stay exactly as they are. One with no visits keeps the team at the base. */
  pinnedDays?: DayOrder[];
  /** A plan to start from. */
  earlier?: EarlierPlan;
}

export type DayTravel = Pick<WeekProblem, 'walkSeconds' | 'roads' | 'exposure'>;

interface Nights {
  /** The most in a row at no base. */
  most: number;
  /** Places. */
  huts: number[];
  tents: number[];
}

interface DeviceStock {
  carry: number;
  /** At `base`, and then at each of `stations`. */
  spares: number[];
}

export interface WeekTask {
  place: number;
  kind: TaskKind;
  /** Time at the stop. */
  seconds: number;
  /** How many cameras are collected, placed or replaced; 1 unless stated. */
  cameras?: number;
  /** How many of those taken down are broken: none for `collect` and all for `replace`, unless stated. */
  broken?: number;
  /** An index into `devices`, if the task concerns those and not cameras. */
  device?: number;
  /** The clock times between which the work is done. A team that comes early waits. */
  hours?: [opens: number, closes: number];
  /** A task counts for more than any number of tasks with a lower priority; 0 unless stated. */
  priority?: number;
  /** The days on which it is due, both included. */
  firstDay?: number;
  lastDay?: number;
  /** Only this team may do it, on this day, and it comes before every priority. */
  pin?: { team: number; day: number };
}

export interface WeekTeam {
  carry: number;
  /** Walking speed against the matrix: at 0.8, a leg takes a quarter longer. 1 unless stated. */
  pace?: number;
  /** The length of each day: 0 for a day off, `Infinity` for no limit. Days past the end are off. */
  daySeconds: number[];
  /** The clock time at which each day begins; 0 unless stated. Only a task's `hours` need it. */
  dayStarts?: number[];
  /** For each day, the places at which it does no task, and spends no night before or after but at a base. */
  closedPlaces?: number[][];
  /** The place of its base; `base` unless stated. */
  home?: number;
  /**
   * `room` is the most cameras on board, those in the pack included; no limit unless stated.
   * `roads` is an index into the problem's; 0 unless stated.
   */
  vehicle?: { room?: number; roads?: number };
  /**
   * For each day of a team on foot: where it is set down if it wakes at its own base, and where it
   * is fetched if it sleeps there. The ride is not part of the day.
   */
  lifts?: ({ dropOff?: number; pickUp?: number } | undefined)[];
  /** The base at which it wakes on day 0, if not its own. */
  wakesAt?: number;
  start?: FieldStart;
  /** It takes no task, and its days serve only to get it home. */
  isLeaving?: boolean;
}

/** Where a team begins, if in the field, and with what. */
export interface FieldStart {
  /** 0 unless stated. It has the days before off. */
  day?: number;
  place: number;
  cameras: number;
  broken?: number;
  /** How many of each of the problem's devices. */
  devices?: number[];
  /** Where its vehicle stands; `place` unless stated. */
  parked?: number;
  /** The nights that it has spent away, and the base where it last slept; its own unless stated. */
  nightsAway?: number;
  base?: number;
  /** How long its day has lasted so far, which says when it rests. */
  workedSeconds?: number;
}

export interface Roads {
  /** Whole seconds between the base and parking places, and negative for every other pair. */
  driveSeconds: Int32Array;
  /** For each place, where to park for it, or null. Parking places are places like any other. */
  parkingOf: (number | null)[];
}

interface Exposure {
  /** The dose taken on each walked leg at a pace of 1. Driving adds none. */
  walkDoses: Float32Array | Float64Array;
  /** The dose for each hour spent at a place. */
  ratesPerHour: ArrayLike<number>;
}

interface EarlierPlan {
  days: DayOrder[];
  /** The travel that moving one task to another team or day must save. 0 makes it a mere start. */
  changeSeconds: number;
}

/**
 * One entry of a day's order. For `park`, the team walks back to its vehicle, if it has left it,
 * and drives to `place`, if the vehicle is not there yet. For `base`, it does the same to the base
 * where it last slept.
 */
export type Visit =
  { kind: 'task'; task: number } | { kind: 'base' } | { kind: 'park'; place: number };

/** What a team does on a day. It begins where its last day ended. */
export interface DayOrder {
  team: number;
  day: number;
  visits: Visit[];
  /** The place where it sleeps, if not at its own base. Short of a base, its vehicle stays parked. */
  bed?: number;
  /** Only of a pinned day: where it slept the night before, if not at its own base. */
  wakesAt?: number;
}

export interface TimedStop {
  /** `start` is a day's beginning away from the base; `vehicle` is a return to it on foot. */
  kind: 'task' | 'base' | 'start' | 'park' | 'vehicle' | 'hut' | 'tent' | 'dropOff' | 'pickUp';
  place: number;
  task?: number;
  /** The leg that leads here. Its time and dose are 0 where there is no way. */
  mode: 'walk' | 'drive';
  travelSeconds: number;
  /** Counted from the start of the day. */
  arriveSeconds: number;
  leaveSeconds: number;
  /** Between those two: the wait for the site's hours, before the work, and the day's rest, after it. */
  waitSeconds: number;
  restSeconds: number;
  /** The cameras in the pack on leaving, broken ones included. */
  load: number;
  /** How many of those are broken, or must go to the base for cleaning. */
  unusable: number;
  /** The cameras left in the vehicle, or driven on in it. */
  vehicleLoad: number;
  /** For each of the problem's devices, how many the team has with it on leaving. */
  deviceLoads: number[];
  /** Taken on the leg and at the stop. */
  dose: number;
}

export interface TimedDay extends DayOrder {
  /** From where the team sets off to where it ends the day. */
  stops: TimedStop[];
  /** Travel and time at stops, with waits and the rest. */
  seconds: number;
  walkSeconds: number;
  driveSeconds: number;
  dose: number;
}

export type Fault =
  | { cause: 'noWay' }
  | { cause: 'legTooLong'; overSeconds: number }
  | { cause: 'dayTooLong'; overSeconds: number }
  | { cause: 'dayOff' }
  | { cause: 'overCarry' | 'vehicleFull' | 'noCamera'; cameras: number; device?: number }
  | { cause: 'afterHours'; overSeconds: number }
  /** The night is at no base, hut or tent site. */
  | { cause: 'noBed' }
  /** The task, or the night, is at one of the team's `closedPlaces`. */
  | { cause: 'closed' | 'closedBed' }
  | { cause: 'tooManyNights'; days: number }
  /** The round ends with the team away from its own base. */
  | { cause: 'notHome' }
  | { cause: 'noVehicle' }
  | { cause: 'baseCall' }
  | { cause: 'tooEarly'; days: number }
  | { cause: 'tooLate'; days: number }
  | { cause: 'outOfOrder'; waitsFor: number }
  | { cause: 'repeated' }
  | { cause: 'groupRepeated'; other: number }
  | { cause: 'pinMoved' };

/** A broken rule, at an index into the `stops` of that team and day. */
export type Violation = Fault & { team: number; day: number; stop: number };

export type UndoneReason =
  | { reason: 'noWay' }
  | { reason: 'tooFar' }
  /** It needs so many nights away in a row, or so many days, at the least. */
  | { reason: 'nightsAway' | 'tooFewDays'; needed: number }
  /** No team can get there, do the work within the site's hours, and get back. */
  | { reason: 'siteHours' }
  | { reason: 'noCamera' }
  /** More cameras than a team can hold at once, or can bring home without a call at the base. */
  | { reason: 'noRoom' }
  /** No team works on a day on which the task is due. */
  | { reason: 'notDue' }
  /** No team works on any day. */
  | { reason: 'noWorkingDay' }
  /** It is pinned to a day that its team does not work, or into which it does not fit. */
  | { reason: 'pinnedDayOff' }
  | { reason: 'pinnedDayFull' }
  /** Each day on which it could be done is pinned without it. */
  | { reason: 'daysPinned' }
  | { reason: 'noTime' }
  | { reason: 'waits'; waitsFor: number };

/** A group of which no member is done is listed once, by its most hopeful member. */
export type Undone = UndoneReason & { task: number };

/** What a plan is judged by; less of each is better. `aims.ts` puts them in order. */
export interface Score {
  /** Broken rules. */
  faults: number;
  /** Of the undone tasks. Each outweighs any number with a lower priority. */
  undoneWeight: number;
  /** The last day with a task or a leg of a trek, or -1. */
  lastDay: number;
  /** That of the most exposed team. */
  dose: number;
  /** Travel, work and waits, over the week, of the team that has most. */
  busiestSeconds: number;
  travelSeconds: number;
}

/** Any plan, timed and judged. */
export interface CheckedWeek {
  /** The team-days with something to do, by day and then by team. */
  days: TimedDay[];
  undone: Undone[];
  violations: Violation[];
  /** Walked and driven. */
  travelSeconds: number;
  score: Score;
}

/** A plan that a search found to be the best for one aim. */
export interface Choice {
  aim: Aim;
  orders: DayOrder[];
  score: Score;
}

export interface WeekPlan extends CheckedWeek {
  /** `optimal` when it is proven that no plan meets the aims better. */
  status: 'optimal' | 'feasible';
  /** The plan that best meets the aims travels at least this long. */
  lowerBoundSeconds: number;
  /** For the problem's aim, and then for each other that was searched for. `balanced` needs `least-walking`. */
  choices: Choice[];
  /** How many steps the search ran. */
  steps: number;
}
