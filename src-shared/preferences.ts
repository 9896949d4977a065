import { z } from 'zod';
import { localeSchema } from './locale.ts';

/** These belong to the person at the computer, not to a project. */
export const preferencesSchema = localeSchema.extend({
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  /** Tiles tell their server where the user is looking, so they are off until asked for. */
  onlineMap: z.boolean().default(false),
});
export type Preferences = z.infer<typeof preferencesSchema>;
