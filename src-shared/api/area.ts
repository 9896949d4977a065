import { z } from 'zod';
import type { AreaFeature } from '../area.ts';
import { query } from './endpoint.ts';

export const areaApi = {
  features: query<AreaFeature[]>()('area/features', z.object({})),
};
