import { z } from 'zod';
import type { SurveyCourse } from '../season/course.ts';
import {
  chosenDesignSchema,
  type DesignPicture,
  type Guesses,
  guessesSchema,
  surveyDesignSchema,
} from '../season/designs.ts';
import { scheduleSchema, seasonSettingsSchema } from '../season/season.ts';
import { command, commandJob, query } from './endpoint.ts';

export interface PictureState {
  picture: DesignPicture;
  /** The settings, the sites, the ground or the record have changed since it was drawn. */
  isOutdated: boolean;
  /** How many seasons drawing would still have to plan. */
  missing: number;
  /** The key of the design that the settings have now. */
  ownKey: string;
  /** The season's schedule is the very one that the picture has for that design. */
  isInUse: boolean;
}

/** All that choosing a design changes. */
const seasonSnapshotSchema = z.object({
  settings: seasonSettingsSchema,
  schedule: scheduleSchema.nullable(),
  chosen: chosenDesignSchema.nullable(),
});
export type SeasonSnapshot = z.infer<typeof seasonSnapshotSchema>;

const nothing = z.object({});

export const designsApi = {
  guesses: query<Guesses>()('designs/guesses', nothing),
  saveGuesses: command()('designs/saveGuesses', guessesSchema),
  state: query<PictureState>()('designs/state', nothing),
  /** Plans the designs that the picture lacks. Stop keeps those that are done. */
  draw: commandJob<PictureState, DesignPicture>()('designs/draw', nothing),
  choose: command<{ before: SeasonSnapshot; after: SeasonSnapshot }>()(
    'designs/choose',
    surveyDesignSchema,
  ),
  /** For undoing. */
  restore: command()('designs/restore', seasonSnapshotSchema),
  /** Null until a round of the season has been recorded. */
  course: query<SurveyCourse | null>()('designs/course', nothing),
};
