import { repairApi } from '../../../src-shared/api/repair.ts';
import { keepAsCurrentPlan, savedPlan } from '../../app/planning/saved-plans.ts';
import { notePrinted } from '../../app/repair/printed-sheets.ts';
import { repairPlan } from '../../app/repair/repair-plan.ts';
import { situationOf } from '../../app/repair/situation.ts';
import { findAlternatives } from '../../app/week/find-alternatives.ts';
import { route } from '../route.ts';

export const routes = [
  route(repairApi.situation, ({ id, day }, { project }) =>
    situationOf(project, savedPlan(project, id), day),
  ),
  route(repairApi.offers, (request, { project, job }) =>
    repairPlan(project, savedPlan(project, request.id), request, job),
  ),
  route(repairApi.alternatives, ({ id }, { project, job }) =>
    findAlternatives(project, savedPlan(project, id), job),
  ),
  route(repairApi.notePrinted, ({ id, teamDays }, { project }) =>
    notePrinted(project, savedPlan(project, id), teamDays),
  ),
  route(repairApi.adopt, (content, { project }) => keepAsCurrentPlan(project, content)),
];
