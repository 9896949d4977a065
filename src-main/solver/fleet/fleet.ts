import { sum } from '../../../src-shared/sum.ts';
import { type Needs, needsOf, passedBack } from '../model/needs.ts';
import {
  basesOf,
  fieldBeds,
  firstNight,
  hasTreks,
  type Night,
  nightAtBase,
} from '../model/nights.ts';
import { type Entries, entriesOf, isTask, orderOn, tasksOf } from '../model/orders.ts';
import { type Reach, reachOf } from '../model/reach.ts';
import { hasTimeFor, hopelessTasks } from '../model/reasons.ts';
import {
  dayCountOf,
  driveTime,
  isOpenTo,
  isPlaceClosed,
  networkOf,
  type Pack,
  packOf,
  shiftOf,
  type ShiftRules,
  sparesOf,
  travelOn,
  walkDose,
  walkTime,
} from '../model/shifts.ts';
import { type Stretch, stretchOf } from '../model/stretch.ts';
import type { DayOrder, Roads, WeekProblem, WeekTeam } from '../model/week.ts';

/** One way of travelling between all places. */
export interface Legs {
  /** A leg with no way has a typical time, so that the search can pass through plans that use it. */
  seconds: Int32Array | Float64Array;
  /** 1 where there is no way, or the leg is too long. */
  barred: Uint8Array;
  /** Empty where doses do not count. */
  doses: Float64Array;
}

/** A day on which a team works. */
export interface Shift extends ShiftRules {
  /** Among all the shifts, and among its team's. */
  index: number;
  rank: number;
  /** For each cargo. */
  packs: Pack[];
  /** The night before it, its entries and its bed, until the search gives it others. */
  morning: Night;
  given: Entries;
  bed: number;
  walk: Legs;
  /** Only for a team with a vehicle. */
  drive: Legs | undefined;
  parkingOf: Roads['parkingOf'] | undefined;
  pinned: DayOrder | undefined;
  /** For each task, 1 if it may be put in this shift. */
  isOpen: Uint8Array;
}

/** A problem laid out for searching. A need lists only the tasks that some plan could do. */
export interface Fleet extends Needs {
  problem: WeekProblem;
  /** By day, and then by team. */
  shifts: Shift[];
  /** For each team. */
  teamShifts: Shift[][];
  reach: Reach[];
  /** Whether its days differ in length, ways or open tasks, or have a day off between them. */
  areDaysUnlike: boolean[];
  /** Places: the bases; those and the huts; and those and the tent sites. */
  bases: number[];
  roofs: number[];
  beds: number[];
  isTent: Uint8Array;
  /** The spares of each cargo at each base, by cargo and then by base. */
  stores: number[];
  /** For each need, the greatest weight among it and all that wait for it. */
  urgencies: Float64Array;
  /** The needs that have a task left, and those of them that wait for others. */
  possible: number[];
  waiting: number[];
  /** That of the needs which no plan can meet. */
  hopelessWeight: number;
  /** For each task. */
  places: Int32Array;
  stopSeconds: number[];
  /** What it does to the cameras, and to each cargo. */
  stretches: Stretch[];
  cargoes: { stretches: Stretch[] }[];
  /** Its shift in the earlier plan: -1 for none, and `shifts.length` for a shift that is gone. */
  earlierShifts: Int32Array;
  hasTreks: boolean;
  hasHours: boolean;
  hasLoads: boolean;
  /** Whether some store has less than all shifts together could take. */
  canRunShort: boolean;
  hasBarredLegs: boolean;
  hasDoses: boolean;
  /** A call at the base is made only where cameras change hands, some leg is barred or doses count. */
  callsHelp: boolean;
}

