import { orderOn, tasksOf, visitsOf } from '../solver/model/orders.ts';
import { NO_LEG } from '../solver/model/problem.ts';
import type { DayOrder, WeekProblem, WeekTask, WeekTeam } from '../solver/model/week.ts';
import type { Pose } from '../terrain/flying/dubins.ts';
import type { PoseChoices } from './choices.ts';
import {
  BASE_POSE,
  type Pass,
  type PatrolField,
  type PatrolProblem,
  sitesOf,
  type Sortie,
} from './model.ts';

/** The solver's whole "seconds" are tenths of a metre here. */
export const COST_PER_METRE = 10;

/** Rounded up, so that a flight which fits the battery there does so in the air. */
export const costOf = (metres: number): number => Math.ceil(COST_PER_METRE * metres - 1e-6);
export const limitOf = ({ rangeMetres }: PatrolProblem): number =>
  Math.floor(COST_PER_METRE * rangeMetres);

/** Flights whose sites stay with them, and whether those also stay in their order. */
export interface KeptFlights {
  sorties: Sortie[];
  inOrder: boolean;
}

export interface FlightRules {
  /**
   * With `turns`, an aircraft is a team and its flights are days, so the solver makes those few.
   * With `longest`, each flight is a team of its own, so it makes the longest least.
   */
  aim: 'turns' | 'longest';
  kept?: KeptFlights | undefined;
}

export interface PosedFlights {
  week: WeekProblem;
  /** The flights as they stand, as far as their poses are among the choices. */
  orders: DayOrder[];
  /** For each flight. */
  callsIn(days: DayOrder[]): Pass[][];
}

/** A patrol as a week in which each pose is a task, and the poses of a site are a group. */
export function poseFlights(
  field: PatrolField,
  sorties: Sortie[],
  choices: PoseChoices,
  { aim, kept }: FlightRules,
  legCost = (from: Pose, to: Pose): number => costOf(field.airspace.metres(from, to)),
): PosedFlights {
  const calls = [...choices].flatMap(([site, poses]) => poses.map((pose) => ({ site, pose })));
  const groups = Map.groupBy(calls.keys(), (task) => calls[task]!.site);
  const airborne = sorties.flatMap((sortie) => sortie.airborne ?? []);
  const places = [BASE_POSE, ...[...calls, ...airborne].map(({ pose }) => pose)];
  const walkSeconds = new Int32Array(places.length ** 2).fill(NO_LEG);
  places.forEach((start, from) => {
    const flown = costOf(airborne[from - calls.length - 1]?.flownMetres ?? 0);
    for (let to = 0; to <= calls.length; to++) {
      const cost = from === to ? 0 : flown + legCost(start, places[to]!);
      if (cost < Infinity) walkSeconds[from * places.length + to] = cost;
    }
  });

  const shiftOf = ({ aircraft, turn }: Sortie): Pick<DayOrder, 'team' | 'day'> => {
    if (aim === 'turns') return { team: aircraft, day: turn };
    const team = sorties.findIndex((each) => each.aircraft === aircraft && each.turn === turn);
    return { team, day: 0 };
  };
  // A lone flight that does it all can only get shorter, and without a limit it is a single route.
  const [first] = sorties;
  const isAlone = sorties.length === 1;
  const fits = sitesOf(first!).length === choices.size && first!.metres <= field.rangeMetres;
  const limit = isAlone && fits && !first!.airborne ? Infinity : limitOf(field);
  const teams = Array.from(
    { length: aim === 'turns' ? field.aircraft : sorties.length },
    (): WeekTeam => ({ carry: 1, daySeconds: [] }),
  );
  for (const sortie of sorties) {
    const { team, day } = shiftOf(sortie);
    const crew = teams[team]!;
    while (crew.daySeconds.length < day) crew.daySeconds.push(0);
    crew.daySeconds[day] = limit;
    if (sortie.airborne)
      crew.start = { place: 1 + calls.length + airborne.indexOf(sortie.airborne), cameras: 0 };
  }

  const held = (kept?.sorties ?? []).map((sortie) => ({
    pin: shiftOf(sortie),
    sites: sitesOf(sortie).filter((site) => groups.has(site)),
  }));
  const pins = new Map(held.flatMap(({ pin, sites }) => sites.map((site) => [site, pin])));
  const week: WeekProblem = {
    placeCount: places.length,
    base: 0,
    walkSeconds,
    tasks: calls.map(({ site }, task): WeekTask => {
      const pin = limit === Infinity && isAlone ? undefined : pins.get(site);
      return { place: task + 1, kind: 'check', seconds: 0, ...(pin && { pin }) };
    }),
    oneOf: [...groups.values()].filter((group) => group.length > 1),
    before: (kept?.inOrder ? held : []).flatMap(({ sites }) => {
      const tasks = sites.map((site) => groups.get(site)![0]!);
      return tasks.slice(1).map((task, at): [number, number] => [tasks[at]!, task]);
    }),
    teams,
    spares: 0,
    baseCalls: false,
  };
  const taskOf = ({ site = -1, pose }: Pass): number | never[] =>
    groups.get(site)?.find((task) => calls[task]!.pose === pose) ?? [];
  return {
    week,
    orders: sorties.map((sortie) => ({
      ...shiftOf(sortie),
      visits: visitsOf(sortie.passes.flatMap(taskOf)),
    })),
    callsIn: (days) =>
      sorties.map((sortie) => tasksOf(orderOn(days, shiftOf(sortie))).map((task) => calls[task]!)),
  };
}
