import type { Adopted } from '../../../src-shared/api/stability.ts';
import { editionOf, type Plan, type PlanContent } from '../../../src-shared/planning/plan.ts';
import { type Round, type Task, taskKey } from '../../../src-shared/planning/round.ts';
import { type Change, UNSAVED_SITE_ID } from '../../../src-shared/planning/stability.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { type Project, transact } from '../../store/project.ts';
import { currentRound, repairBasis, saveRound } from '../planning/current-round.ts';
import { roundFacts } from '../planning/round-facts.ts';
import { keepAsCurrentPlan, pinsOf, savedPins } from '../planning/saved-plans.ts';
import { addSites } from '../sites/add-sites.ts';
import { changeRound, withSiteId } from './change-round.ts';
import { soundFacts } from './pose-plan.ts';

export function withSpotSaved(
  project: Project,
  change: Change,
): { saved: Change; site: Site | null } {
  if (change.kind === 'remove' || typeof change.spot === 'number')
    return { saved: change, site: null };
  const site = addSites(project, [change.spot])[0]!;
  return { saved: { ...change, spot: site.id }, site };
}

/** A repaired plan need not have every task of the Week screen's round, and the others stay. */
function tasksBeside(old: PlanContent, changed: Round, shown: Round): Task[] {
  const known = new Set([...old.round.tasks, ...changed.tasks].map(taskKey));
  return old.repair ? shown.tasks.filter((task) => !known.has(taskKey(task))) : [];
}

/** Saves the site, the round and the plan of a what-if on `old`: all of them or none. */
export function adoptChange(
  project: Project,
  old: PlanContent | Plan,
  change: Change,
  chosen: PlanContent,
): Adopted {
  return transact(project, () => {
    const facts = soundFacts(project, old);
    const shown = currentRound(project);
    const { saved, site } = withSpotSaved(project, change);
    const { round } = changeRound(project, facts, saved).facts;
    saveRound(project, { ...shown, tasks: [...round.tasks, ...tasksBeside(old, round, shown)] });
    const basis = old.repair
      ? repairBasis(project, round)!
      : roundFacts(project, round, old.walk).basis;
    const edition = 'madeAt' in old && editionOf(old);
    const content = site ? withSiteId(chosen, UNSAVED_SITE_ID, site.id) : chosen;
    const movesPin = saved.kind === 'move' && pinsOf(project, old).siteIds.includes(saved.siteId);
    const plan = keepAsCurrentPlan(project, { ...content, round, basis, ...edition });
    if (movesPin && typeof saved.spot === 'number') {
      const pins = savedPins.read(project);
      savedPins.write(project, { ...pins, siteIds: [...pins.siteIds, saved.spot] });
    }
    return { plan, site };
  });
}
