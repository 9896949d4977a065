import type { PlanContent } from '../../../src-shared/plan.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { canMap, stabilityMap } from './stability-map.ts';

/** Enough for a share that is right to about one part in a hundred. */
const SAMPLED_CELLS = 4_000;

/**
 * The shares of the ground near a round on which a new `check` keeps the plan's order, and on which
 * that is not known. All plans of a round are measured on the same ground. Null if there is no map.
 */
export async function stableArea(
  project: Project,
  plan: PlanContent,
  { timeLimit }: { timeLimit: number },
  job: Job,
): Promise<{ holds: number; unknown: number } | null> {
  if (!canMap(plan.round) || plan.repair || plan.violations.length > 0) return null;
  const options = { mostCells: SAMPLED_CELLS, proofSeconds: timeLimit, searchSeconds: timeLimit };
  const { summary } = await stabilityMap(
    project,
    plan,
    { kind: 'add', task: 'check' },
    options,
    job,
  );
  return { holds: summary.shares.holds, unknown: summary.shares.unknown };
}
