import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { workingDays } from '../planning/daylight.ts';
import type { PreparedRound } from '../planning/prepare-round.ts';
import type { RoundFacts } from '../planning/round-facts.ts';
import { roundTravel } from '../planning/round-travel.ts';
import { weekProblem } from '../planning/week-problem.ts';

/** For a round whose sites need not all be saved. */
export async function prepareFacts(
  project: Project,
  facts: RoundFacts,
  job: Job,
): Promise<PreparedRound> {
  const found = await roundTravel(project, facts, job);
  const days = workingDays(facts.round, facts.sites[0]!, facts.timeZone);
  const problem = weekProblem(facts.round, found.travel, days, facts.broken);
  return { ...facts, ...found, days, problem };
}
