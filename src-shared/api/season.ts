import { z } from 'zod';
import type { Round } from '../planning/round.ts';
import { LIMITS } from '../project/limits.ts';
import { type NewSite, newSiteSchema, type Site } from '../project/site.ts';
import { type CostRates, costRatesSchema } from '../season/cost.ts';
import { layoutSchema } from '../season/design.ts';
import {
  type Schedule,
  type ScheduleChange,
  type ScheduledRound,
  scheduleSchema,
  type SeasonSettings,
  seasonSettingsSchema,
} from '../season/season.ts';
import { localeSchema } from '../text/locale.ts';
import type { Message } from '../text/message.ts';
import type { IsoDate } from '../time/calendar.ts';
import { command, commandJob, type FileContent, query, queryJob } from './endpoint.ts';

export interface ThisWeek {
  /** The round that is under way or comes next, with what is left of it; null after the last. */
  round: (Pick<ScheduledRound, 'date' | 'tasks' | 'base' | 'stations'> & { number: number }) | null;
  roundCount: number;
  /** Those of its tasks that should have been done by now. */
  overdueSiteIds: number[];
  daysLate: number;
  /** The next round's date has come too, so it can no longer be walked in its own week. */
  isWeekOver: boolean;
  /** Something has been recorded that the schedule does not know of. */
  needsUpdate: boolean;
  /** The Week screen already has this round's tasks. */
  isInHand: boolean;
  /** In how many tasks the two then differ, until the round is begun. */
  otherTasks: number;
  /** Until then too: the spares that the round counts on, where the season has another number. */
  otherSpares?: { inRound: number; inSeason: number };
  /** What its stations need at the start is then past. */
  isBegun: boolean;
  /** The settings, teams, sites or walking times are no longer those of the schedule. */
  hasOldSettings: boolean;
  changes: ScheduleChange[];
}

/** What the round that is due changes of the Week screen's. */
export type DueRound = Pick<Round, 'tasks' | 'start' | 'spares' | 'stations'>;

export interface SeasonState {
  /** Its past rounds have only what was done. */
  schedule: Schedule | null;
  isOutdated: boolean;
  /** The settings, teams or sites have changed since it was made, or the record departs from it. */
  outdatedBy?: 'settings' | 'record';
  /** The date of a round that is being walked, which planning again leaves as it is. */
  underWay?: IsoDate;
  today: IsoDate;
  /** When each site's cameras really worked. */
  worked: { siteId: number; from: IsoDate; to: IsoDate }[];
}

/** How far a site is towards its target. */
export interface SiteTarget {
  siteId: number;
  /** Those on which any camera worked there, so a pair gives no more than one. */
  nights: number;
  wanted: number;
}

export interface ProposedSites {
  sites: NewSite[];
  warnings: Message[];
}

export const SCHEDULE_FORMATS = ['csv', 'ics', 'costs'] as const;
export type ScheduleFormat = (typeof SCHEDULE_FORMATS)[number];

const nothing = z.object({});
const boundsSchema = z.object({
  west: z.number(),
  south: z.number(),
  east: z.number(),
  north: z.number(),
});

export const seasonApi = {
  settings: query<SeasonSettings>()('season/settings', nothing),
  saveSettings: command()('season/saveSettings', seasonSettingsSchema),
  rates: query<CostRates>()('season/rates', nothing),
  saveRates: command()('season/saveRates', costRatesSchema),
  state: query<SeasonState>()('season/state', nothing),
  /** `keep` changes the saved schedule as little as it can; `fromToday` gives up rounds that have passed. */
  plan: commandJob<Schedule>()(
    'season/plan',
    z.object({ keep: z.boolean().default(false), fromToday: z.boolean().default(false) }),
  ),
  /** For undoing. */
  setSchedule: command()('season/setSchedule', z.object({ schedule: scheduleSchema.nullable() })),
  /** Null if there is no schedule. */
  thisWeek: query<ThisWeek | null>()('season/thisWeek', nothing),
  dueRound: query<DueRound>()('season/dueRound', nothing),
  targets: query<SiteTarget[]>()('season/targets', nothing),
  export: query<FileContent>()(
    'season/export',
    z.object({ format: z.enum(SCHEDULE_FORMATS), locale: localeSchema }),
  ),
  /** `view` stands in for the boundary in a project that has none. */
  layOut: queryJob<ProposedSites>()(
    'season/layOut',
    z.object({ layout: layoutSchema, view: boundsSchema }),
  ),
  addSites: command<Site[]>()(
    'season/addSites',
    z.object({ sites: z.array(newSiteSchema).max(LIMITS.sites) }),
  ),
  /** The ids of the sites of each block. */
  blocks: queryJob<number[][]>()(
    'season/blocks',
    z.object({ size: z.int().min(1).max(LIMITS.sites) }),
  ),
  /** The named polygons of the area, with the sites inside each. */
  zones: query<{ name: string; siteIds: number[] }[]>()('season/zones', nothing),
};
