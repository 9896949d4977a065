import { z } from 'zod';
import {
  LIMITS,
  LONGEST_INTERVAL_DAYS,
  MOST_DAYS,
  MOST_OWN_KINDS,
  MOST_TEAMS,
} from '../project/limits.ts';
import { siteIdSchema } from '../project/site.ts';
import { addDays, type IsoDate, isoDateSchema } from '../time/calendar.ts';
import { SURE_PERCENTS } from '../tracks/ranges.ts';
import { type Aim, AIMS } from './aim.ts';
import { TASK_KINDS, TASK_TRAITS, type TaskKind } from './task-kinds.ts';
import { cameraCountSchema, type Team, teamSchema } from './team.ts';

export const taskKindSchema = z.enum(TASK_KINDS);

export const PRIORITIES = ['low', 'normal', 'high'] as const;
export const MOST_CAMERAS_AT_SITE = 9;

export const taskIdSchema = z.uuid();

const nameSchema = z.string().trim().min(1).max(LIMITS.nameLength);
const minutesSchema = z.number().min(0).max(1_440);
const clockSchema = z.iso.time({ precision: -1 });

export const taskSchema = z.object({
  /** Given when the task is first saved. It lasts through every plan, sheet and later round. */
  id: taskIdSchema.optional(),
  siteId: siteIdSchema,
  kind: taskKindSchema,
  /** The name of one of the round's `devices`, if the task concerns those and not cameras. */
  device: nameSchema.optional(),
  /** The name of one of the round's `ownKinds`. Such a task moves nothing, so its `kind` is `check`. */
  ownKind: nameSchema.optional(),
  cameras: z.int().min(1).max(MOST_CAMERAS_AT_SITE).default(1),
  /** The numbers of the cameras that were dealt with earlier. `cameras` counts only the others. */
  doneUnits: z.array(z.int().positive()).max(MOST_CAMERAS_AT_SITE).optional(),
  /** Decides which tasks are done when not all of them fit. */
  priority: z.enum(PRIORITIES).default('normal'),
  /** The first and last dates on which the task may be done. They need the round's `start`. */
  earliest: isoDateSchema.nullable().default(null),
  latest: isoDateSchema.nullable().default(null),
  /** Sites whose tasks must be done earlier. */
  after: z.array(siteIdSchema).max(LIMITS.roundStops).default([]),
  /** Tasks that share a group are alternative spots, of which one is visited. Empty for none. */
  group: z.string().trim().max(LIMITS.nameLength).default(''),
});
export type Task = z.infer<typeof taskSchema>;

/** What tells one task of a round from the others, those at the same site included. */
export type TaskIdentity = Pick<Task, 'siteId' | 'kind' | 'device' | 'ownKind'>;

export function taskKey({ siteId, kind, device = '', ownKind = '' }: TaskIdentity): string {
  return JSON.stringify([siteId, kind, device, ownKind]);
}

/** Equal for the tasks at a site that concern the same thing: its cameras, a device, or one own kind. */
export const subjectKey = (task: TaskIdentity): string => taskKey({ ...task, kind: 'check' });

/** A task's `taskKey`, as an order or a pin gives it. */
export const taskKeySchema = z
  .string()
  .regex(/^\[\d+,.*\]$/s)
  .max(13 * LIMITS.nameLength);

/**
 * Gives what a task of `before` is in `after`. The one task of a site is still that task
 * when its kind has changed.
 */
export function taskFollower(
  before: readonly TaskIdentity[],
  after: readonly TaskIdentity[],
): (task: TaskIdentity) => TaskIdentity {
  const [were, are] = [before, after].map((tasks) => Map.groupBy(tasks, ({ siteId }) => siteId));
  return (task) => {
    const now = are!.get(task.siteId);
    return were!.get(task.siteId)?.length === 1 && now?.length === 1 ? now[0]! : task;
  };
}

export function isCameraTask({ device, ownKind }: Pick<Task, 'device' | 'ownKind'>): boolean {
  return device === undefined && ownKind === undefined;
}

/** A base with its own teams and stock, besides the round's first. */
const stationSchema = z.object({
  siteId: siteIdSchema,
  /** Null stands for the working cameras that the record has there. */
  spares: cameraCountSchema.nullable().default(null),
  /** By the name of the device. One that is left out follows the record too. */
  deviceSpares: z.record(nameSchema, cameraCountSchema).optional(),
});
export type Station = z.infer<typeof stationSchema>;

/** Sound recorders and the like. They have their own stock, and their own room in the pack. */
const deviceSchema = z.object({
  name: nameSchema,
  carry: cameraCountSchema.min(1).default(4),
  /** At the base. Null follows the record. */
  spares: cameraCountSchema.nullable().default(null),
});
export type Device = z.infer<typeof deviceSchema>;

/** Work of the user's own, such as renewing bait. It never splits a deployment. */
const ownKindSchema = z.object({
  name: nameSchema,
  minutes: minutesSchema.default(10),
  /** It falls due this often at each site with a camera. Null if it is only ever set by hand. */
  everyDays: z.int().min(1).max(LONGEST_INTERVAL_DAYS).nullable().default(null),
});
export type OwnKind = z.infer<typeof ownKindSchema>;

const siteTimesSchema = z.object({
  siteId: siteIdSchema,
  /** For each task there, in place of the minutes of its kind. */
  minutes: minutesSchema.nullable().default(null),
  /** As `HH:MM`. The work begins and ends between them. */
  opens: clockSchema.nullable().default(null),
  closes: clockSchema.nullable().default(null),
});
export type SiteTimes = z.infer<typeof siteTimesSchema>;

