import { z } from 'zod';
import { LIMITS } from '../project/limits.ts';
import { siteIdSchema } from '../project/site.ts';
import { cautionSchema } from '../terrain/cautions.ts';
import { lonLatSchema } from '../terrain/geo.ts';
import { WALKING_MODELS } from '../terrain/walking.ts';
import { isoDateSchema } from '../time/calendar.ts';
import { timeRangeSchema } from '../tracks/ranges.ts';
import { AIMS } from './aim.ts';
import { UNDONE_REASONS, VIOLATION_CAUSES } from './plan-faults.ts';
import type { PlanName } from './plan-name.ts';
import { restartSchema } from './restart.ts';
import {
  dayCount,
  newTask,
  roundSchema,
  type RoundSettings,
  type Task,
  type TaskIdentity,
  taskKey,
  taskKeySchema,
  taskKindSchema,
  taskSchema,
} from './round.ts';
import { TASK_KINDS, type TaskKind } from './task-kinds.ts';

export const planIdSchema = z.int().positive();
export const visitIdSchema = z.int();

/** A place as it was when the plan was made. */
const placeSchema = lonLatSchema.extend({
  /** Null for a parking place, which takes the name of the site that it serves. */
  siteId: siteIdSchema.nullable(),
  site: z.string(),
  heightMetres: z.number().nullable(),
  notes: z.string(),
});
export type PlanPlace = z.infer<typeof placeSchema>;

const legPartSchema = z.object({
  mode: z.enum(['walk', 'drive']),
  /** Of a driven leg that is not by road vehicle: the way of travel, and its name if the user gave one. */
  travelBy: z.object({ id: z.string(), name: z.string() }).optional(),
  seconds: z.int(),
  metres: z.number(),
  climbMetres: z.number(),
  descentMetres: z.number(),
  /** Longitude, latitude and height in metres, from one stop to the next. Empty with no way. */
  path: z.array(z.tuple([z.number(), z.number(), z.number()])),
});

const legSchema = legPartSchema.extend({
  /** A drive from or to a base off the road, as the walk and the drive that make it up. */
  parts: z.array(legPartSchema).optional(),
  /** Its fords, hard stretches and the like, in the order in which they come. */
  cautions: z.array(cautionSchema).optional(),
  /** Of its time. A ride counts as on a path. */
  offPathShare: z.number().optional(),
  range: timeRangeSchema.optional(),
});
export type PlanLeg = z.infer<typeof legSchema>;

/** As in the round's task. */
const subjectShape = taskSchema.pick({ device: true, ownKind: true }).shape;

const stopSchema = placeSchema.extend({
  /** At `park` the team leaves its vehicle or comes back to it. `start` begins a day afield. */
  task: z.enum(['base', 'start', 'park', 'hut', 'tent', 'dropOff', 'pickUp', ...TASK_KINDS]),
  ...subjectShape,
  /** Counts a day's tasks from 1, as the map and the sheets show them. Null for other stops. */
  number: z.int().nullable(),
  /** How many cameras, or devices, the task concerns. */
  cameras: z.int(),
  /** Cameras in the pack on leaving. */
  load: z.int(),
  /** Those of `load` that cannot be placed: broken, or waiting to be cleaned. */
  unusable: z.int(),
  /** Cameras in the vehicle on leaving. */
  vehicleLoad: z.int(),
  /** By name, the devices that the team has with it on leaving. */
  deviceLoads: z.record(z.string(), z.int()).optional(),
  /** The leg that leads here. Null at the start of the day. */
  leg: legSchema.nullable(),
  /** Since the start of the day. */
  arrivalSeconds: z.int(),
  /** All the time here: any wait for the site's hours, then the work, then any rest. */
  stopSeconds: z.int(),
  waitSeconds: z.int().optional(),
  /** At a day's first stop, the rest is taken on the way to the next, and `stopSeconds` is 0. */
  restSeconds: z.int().optional(),
  /**
   * The latest clock time for leaving straight to the day's last stop and being there by
   * `backByClock`. Null wherever the plan itself is later, and all through a day that ends in the dark.
   */
  turnBackClock: z.int().nullable(),
});
export type PlanStop = z.infer<typeof stopSchema>;