/** `walks` are the legs by pace, way of travel and day. Problems that differ only in their base can share them. */
export function fleetOf(problem: WeekProblem, walks = new Map<string, Legs>()): Fleet {
  const { tasks, placeCount, exposure } = problem;
  const reach = reachOf(problem);
  const shifts = shiftsOf(problem, reach, walks);
  const { needs, needOf, weights } = possibleNeeds(problem, reach);
  const possible = [...needs.keys()].filter((need) => needs[need]!.tasks.length > 0);
  const places = Int32Array.from(tasks, ({ place }) => place);
  const [bases, spares] = [basesOf(problem), sparesOf(problem)];
  const cargoes = spares.map((_, cargo) => ({
    stretches: tasks.map((task) => stretchOf(problem, task, cargo)),
  }));
  const changes = cargoes.map(({ stretches }, cargo) => [
    ...stretches,
    ...shifts.flatMap(({ packs }) => [packs[cargo]!.opening, packs[cargo]!.closing]),
  ]);
  const hasLoads = changes.flat().some(({ wanted, held }) => wanted !== 0 || held !== 0);
  const stores = spares.flatMap((own) => bases.map((_, base) => own[base] ?? 0));
  const teamShifts = problem.teams.map((_, team) => shifts.filter((shift) => shift.team === team));
  const beds = [...new Set([...bases, ...(hasTreks(problem) ? fieldBeds(problem) : [])])];
  const roofs = beds.filter((bed) => bases.includes(bed) || problem.nights!.huts.includes(bed));
  const isTent = new Uint8Array(placeCount);
  for (const bed of beds.slice(roofs.length)) isTent[bed] = 1;
  const hasDoses = [exposure?.walkDoses, exposure?.ratesPerHour].some((amounts = []) =>
    Array.from(amounts).some((amount) => amount > 0),
  );
  const used = [
    ...beds,
    ...possible.flatMap((need) => needs[need]!.tasks.map((task) => places[task]!)),
  ];
  const hasBarredLegs = [...new Set(shifts.map(({ walk }) => walk))].some(({ barred }) =>
    used.some((from) => used.some((to) => barred[from * placeCount + to])),
  );
  return {
    problem,
    needs,
    needOf,
    weights,
    shifts,
    teamShifts,
    reach,
    areDaysUnlike: teamShifts.map(
      (own, team) =>
        problem.teams[team]!.closedPlaces !== undefined ||
        own.some((shift, day) => shift.day !== day || !areAlike(shift, own[0]!)),
    ),
    bases,
    roofs,
    beds,
    isTent,
    stores,
    urgencies: passedBack(needs, weights),
    possible,
    waiting: possible.filter((need) => needs[need]!.earlier.length > 0),
    hopelessWeight: sum([...weights.filter((_, need) => needs[need]!.tasks.length === 0)]),
    places,
    stopSeconds: tasks.map(({ seconds }) => seconds),
    stretches: cargoes[0]!.stretches,
    cargoes,
    earlierShifts: earlierShiftsOf(problem, shifts),
    hasTreks: hasTreks(problem),
    hasHours: tasks.some(({ hours }) => hours),
    hasLoads,
    canRunShort: stores.some(
      (stock, store) =>
        stock < sum(changes[Math.floor(store / bases.length)]!, ({ wanted }) => wanted),
    ),
    hasBarredLegs,
    hasDoses,
    callsHelp: problem.baseCalls && (hasLoads || hasDoses || hasBarredLegs),
  };
}

export function storeOf({ bases }: Fleet, cargo: number, base: number): number {
  return cargo * bases.length + (bases.length > 1 ? bases.indexOf(base) : 0);
}

export function shiftFor(shifts: Shift[], { team, day }: DayOrder): Shift | undefined {
  return shifts.find((shift) => shift.team === team && shift.day === day);
}

function areAlike(a: Shift, b: Shift): boolean {
  const keys = [
    'daySeconds',
    'restAfter',
    'clock',
    'start',
    'end',
    'walk',
    'drive',
    'pinned',
  ] as const;
  return (
    keys.every((key) => a[key] === b[key]) &&
    a.isOpen.every((isOpen, task) => isOpen === b.isOpen[task])
  );
}

function possibleNeeds(problem: WeekProblem, reach: Reach[]): Needs {
  const hopeless = new Set(hopelessTasks(problem, reach).map(({ task }) => task));
  const onPinnedDays = new Set(problem.pinnedDays?.flatMap(tasksOf));
  const all = needsOf(problem);
  for (const need of all.needs) {
    const held = need.tasks.filter((task) => onPinnedDays.has(task));
    const pinned = need.tasks.filter((task) => problem.tasks[task]!.pin);
    const choices = (pinned.length > 0 ? pinned : need.tasks).filter((task) => !hopeless.has(task));
    need.tasks = held.length > 0 ? held : choices;
  }
  return all;
}

