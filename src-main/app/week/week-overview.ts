import type { SureCost, WeekOverview } from '../../../src-shared/api/planning.ts';
import type { AimCost, Plan } from '../../../src-shared/planning/plan.ts';
import { sureObstacle } from '../../../src-shared/planning/range-words.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import { listRasters } from '../../store/area-rasters.ts';
import type { Project } from '../../store/project.ts';
import {
  currentBasis,
  currentRound,
  repairBasis,
  skippedTasks,
  withOthers,
} from '../planning/current-round.ts';
import { workingDays } from '../planning/daylight.ts';
import { planWarnings } from '../planning/plan-warnings.ts';
import { brokenCameras, roundFacts } from '../planning/round-facts.ts';
import { currentPlan } from '../planning/saved-plans.ts';
import { isUnderWay } from '../repair/progress.ts';
import { fieldState } from '../survey/field-state.ts';
import { withRecordedSpares } from '../survey/stock.ts';
import { dueOwnTasks } from '../survey/tasks.ts';

function trueAimCosts(project: Project, { aimCosts, basis, round: { aim } }: Plan): AimCost[] {
  return aimCosts.length > 0 && basis === currentBasis(project, { aim }) ? aimCosts : [];
}

function recordedStock(project: Project, round: Round): Round {
  return withRecordedSpares(project, {
    ...round,
    spares: null,
    stations: round.stations?.map(({ siteId }) => ({ siteId, spares: null })),
    devices: round.devices?.map((device) => ({ ...device, spares: null })),
  });
}

export function sureCost(project: Project): SureCost | null {
  const round = currentRound(project);
  if (!round.sureness || sureObstacle(round) || round.baseId === null) return null;
  const facts = roundFacts(project, round, {});
  const days = workingDays(facts, facts.sites[0]!, facts.timeZone);
  const cut = days.flatMap(({ limitSeconds, unsureSeconds }) =>
    unsureSeconds ? limitSeconds! : [],
  );
  return {
    startClock: Math.min(...days.map(({ startClock }) => startClock)),
    limitSeconds: cut.length > 0 ? Math.min(...cut) : null,
    isLearned: facts.load !== undefined,
  };
}

export function weekOverview(project: Project): WeekOverview {
  const plan = currentPlan(project);
  const round = currentRound(project);
  const basis = plan && (plan.repair ? repairBasis(project, plan.round) : currentBasis(project));
  const { spares, stations, devices } = recordedStock(project, round);
  return {
    hasHazardGrid: listRasters(project, 'hazard').length > 0,
    listedSpares: fieldState(project).spares === null ? null : spares,
    recorded: { stations, devices },
    skipped: skippedTasks(project),
    due: withOthers(round.tasks, dueOwnTasks(project, round)).slice(round.tasks.length),
    brokenSiteIds: [...brokenCameras(project).keys()],
    outOfDateId: plan && plan.basis !== basis ? plan.id : null,
    underWayId: plan && isUnderWay(project, plan) ? plan.id : null,
    aimCosts: plan ? trueAimCosts(project, plan) : [],
    warnings: plan ? planWarnings(project, plan) : [],
  };
}
