import { z } from 'zod';
import { type Plan, planIdSchema, type PlanSummary } from '../plan.ts';
import { type Round, roundSchema } from '../round.ts';
import { command, query } from './endpoint.ts';

const nothing = z.object({});

export const planningApi = {
  round: query<Round>()('planning/round', nothing),
  saveRound: command()('planning/saveRound', roundSchema),
  currentPlan: query<Plan | null>()('planning/currentPlan', nothing),
  savedPlan: query<Plan>()('planning/savedPlan', z.object({ id: planIdSchema })),
  /** The newest first. */
  plans: query<PlanSummary[]>()('planning/plans', nothing),
  setCurrentPlan: command()('planning/setCurrentPlan', z.object({ id: planIdSchema.nullable() })),
};
