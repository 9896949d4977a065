import { planningApi } from '../../../src-shared/api/planning.ts';
import { currentRound, saveRound } from '../../app/planning/current-round.ts';
import { currentPlan, savedPlan, setCurrentPlan } from '../../app/planning/saved-plans.ts';
import { listPlans } from '../../store/plans.ts';
import { route } from '../route.ts';

export const routes = [
  route(planningApi.round, (_, { project }) => currentRound(project)),
  route(planningApi.saveRound, (round, { project }) => saveRound(project, round)),
  route(planningApi.currentPlan, (_, { project }) => currentPlan(project)),
  route(planningApi.savedPlan, ({ id }, { project }) => savedPlan(project, id)),
  route(planningApi.plans, (_, { project }) => listPlans(project)),
  route(planningApi.setCurrentPlan, ({ id }, { project }) => setCurrentPlan(project, id)),
];
