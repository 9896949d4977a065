import { z } from 'zod';
import { type Plan, planIdSchema, planSchema } from '../planning/plan.ts';
import {
  changeSchema,
  type DropVerdict,
  type Glance,
  mapQuestionSchema,
  type MapSummary,
  type WhatIf,
} from '../planning/stability.ts';
import type { Site } from '../project/site.ts';
import type { Overlay } from '../terrain/map.ts';
import type { Message } from '../text/message.ts';
import { command, query, queryJob } from './endpoint.ts';

export interface MapView {
  name: 'legs' | 'teams' | 'extra';
  overlay: Overlay;
  legend: { colour: string; label: Message }[];
}

export interface StabilityViews extends MapSummary {
  views: MapView[];
}

export interface StabilityPicture extends StabilityViews {
  /** In base 64. */
  geoTiff: string;
}

export interface Adopted {
  plan: Plan;
  /** The site that was made for a spot picked on the map. */
  site: Site | null;
}

const ofPlan = z.object({ planId: planIdSchema });

export const stabilityApi = {
  whatIf: queryJob<WhatIf>()('stability/whatIf', ofPlan.extend({ change: changeSchema })),
  /** Keeps a plan's round and terrain at hand for `glance`. Its draft, once it is ready, is its address. */
  standBy: queryJob<void, string>()('stability/standBy', ofPlan),
  /** Searches for up to `milliseconds`. */
  glance: query<Glance>()(
    'stability/glance',
    z.object({ address: z.uuid(), change: changeSchema, milliseconds: z.int().min(0).max(2_000) }),
  ),
  /** Its drafts are coarser, and show what is known so far. */
  map: queryJob<StabilityPicture, StabilityViews>()(
    'stability/map',
    ofPlan.extend({ question: mapQuestionSchema }),
  ),
  drops: queryJob<DropVerdict[]>()('stability/drops', ofPlan),
  /** Makes the change in the round of plan `planId`, and one of a what-if's plans the current one. */
  adopt: command<Adopted>()(
    'stability/adopt',
    ofPlan.extend({ change: changeSchema, plan: planSchema }),
  ),
};