/** One team's day. A clock time is in seconds after local midnight. */
const daySchema = z.object({
  /** Both are counted from 1. */
  team: z.int(),
  day: z.int(),
  date: isoDateSchema.nullable(),
  startClock: z.int(),
  /** Null without a date, or where the sun does not set. */
  sunsetClock: z.int().nullable(),
  /** Sunset less the margin. */
  backByClock: z.int().nullable(),
  /** How long after sunset the day ends, if it does. */
  darkSeconds: z.int().optional(),
  /** The longest that the day may be, by its hours and its daylight. */
  limitSeconds: z.int().nullable(),
  /** Travel and the time at stops. */
  seconds: z.int(),
  /** Of `seconds`. Plans of earlier releases have none. */
  range: timeRangeSchema.optional(),
  travelSeconds: z.int(),
  /** The hazard rate times hours. Null without a hazard layer. */
  dose: z.number().nullable(),
  /** The first is where the team sets off. The last is a base, a hut, a tent or a pick-up. */
  stops: z.array(stopSchema),
});
export type PlanDay = z.infer<typeof daySchema>;
export type TeamDay = Pick<PlanDay, 'team' | 'day'>;

const undoneSchema = placeSchema.extend({
  siteId: siteIdSchema,
  task: taskKindSchema,
  ...subjectShape,
  reason: z.enum(UNDONE_REASONS),
  /** The fewest nights away, or days, that could reach it. */
  needed: z.int().optional(),
  /** The last closed date, if its site is closed on days on which it was due. */
  closedUntil: isoDateSchema.optional(),
  /** The team and day to which it is pinned. The pin holds for as long as the task waits. */
  pin: daySchema.pick({ team: true, day: true }).optional(),
});
export type UndoneTask = z.infer<typeof undoneSchema>;

const violationSchema = z.object({
  cause: z.enum(VIOLATION_CAUSES),
  team: z.int(),
  day: z.int(),
  /** An index into that day's stops. */
  stop: z.int(),
  /** By how much the rule is broken, in seconds, cameras or days, as suits the cause. */
  amount: z.number(),
  /** The name of the other site that the rule concerns, if there is one. */
  other: z.string(),
  /** Set if a rule about loads concerns this device and not cameras. */
  device: subjectShape.device,
  /** The last closed date, if the rule is that of closed dates. */
  closedUntil: isoDateSchema.optional(),
});
export type PlanViolation = z.infer<typeof violationSchema>;

const troubleSchema = z.object({
  site: z.string(),
  cause: z.enum(['offTerrain', 'noHeight', 'barrier', 'steep', 'closed']),
  offsetMetres: z.number().optional(),
});

/** What planning again leaves as it is. */
export const pinsSchema = z.object({
  /** The tasks at these sites keep their team and day. */
  siteIds: z.array(siteIdSchema).default([]),
  /** So do these, which share their site with others. */
  taskKeys: z.array(taskKeySchema).optional(),
  /** These days keep their stops, their order and their bed. */
  days: z.array(z.object({ team: z.int(), day: z.int() })).default([]),
});
export type Pins = z.infer<typeof pinsSchema>;

const teamDaySchema = daySchema.pick({ team: true, day: true });

/** The part of a team's day that lay behind a repair, as it had been planned. */
const pastDaySchema = daySchema.pick({ team: true, day: true, date: true }).extend({
  tasks: z.array(
    z.object({
      siteId: siteIdSchema,
      site: z.string(),
      task: taskKindSchema,
      ...subjectShape,
      number: z.int(),
      /** What had been recorded of it, and how many of those visits were not skips. */
      visitIds: z.array(visitIdSchema),
      camerasDone: z.int(),
    }),
  ),
});
export type PastDay = z.infer<typeof pastDaySchema>;

