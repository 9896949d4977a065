import type { WeekOverview } from '../../../src-shared/api/planning.ts';
import type { Plan } from '../../../src-shared/plan.ts';
import type { Round } from '../../../src-shared/round.ts';
import { listRasters } from '../../store/area-rasters.ts';
import type { Project } from '../../store/project.ts';
import { fieldState } from '../records/field-state.ts';
import { isUnderWay } from '../repair/progress.ts';
import { currentRound, skippedTasks } from './current-round.ts';
import { planWarnings } from './plan-warnings.ts';
import { brokenCameras, roundFacts } from './round-facts.ts';
import { currentPlan } from './saved-plans.ts';

function isOutOfDate(project: Project, plan: Plan, round: Round): boolean {
  return round.baseId === null || roundFacts(project, round, {}).basis !== plan.basis;
}

export function weekOverview(project: Project): WeekOverview {
  const round = currentRound(project);
  const plan = currentPlan(project);
  return {
    hasHazardGrid: listRasters(project, 'hazard').length > 0,
    listedSpares: fieldState(project).spares,
    skipped: skippedTasks(project),
    brokenSiteIds: [...brokenCameras(project).keys()],

    outOfDateId: plan && isOutOfDate(project, plan, round) ? plan.id : null,
    underWayId: plan && isUnderWay(project, plan) ? plan.id : null,
    warnings: plan ? planWarnings(plan) : [],
  };
}
