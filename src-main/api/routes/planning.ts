import { planningApi } from '../../../src-shared/api/planning.ts';
import { compareCamps, compareHuts } from '../../app/planning/compare-camps.ts';
import { currentRound, saveRound } from '../../app/planning/current-round.ts';
import { findRemedies } from '../../app/planning/find-remedies.ts';
import { planCurrentRound } from '../../app/planning/plan-round.ts';
import { readRoundFileOrAsk } from '../../app/planning/read-round-file.ts';
import { editPlan } from '../../app/planning/revise-plan.ts';
import {
  currentPins,
  currentPlan,
  savedPins,
  savedPlan,
  setCurrentPlan,
} from '../../app/planning/saved-plans.ts';
import { sureCost, weekOverview } from '../../app/week/week-overview.ts';
import { listPlans } from '../../store/plans.ts';
import { scheduledDays } from '../../app/season/this-week.ts';
import { route } from '../route.ts';

export const routes = [
  route(planningApi.round, (_, { project }) => currentRound(project)),
  route(planningApi.saveRound, (round, { project }) => saveRound(project, round)),
  route(planningApi.readRoundFile, ({ upload, ...options }, { project, uploadPath }) =>
    readRoundFileOrAsk(project, uploadPath(upload), options),
  ),
  route(planningApi.overview, (_, { project }) => weekOverview(project)),
  route(planningApi.sureCost, (_, { project }) => sureCost(project)),
  route(planningApi.plan, (_, { project, job }) =>
    planCurrentRound(project, job, scheduledDays(project)),
  ),
  route(planningApi.revise, ({ id, days }, { project, job }) => editPlan(project, id, days, job)),
  route(planningApi.compareCamps, (_, { project, job }) =>
    compareCamps(project, currentRound(project), { keep: currentPins(project) }, job),
  ),
  route(planningApi.compareHuts, (_, { project, job }) =>
    compareHuts(project, currentRound(project), { keep: currentPins(project) }, job),
  ),
  route(planningApi.remedies, ({ id }, { project, job }) => {
    const plan = savedPlan(project, id);
    return findRemedies(project, plan, plan.round.searchSeconds, job);
  }),
  route(planningApi.pins, (_, { project }) => savedPins.read(project)),
  route(planningApi.setPins, (pins, { project }) => savedPins.write(project, pins)),
  route(planningApi.currentPlan, (_, { project }) => currentPlan(project)),
  route(planningApi.savedPlan, ({ id }, { project }) => savedPlan(project, id)),
  route(planningApi.plans, (_, { project }) => listPlans(project)),
  route(planningApi.setCurrentPlan, ({ id }, { project }) => setCurrentPlan(project, id)),
];
