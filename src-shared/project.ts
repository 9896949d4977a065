import { z } from 'zod';
import { LIMITS } from './limits.ts';

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

export const timeZoneSchema = z.string().refine(isTimeZone, 'not a time zone, such as Europe/Oslo');

export const projectDetailsSchema = z.object({
  /** Empty stands for the name of the file. */
  title: z.string().trim().max(LIMITS.nameLength).default(''),
  /** Null stands for the zone in which the sites lie. */
  timeZone: timeZoneSchema.nullable().default(null),
});
export type ProjectDetails = z.infer<typeof projectDetailsSchema>;

/** The details, with what they leave open filled in. */
export interface ProjectSummary {
  path: string;
  title: string;
  timeZone: string;
  details: ProjectDetails;
}
