import { z } from 'zod';
import { siteOrderSchema } from '../planning/plan.ts';
import { closureSchema } from '../planning/closures.ts';
import { taskKindSchema, taskSchema } from '../planning/round.ts';
import { LIMITS, LONGEST_INTERVAL_DAYS, MOST_CAMERAS, MOST_NIGHTS } from '../project/limits.ts';
import { siteIdSchema } from '../project/site.ts';
import { addDays, daysBetween, type IsoDate, isoDateSchema } from '../time/calendar.ts';

const nightsSchema = z.int().min(1).max(MOST_NIGHTS);

/** How one site differs from the rest. */
export const siteRuleSchema = z.object({
  siteId: siteIdSchema,
  /** A `permanent` site always keeps a camera. */
  role: z.enum(['rotating', 'permanent', 'leftOut']).default('rotating'),
  /** Null stands for the season's. */
  nights: nightsSchema.nullable().default(null),
});
export type SiteRule = z.infer<typeof siteRuleSchema>;

/** The base, teams and days of a season are those of the round. */
export const seasonSettingsSchema = z.object({
  cameras: z.int().min(0).max(MOST_CAMERAS).default(10),
  nights: nightsSchema.default(28),
  /** Null stands for the day on which the season is planned. */
  start: isoDateSchema.nullable().default(null),
  everyDays: z.int().min(1).max(LONGEST_INTERVAL_DAYS).default(7),
  /** The date by which it should end. */
  until: isoDateSchema.nullable().default(null),
  /** The longest time between visits to a standing camera. */
  batteryDays: nightsSchema.nullable().default(null),
  spread: z.boolean().default(false),
  siteRules: z.array(siteRuleSchema).max(LIMITS.sites).default([]),
  closures: z.array(closureSchema).max(LIMITS.sites).default([]),
  searchSeconds: z.number().min(0).max(86_400).default(10),
});
export type SeasonSettings = z.infer<typeof seasonSettingsSchema>;

const scheduledTaskSchema = z.object({
  siteId: siteIdSchema,
  task: taskKindSchema,
  ownKind: taskSchema.shape.ownKind,
});
export type ScheduledTask = z.infer<typeof scheduledTaskSchema>;

/** What a round takes of one team, which is counted from 1. */
const teamWorkSchema = z.object({
  team: z.int(),
  days: z.int(),
  walkedMetres: z.int(),
  riddenMetres: z.int(),
  nightsAway: z.int(),
});
export type TeamWork = z.infer<typeof teamWorkSchema>;

const needSchema = z.object({ siteId: siteIdSchema, spares: z.int() });

const scheduledRoundSchema = z.object({
  date: isoDateSchema,
  /** In walking order. */
  tasks: z.array(scheduledTaskSchema),
  /** Working cameras in store when it starts, and with several stations, how many of them each needs. */
  spares: z.int(),
  base: needSchema.optional(),
  stations: z.array(needSchema).optional(),
  travelSeconds: z.int(),
  /** How many of its tasks no plan could be found for; normally none. */
  unfitted: z.int(),
  /** The plan behind its figures, and what that takes. A schedule of an earlier release has neither. */
  days: z.array(siteOrderSchema).optional(),
  teams: z.array(teamWorkSchema).optional(),
});
export type ScheduledRound = z.infer<typeof scheduledRoundSchema>;

/** A task that an update of the schedule added (`from` is null), dropped (`to` is null) or moved. */
const changeSchema = scheduledTaskSchema.extend({
  from: isoDateSchema.nullable(),
  to: isoDateSchema.nullable(),
  reason: z.enum(['failed', 'stolen', 'notDone', 'shortOfNights', 'fewerCameras', 'knockOn']),
});
export type ScheduleChange = z.infer<typeof changeSchema>;

const moreSchema = z.int().nullable();

export const scheduleSchema = z.object({
  start: isoDateSchema,
  everyDays: z.int(),
  /** Nights count from here, if the first round was put later in mid-season. */
  since: isoDateSchema.optional(),
  /** The first round as it was first planned, by which a calendar knows the season. */
  firstStart: isoDateSchema.optional(),
  /** The day on which an overdue round was last postponed. */
  postponedOn: isoDateSchema.optional(),
  /** Earlier rounds are past, and only the record says what was done in them. */
  plannedFrom: isoDateSchema,
  /** Only those with tasks. */
  rounds: z.array(scheduledRoundSchema),
  unserved: z.array(
    z.object({
      siteId: siteIdSchema,
      reason: z.enum(['noWay', 'tooFar', 'closed', 'noCamera', 'tooLong']),
    }),
  ),
  /** Sites that had their nights shortly before the season, and get them again. */
  againIds: z.array(siteIdSchema).optional(),
  /** Sites whose camera stands, and is next visited only after its batteries are due. */
  lateCheckIds: z.array(siteIdSchema).optional(),
  /** The cameras of the settings, less those that were lost or have broken since. */
  cameras: z.int(),
  /** The cameras that were already lost or broken when the season was first planned. */
  writtenOff: z.array(z.string()),
  /** For a spread season, the travel of one that is not. */
  compactSeconds: z.int().nullable(),
  /** An estimate of the last round's date with other numbers of cameras; null where a site would go unserved. */
  endByCameras: z.array(z.object({ cameras: z.int(), end: isoDateSchema.nullable() })),
  /** If it ends too late: how many more of each was shown to mend that; null where none was. */
  shortfall: z
    .object({
      until: isoDateSchema,
      weeks: z.int(),
      cameras: moreSchema,
      days: moreSchema,
      carry: moreSchema,
    })
    .nullable(),
  changes: z.array(changeSchema),
  /** Stand for the settings and for the records from which it was made. */
  basis: z.string(),
  recordsRevision: z.string(),
  past: z.object({ until: isoDateSchema, digest: z.string() }).optional(),
  seed: z.int(),
});
export type Schedule = z.infer<typeof scheduleSchema>;

/** When the rounds of a season fall. */
export type Cadence = Pick<Schedule, 'start' | 'everyDays'>;

export function dateOfRound({ start, everyDays }: Cadence, round: number): IsoDate {
  return addDays(start, round * everyDays);
}

/** The last round that starts on or before a date; negative before the season. */
export function roundOn({ start, everyDays }: Cadence, date: IsoDate): number {
  return Math.floor(daysBetween(start, date) / everyDays);
}

export function dateOfTask({ date, days }: ScheduledRound, { siteId }: ScheduledTask): IsoDate {
  return addDays(date, (days?.find(({ visits }) => visits.includes(siteId))?.day ?? 1) - 1);
}

export function lastDayOf({ date, days }: ScheduledRound): IsoDate {
  return addDays(date, (days?.at(-1)?.day ?? 1) - 1);
}

export function scheduleTravel({ rounds }: Pick<Schedule, 'rounds'>): number {
  return rounds.reduce((sum, round) => sum + round.travelSeconds, 0);
}