const repairSchema = restartSchema.extend({
  /** The plan that was repaired. */
  planId: planIdSchema,
  /** For each team in the field, where its sheet had it park. */
  vehicles: z.array(lonLatSchema.nullable()),
  past: z.array(pastDaySchema),
  /** The days that need a new sheet, and those whose sheet is void. Every other sheet holds. */
  reprint: z.array(teamDaySchema),
  withdrawn: z.array(teamDaySchema),
});
export type Repair = z.infer<typeof repairSchema>;

/** What the best plan that was found for an aim takes. */
const aimCostSchema = z.object({
  aim: z.enum(AIMS),
  travelSeconds: z.int(),
  /** Travel and stops of the team that has most. */
  busiestSeconds: z.int(),
});
export type AimCost = z.infer<typeof aimCostSchema>;

export const planSchema = z.object({
  /** `optimal` only with a proof. */
  status: z.enum(['optimal', 'feasible']),
  byHand: z.boolean().default(false),
  /** Whether pins bound the search. Nothing is then proven of the round without them. */
  aroundPins: z.boolean().optional(),
  /** Why it was taken, if it is not the best that a search found. */
  chosenAs: z.enum(['patch', 'leastChange', 'alternative']).optional(),
  travelSeconds: z.int(),
  /** The best plan travels at least this long. */
  lowerBoundSeconds: z.int(),
  /** The travel of going to the nearest possible stop each time, where that does as much. */
  nearestFirstSeconds: z.int().nullable(),
  /** For each aim that the round could have, if the search that made this plan weighed them all. */
  aimCosts: z.array(aimCostSchema).default([]),
  seed: z.int(),
  steps: z.int(),
  /** The round that was planned, with its spares filled in. */
  round: roundSchema,
  /** Where the command line set the project's walking settings aside. */
  walk: z
    .object({ model: z.enum(WALKING_MODELS).optional(), maxSlope: z.number().optional() })
    .default({}),
  /** Set if a learned model timed it, with the count from which each team's load was expected. */
  learned: z.object({ camerasMoved: z.int() }).optional(),
  /** A digest of the round, its places and the terrain: the plan is out of date once it differs. */
  basis: z.string(),
  base: placeSchema,
  /** By day and then by team. A team that stays in has no entry. */
  days: z.array(daySchema),
  undone: z.array(undoneSchema),
  /** Rules broken by an edit, a pinned day, or a team that cannot get home in time. */
  violations: z.array(violationSchema).default([]),
  /** Sites that cannot be walked to like any other. */
  troubles: z.array(troubleSchema).default([]),
  /** Chains of sites that are quick to visit in a row. */
  clusters: z.array(z.array(siteIdSchema)).default([]),
  /** The plan from which it comes by edits and repairs. Such editions share what is recorded. */
  firstEdition: planIdSchema.optional(),
  /** Its spares leave out the visits entered from this instant on; if absent, since it was made. */
  recordsSince: z.iso.datetime().optional(),
  /** Set if the plan begins in mid-week. Its `round` and `days` then hold only what was left. */
  repair: repairSchema.optional(),
});

/** A round put in order. It stands alone, so it can be printed and recorded after sites change. */
export type PlanContent = z.infer<typeof planSchema>;

/** A saved plan never changes: an edit saves another, so a number on paper means one thing. */
export interface Plan extends PlanContent, PlanName {
  /** An ISO 8601 instant. */
  madeAt: string;
}

export type PlanSummary = Pick<Plan, keyof PlanName | 'madeAt' | 'byHand' | 'travelSeconds'> & {
  start: string | null;
  taskCount: number;
};

export type TaskStop = PlanStop & { task: TaskKind; siteId: number; number: number };

export function isTaskStop(stop: PlanStop): stop is TaskStop {
  return stop.number !== null;
}

/** A lift runs from a team's station or to it, so the stock is at hand there too. */
export const isAtStock = ({ task }: PlanStop): boolean =>
  task === 'base' || task === 'dropOff' || task === 'pickUp';

export const isFieldBed = ({ task }: PlanStop): boolean => task === 'hut' || task === 'tent';

