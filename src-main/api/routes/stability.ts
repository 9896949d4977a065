import { stabilityApi } from '../../../src-shared/api/stability.ts';
import { savedPlan } from '../../app/planning/saved-plans.ts';
import { adoptChange } from '../../app/stability/adopt-change.ts';
import { dropVerdicts } from '../../app/stability/drop-verdicts.ts';
import { askForGlance, standBy } from '../../app/stability/glance.ts';
import { pictureOf, viewsOf } from '../../app/stability/map-picture.ts';
import { type StabilityMap, stabilityMap } from '../../app/stability/stability-map.ts';
import { whatIf } from '../../app/stability/what-if.ts';
import { route } from '../route.ts';

export const routes = [
  route(stabilityApi.whatIf, ({ planId, change }, { project, job }) =>
    whatIf(project, savedPlan(project, planId), change, {}, job),
  ),
  route(stabilityApi.standBy, ({ planId }, { project, job }) =>
    standBy(project, savedPlan(project, planId), job),
  ),
  route(stabilityApi.glance, ({ address, ...question }) => askForGlance(address, question)),
  route(stabilityApi.map, async ({ planId, question }, { project, job }) => {
    const plan = savedPlan(project, planId);
    const onDraft = (map: StabilityMap): void => job.report({ draft: viewsOf(map, plan.round) });
    return pictureOf(await stabilityMap(project, plan, question, { onDraft }, job), plan.round);
  }),
  route(stabilityApi.drops, ({ planId }, { project, job }) =>
    dropVerdicts(project, savedPlan(project, planId), job),
  ),
  route(stabilityApi.adopt, ({ planId, change, plan }, { project }) =>
    adoptChange(project, savedPlan(project, planId), change, plan),
  ),
];
