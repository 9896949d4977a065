import { z } from 'zod';
import type { FieldState } from '../survey.ts';
import { query } from './endpoint.ts';

export const recordsApi = {
  fieldState: query<FieldState>()('records/fieldState', z.object({})),
};