export function taskStops(plan: Pick<PlanContent, 'days'>): TaskStop[] {
  return plan.days.flatMap((day) => day.stops.filter(isTaskStop));
}

/** What names a task in a plan: its stop, or its entry among the undone. */
export type TaskInPlan = Pick<UndoneTask, 'siteId' | 'task' | 'device' | 'ownKind'>;

export function identityOf({ siteId, task: kind, device, ownKind }: TaskInPlan): TaskIdentity {
  return { siteId, kind, device, ownKind };
}

export const keyOf = (planned: TaskInPlan): string => taskKey(identityOf(planned));

/** The stop at which a day ends, unless the team is fetched from there to its own station. */
export function bedOf({ stops }: PlanDay): PlanStop | undefined {
  const last = stops.at(-1);
  return last?.task === 'pickUp' ? undefined : last;
}

/** A plan that another program hands in may have a stop that its round lacks. */
export function taskOf({ round }: PlanContent, stop: TaskStop): Task {
  const { siteId, task: kind, cameras, device, ownKind } = stop;
  const own = {
    ...newTask(siteId, kind),
    cameras,
    ...(device && { device }),
    ...(ownKind && { ownKind }),
  };
  return round.tasks.find((each) => taskKey(each) === taskKey(own)) ?? own;
}

export const firstEditionOf = ({ firstEdition, id }: Plan): number => firstEdition ?? id;

/** What an edit of a plan takes over from it. */
export function editionOf(plan: Plan): Pick<PlanContent, 'firstEdition' | 'recordsSince'> {
  return { firstEdition: firstEditionOf(plan), recordsSince: plan.recordsSince ?? plan.madeAt };
}

/** Each is either walked or driven all the way. */
export function legsOf(day: PlanDay): PlanLeg[] {
  return day.stops.flatMap(({ leg }) => leg?.parts ?? leg ?? []);
}

/** As much of a leg's path as is walked. */
export function walkedPath(leg: PlanLeg | null): PlanLeg['path'] {
  return (leg?.parts ?? [leg]).find((part) => part?.mode === 'walk')?.path ?? [];
}

/** A day's order, as the week board edits it. */
export const siteOrderSchema = z.object({
  team: z.int().positive(),
  day: z.int().positive(),
  /** Tasks by their keys, and calls at the base. A site's id stands for all the tasks there. */
  visits: z
    .array(z.union([siteIdSchema, z.literal('base'), taskKeySchema]))
    .max(2 * LIMITS.roundStops),
  /** The site of the night. Null is the team's own station; an edit without it keeps the bed. */
  bedId: siteIdSchema.nullable().optional(),
});
export type SiteOrder = z.infer<typeof siteOrderSchema>;

export function siteOrderOf(planned: PlanDay): SiteOrder & { visits: string[] } {
  const { team, day, stops } = planned;
  const visits = stops.slice(1, -1).flatMap((stop) => {
    if (isTaskStop(stop)) return [keyOf(stop)];
    return stop.task === 'base' ? ['base'] : [];
  });
  return { team, day, visits, bedId: bedOf(planned)?.siteId ?? null };
}

export function withDays(orders: readonly SiteOrder[], changed: readonly SiteOrder[]): SiteOrder[] {
  return [...orders.filter((order) => !changed.some((day) => isSameDay(day, order))), ...changed];
}

/**
 * Where a team sleeps after a day: a free one leaves it where it was, or where a repair found it.
 * Null is its own station.
 */
export function bedIdAfter(
  orders: readonly SiteOrder[],
  { team, day }: TeamDay,
  repair?: Repair | null,
): number | null {
  const past = orders.filter((order) => order.team === team && order.day <= day);
  return (past.sort((a, b) => a.day - b.day).at(-1) ?? repair?.teams[team - 1])?.bedId ?? null;
}

export function hasTeamDay(round: RoundSettings, { team, day }: TeamDay): boolean {
  return team >= 1 && team <= round.teams.length && day >= 1 && day <= dayCount(round);
}

export function isSameDay(a: TeamDay, b: TeamDay): boolean {
  return a.team === b.team && a.day === b.day;
}
