import { z } from 'zod';
import { LIMITS } from '../project/limits.ts';
import { newSiteSchema, type Site, siteIdSchema, siteSchema } from '../project/site.ts';
import {
  IMPORT_KINDS,
  importAnswersSchema,
  type ImportPreview,
  type ImportReport,
} from '../records/import.ts';
import type { LonLat } from '../terrain/geo.ts';
import { command, commandJob, query, queryJob, uploadSchema } from './endpoint.ts';

const fileSchema = z.object({
  upload: uploadSchema,
  kind: z.enum(IMPORT_KINDS),
  answers: importAnswersSchema,
});

export const sitesApi = {
  list: query<Site[]>()('sites/list', z.object({})),
  add: command<Site>()('sites/add', newSiteSchema),
  /** Also puts back sites that were deleted. */
  save: command()('sites/save', z.object({ sites: z.array(siteSchema).max(LIMITS.sites) })),
  /** Answers with those that had history, and so were retired. */
  delete: command<Site[]>()(
    'sites/delete',
    z.object({
      ids: z.array(siteIdSchema).max(LIMITS.sites),
      /** Their adding is being undone, so a file may bring them in again. */
      isUndo: z.boolean().default(false),
    }),
  ),
  readPosition: query<LonLat>()('sites/readPosition', z.object({ text: z.string().max(200) })),
  /** One on each line that is not empty. */
  readPositions: query<LonLat[]>()(
    'sites/readPositions',
    z.object({ text: z.string().max(LIMITS.typedPointsLength) }),
  ),
  preview: queryJob<ImportPreview>()('sites/preview', fileSchema),
  import: commandJob<ImportReport>()('sites/import', fileSchema),
};
