import { z } from 'zod';
import { siteIdSchema } from '../../../src-shared/project/site.ts';
import {
  type ChosenDesign,
  chosenDesignSchema,
  guessesSchema,
  surveyDesignSchema,
} from '../../../src-shared/season/designs.ts';
import { sampleSchema } from '../../../src-shared/season/precision.ts';
import { scheduleSchema } from '../../../src-shared/season/season.ts';
import type { Project } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';

const plannedDesignSchema = surveyDesignSchema.extend({
  schedule: scheduleSchema,
  sample: sampleSchema,
  revisited: z.int(),
});
export type PlannedDesign = z.infer<typeof plannedDesignSchema>;

/** Holds no costs or errors, which follow the rates and the guesses as they are now. */
const drawingSchema = z.object({
  basis: z.string().default(''),
  siteIds: z.array(siteIdSchema).default([]),
  isUnderWay: z.boolean().default(false),
  designs: z.array(plannedDesignSchema).default([]),
  /** The design without the farthest sites, and the walk to the nearest of those. */
  nearer: plannedDesignSchema.extend({ leastSeconds: z.int() }).nullable().default(null),
  /** It was not stopped before the farthest sites had been looked for. */
  isFinished: z.boolean().default(false),
});
export type Drawing = z.infer<typeof drawingSchema>;

/** Apart from the season's settings, since no schedule rests on them. */
export const savedGuesses = defineSetting('speciesGuesses', guessesSchema);
export const savedDrawing = defineSetting('designPicture', drawingSchema);
const savedChoice = defineSetting(
  'chosenDesign',
  z.object({ chosen: chosenDesignSchema.nullable().default(null) }),
);

export function chosenDesign(project: Project): ChosenDesign | null {
  return savedChoice.read(project).chosen;
}

export function saveChosenDesign(project: Project, chosen: ChosenDesign | null): void {
  savedChoice.write(project, { chosen });
}
