import { z } from 'zod';
import type { Site } from '../site.ts';
import { query } from './endpoint.ts';

export const sitesApi = {
  list: query<Site[]>()('sites/list', z.object({})),
};
