import { z } from 'zod';
import type { Message } from '../message.ts';
import type { Visit } from '../records.ts';
import type { FieldState } from '../survey.ts';
import { query } from './endpoint.ts';

export interface Recorded {
  added: Visit[];
  corrected: number;
  /** How many had been recorded before. */
  known: number;
  warnings: Message[];
}

/** With an objection, nothing was changed. */
export interface Verdict {
  objection: Message | null;
}

export const recordsApi = {
  fieldState: query<FieldState>()('records/fieldState', z.object({})),
};
