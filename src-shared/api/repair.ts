import { z } from 'zod';
import {
  type Plan,
  type PlanContent,
  planIdSchema,
  planSchema,
  siteOrderSchema,
  type TaskInPlan,
} from '../planning/plan.ts';
import { type Restart, restartSchema } from '../planning/restart.ts';
import { roundSettingsSchema, taskKeySchema } from '../planning/round.ts';
import { cameraCountSchema } from '../planning/team.ts';
import { LIMITS } from '../project/limits.ts';
import { siteIdSchema } from '../project/site.ts';
import type { WalkingModel } from '../terrain/walking.ts';
import { command, query, queryJob } from './endpoint.ts';

export interface NamedTask extends TaskInPlan {
  site: string;
}

/** How far a plan has got, as far as the records tell. */
export interface Situation extends Restart {
  /** Days before this one are past, whatever the user says. */
  earliestDay: number;
  /** At the stations and in packs. */
  workingCameras: number;
  /** At each station after the base; and for each device, at the base and then at those. */
  stationSpares: number[];
  deviceSpares: number[][];
  leftCount: number;
  skipped: NamedTask[];
  /** Tasks that the teams have gone past, and of which nothing is recorded. */
  unrecorded: NamedTask[];
  /** How the tasks of the Week screen's round differ from those left of the plan. */
  roundChanges: { added: string[]; removed: string[] };
}

const repairRequestSchema = restartSchema.extend({
  id: planIdSchema,
  /** The length of the round, which a repair may extend. */
  days: roundSettingsSchema.shape.days,
  spares: cameraCountSchema,
  /** As in `Situation`, whose counts stand for any that are left out. */
  stationSpares: z.array(cameraCountSchema).optional(),
  deviceSpares: z.array(z.array(cameraCountSchema)).optional(),
  givenUpKeys: z.array(taskKeySchema).max(LIMITS.roundStops).optional(),
  givenUpSiteIds: z.array(siteIdSchema).max(LIMITS.roundStops).default([]),
  withRoundChanges: z.boolean().default(false),
  /** In place of the plan's own. Null is none. */
  sureness: roundSettingsSchema.shape.sureness.nullable(),
});
export type RepairRequest = z.infer<typeof repairRequestSchema>;

export interface RepairOffer {
  plan: PlanContent;
  /** The sites whose tasks go to another team or day. */
  moved: string[];
}

export interface RepairOffers {
  leastChange: RepairOffer;
  /** Null where no better plan was found than the least change. */
  best: RepairOffer | null;
}

/** How a plan fares when each leg takes up to a fifth longer. */
export type Robustness =
  | {
      kind: 'days';
      /** The share of trials in which some day runs over its limit. */
      lateChance: number;
      /** What the tightest day has to spare with every leg at its slowest; negative if late. */
      leastSpareSeconds: number;
    }
  | {
      kind: 'trip';
      /** Against the best plan found for the times of each trial. */
      meanLossSeconds: number;
      worstLossSeconds: number;
    };

export interface Alternative {
  /** Timed by the walking model of the plan with which it is compared. */
  plan: PlanContent;
  isCurrent: boolean;
  /** The other walking model, if this is the plan that it gives. */
  bestBy: WalkingModel | null;
  strain: Robustness;
  /** Shares of the ground: where a new site keeps the order, and where that is not known. */
  stableArea: { holds: number; unknown: number; ignoresTravel?: true } | null;
}

export const repairApi = {
  situation: query<Situation>()(
    'repair/situation',
    z.object({ id: planIdSchema, day: restartSchema.shape.day.optional() }),
  ),
  offers: queryJob<RepairOffers>()('repair/offers', repairRequestSchema),
  /** The sturdiest first. The plan itself is among them. */
  alternatives: queryJob<Alternative[]>()('repair/alternatives', z.object({ id: planIdSchema })),
  /** Notes that sheets were printed or saved, for a later repair and for the season. */
  notePrinted: command()(
    'repair/notePrinted',
    z.object({
      id: planIdSchema,
      /** The whole plan, if left out. */
      teamDays: z.array(siteOrderSchema.pick({ team: true, day: true })).optional(),
    }),
  ),
  /** Saves a plan that was offered, and makes it the current one. */
  adopt: command<Plan>()('repair/adopt', planSchema),
};