/**
 * Everything about a round but its base and tasks. A field that is optional stays out of a round
 * that does not use it, and so out of the digest that says whether its plan is out of date.
 */
export const roundSettingsSchema = z.object({
  carry: cameraCountSchema.min(1).default(4),
  /** Null stands for the working cameras that the camera list has at the base. */
  spares: cameraCountSchema.nullable().default(null),
  teams: z
    .array(teamSchema)
    .min(1)
    .max(MOST_TEAMS)
    .default(() => [teamSchema.parse({})]),
  days: z.int().min(1).max(MOST_DAYS).default(1),
  /** Null makes the round one trip, however long it takes. */
  dayHours: z.number().positive().max(24).nullable().default(null),
  /** The date of day 1. With it, daylight limits each day. */
  start: isoDateSchema.nullable().default(null),
  /** When teams leave, as `HH:MM`. Null is 08:00, or earlier where the hours need the daylight. */
  departure: clockSchema.nullable().default(null),
  /** How long before sunset every team is back. */
  daylightMarginMinutes: minutesSchema.default(30),
  /** Days are kept so short that this many in 100 really end before sunset. It needs `start` and `dayHours`. */
  sureness: z.literal(SURE_PERCENTS).optional(),
  taskMinutes: z
    .object({
      collect: minutesSchema.default(TASK_TRAITS.collect.minutes),
      place: minutesSchema.default(TASK_TRAITS.place.minutes),
      check: minutesSchema.default(TASK_TRAITS.check.minutes),
      replace: minutesSchema.default(TASK_TRAITS.replace.minutes),
    })
    .prefault({}),
  /** Taken once in a day with more than four hours of work. */
  restMinutes: minutesSchema.optional(),
  siteTimes: z.array(siteTimesSchema).max(LIMITS.sites).optional(),
  stations: z.array(stationSchema).max(MOST_TEAMS).optional(),
  /** Sites where a team may sleep. They have no stock. */
  hutIds: z.array(siteIdSchema).max(LIMITS.roundStops).optional(),
  /** The most nights in a row at no station. */
  nightsAway: z.int().min(0).max(MOST_DAYS).optional(),
  /** A team may sleep at any site of the round. */
  tents: z.boolean().optional(),
  devices: z.array(deviceSchema).max(MOST_OWN_KINDS).optional(),
  ownKinds: z.array(ownKindSchema).max(MOST_OWN_KINDS).optional(),
  longestLegMinutes: z.number().positive().max(100_000).nullable().default(null),
  /** A collected camera goes through the base before it is placed again. */
  cleanAtBase: z.boolean().default(false),
  /** Spares the most exposed team, in place of the busiest. It needs a hazard layer. */
  leastExposure: z.boolean().default(false),
  /** What was asked for. `aimOf` gives the one that applies. */
  aim: z.enum(AIMS).default('fair'),
  searchSeconds: z.number().min(0).max(86_400).default(10),
});
export type RoundSettings = z.infer<typeof roundSettingsSchema>;

export const roundSchema = roundSettingsSchema.extend({
  baseId: siteIdSchema.nullable().default(null),
  tasks: z
    .array(taskSchema)
    .max(LIMITS.roundStops)
    .refine(
      (tasks) => new Set(tasks.map(taskKey)).size === tasks.length,
      'a site has the same task twice',
    )
    .default([]),
  /** The sites that "Where should we camp?" compares. */
  campIds: z.array(siteIdSchema).max(LIMITS.roundStops).default([]),
});
export type Round = z.infer<typeof roundSchema>;

/** A round in which whatever has a default may be left out. */
export type RoundInput = z.input<typeof roundSchema>;

/** A round with no length of day is one trip, whatever its `days` say. */
export function dayCount({ dayHours, days }: RoundSettings): number {
  return dayHours === null ? 1 : days;
}

export function datesOf(round: RoundSettings): (IsoDate | null)[] {
  const { start } = round;
  return Array.from({ length: dayCount(round) }, (_, day) => start && addDays(start, day));
}

/** `day` is counted from 1. Nobody is off in a round with no length of day. */
export function isDayOff({ dayHours, start }: RoundSettings, team: Team, day: number): boolean {
  const isDateOff = start !== null && team.datesOff?.includes(addDays(start, day - 1));
  return dayHours !== null && (isDateOff || team.daysOff.includes(day));
}

/**
 * The aims that give this round different plans. One team has nothing to share. With no length of
 * day one team could do it all, so `balanced` would leave idle the teams that were added to help.
 */
export function aimsFor({ teams, dayHours }: RoundSettings): readonly Aim[] {
  if (teams.length === 1) return ['fair'];
  return dayHours === null ? ['fair', 'least-walking'] : AIMS;
}

export function aimOf(round: RoundSettings): Aim {
  return aimsFor(round).includes(round.aim) ? round.aim : 'fair';
}

/** The ways of travel that the teams use, each once. A problem has its networks in this order. */
export function travelWaysOf({ teams }: RoundSettings): string[] {
  const ways = teams.flatMap(({ vehicleCameras, travelBy = 'vehicle' }) =>
    vehicleCameras === null ? [] : travelBy,
  );
  return [...new Set(ways)];
}

export function newTask(siteId: number, kind: TaskKind): Task {
  return taskSchema.parse({ siteId, kind });
}

/** The numbers of the cameras that a task still concerns. A sheet has a line for each. */
export function openUnits({
  cameras,
  doneUnits = [],
}: Pick<Task, 'cameras' | 'doneUnits'>): number[] {
  return Array.from({ length: cameras + doneUnits.length }, (_, index) => index + 1)
    .filter((unit) => !doneUnits.includes(unit))
    .slice(0, cameras);
}
