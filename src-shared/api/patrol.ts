import { z } from 'zod';
import {
  dropOutSchema,
  FLIGHT_FILE_KINDS,
  type Patrol,
  patrolSchema,
  type PatrolTrial,
} from '../patrol/patrol.ts';
import { type FlightChoices, flightChoicesSchema } from '../patrol/settings.ts';
import { changeSchema, mapQuestionSchema } from '../planning/stability.ts';
import type { Site } from '../project/site.ts';
import { localeSchema } from '../text/locale.ts';
import { command, commandJob, query, queryJob } from './endpoint.ts';
import type { EncodedFile } from './sheets.ts';
import type { StabilityPicture } from './stability.ts';

export interface PatrolState {
  /** Changes whenever the saved patrol does. */
  revision: string;
  /** Whether the round, the settings or the area have changed since it was planned. */
  isOutOfDate: boolean;
}

const nothing = z.object({});

export const patrolApi = {
  settings: query<FlightChoices>()('patrol/settings', nothing),
  saveSettings: command()('patrol/saveSettings', flightChoicesSchema),
  state: query<PatrolState>()('patrol/state', nothing),
  saved: query<Patrol | null>()('patrol/saved', nothing),
  /** Plans the Week screen's round as flights, and keeps them. */
  plan: commandJob<Patrol>()('patrol/plan', nothing),
  keep: command()('patrol/keep', z.object({ patrol: patrolSchema.nullable() })),
  whatIf: queryJob<PatrolTrial>()('patrol/whatIf', z.object({ change: changeSchema })),
  dropOut: queryJob<PatrolTrial>()('patrol/dropOut', dropOutSchema),
  map: queryJob<StabilityPicture>()('patrol/map', z.object({ question: mapQuestionSchema })),
  /** Makes the change in the round, and keeps one of its what-if's patrols. `site` is that made for a new spot. */
  adopt: command<{ patrol: Patrol; site: Site | null }>()(
    'patrol/adopt',
    z.object({ change: changeSchema, patrol: patrolSchema }),
  ),
  /** Of one flight, which is counted from 1. */
  file: queryJob<EncodedFile>()(
    'patrol/file',
    z.object({
      patrol: patrolSchema,
      flight: z.int().positive(),
      kind: z.enum(FLIGHT_FILE_KINDS),
      locale: localeSchema,
    }),
  ),
};