function legsOf(
  placeCount: number,
  time: (from: number, to: number) => number,
  longest = Infinity,
): Legs {
  const seconds = new Float64Array(placeCount ** 2);
  const barred = new Uint8Array(placeCount ** 2);
  let [total, count, most] = [0, 0, 0];
  for (let leg = 0; leg < seconds.length; leg++) {
    const taken = (seconds[leg] = time(Math.floor(leg / placeCount), leg % placeCount));
    barred[leg] = Number(taken === Infinity || taken > longest);
    if (taken === Infinity) continue;
    total += taken;
    most = Math.max(most, taken);
    count++;
  }
  for (let leg = 0; leg < seconds.length; leg++) {
    if (seconds[leg] === Infinity) seconds[leg] = Math.round(total / count);
  }
  return {
    seconds: most < 2 ** 31 ? new Int32Array(seconds) : seconds,
    barred,
    doses: new Float64Array(),
  };
}

function walksOf(problem: WeekProblem, team: WeekTeam): Legs {
  const { placeCount, maxLegSeconds, exposure } = problem;
  const doses = new Float64Array(exposure ? placeCount ** 2 : 0).map((_, leg) =>
    walkDose(problem, team, Math.floor(leg / placeCount), leg % placeCount),
  );
  return {
    ...legsOf(placeCount, (from, to) => walkTime(problem, team, from, to), maxLegSeconds),
    doses,
  };
}

function shiftsOf(problem: WeekProblem, reach: Reach[], known: Map<string, Legs>): Shift[] {
  const { placeCount, teams, tasks, pinnedDays = [], otherDays = [] } = problem;
  const shifts: Shift[] = [];
  const ranks = teams.map(() => 0);
  for (let day = 0; day < dayCountOf(problem); day++) {
    const today = travelOn(problem, day);
    const legs = (way: string, make: () => Legs): Legs => {
      const key = [way, otherDays.findIndex(({ days }) => days.includes(day))].join();
      if (!known.has(key)) known.set(key, make());
      return known.get(key)!;
    };
    for (const [team, crew] of teams.entries()) {
      const rules = shiftOf(problem, team, day);
      const pinned = orderOn(pinnedDays, rules);
      if (rules.daySeconds === 0 && !pinned) continue;
      const [bed, entries] = [pinned?.bed ?? rules.home, entriesOf(pinned?.visits ?? [])];
      const rank = ranks[team]!++;
      const isClosed = pinned !== undefined || crew.isLeaving;
      const drive = (from: number, to: number): number => driveTime(today, crew, from, to);
      shifts.push({
        ...rules,
        index: shifts.length,
        rank,
        packs: sparesOf(problem).map((_, cargo) => packOf(problem, crew, day, cargo)),
        morning: rank === 0 ? firstNight(problem, crew) : nightAtBase(rules.home),
        given: entries.some(isTask) || bed !== rules.home ? entries : [],
        bed,
        walk: legs(`pace ${crew.pace ?? 1}`, () => walksOf(today, crew)),
        drive: rules.drives
          ? legs(`roads ${crew.vehicle!.roads ?? 0}`, () => legsOf(placeCount, drive))
          : undefined,
        parkingOf: networkOf(problem, crew)?.parkingOf,
        pinned,
        isOpen: Uint8Array.from(tasks, (task) =>
          Number(
            !isClosed &&
              isOpenTo(task, team, day) &&
              !isPlaceClosed(crew, day, task.place) &&
              hasTimeFor(rules, task, reach[team]!),
          ),
        ),
      });
    }
  }
  return shifts;
}

function earlierShiftsOf({ tasks, earlier }: WeekProblem, shifts: Shift[]): Int32Array {
  const earlierShifts = new Int32Array(tasks.length).fill(-1);
  for (const order of earlier?.days ?? []) {
    const shift = shiftFor(shifts, order)?.index ?? shifts.length;
    for (const task of tasksOf(order)) earlierShifts[task] = shift;
  }
  return earlierShifts;
}
