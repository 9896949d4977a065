import { sum } from '../../../src-shared/sum.ts';
import { say } from '../../../src-shared/text/message.ts';
import type { FloatingTask } from '../../solver/analysis/stability/floating.ts';
import {
  type LegGroup,
  type LegResult,
  MOST_STOPS_TO_PROVE,
  quickSearchSteps,
} from '../../solver/analysis/stability/forced-leg.ts';
import type { Evidence, Spots } from '../../solver/analysis/stability/slots.ts';
import { TripStudy } from '../../solver/analysis/stability/trip-study.ts';
import { type Job, shouldStop, throwIfCancelled } from '../../workers/job.ts';
import { runTask } from '../../workers/run-task.ts';
import { searchLegGroups, studyWeek } from '../../workers/tasks/stability.ts';
import { shareOut, telling } from './share-out.ts';

/** Each pass of proofs gives every open group more steps than the last. */
const FIRST_STEPS = 10_000;
const MORE_STEPS = 4;
/** A share of the spots. */
const LITTLE_GROUND = 0.2;
/** With so few tasks or steps, the work is over before a thread would have started. */
const TASKS_WITHOUT_THREADS = 10;
const STEPS_WITHOUT_THREADS = 1000;

export interface StudyLimits {
  /** The time allowed where a proof is within reach, and where only rivals can be sought. */
  proofSeconds: number;
  searchSeconds: number;
}

type EvidenceWatcher = (soFar: Evidence) => void;

async function studyTrip(
  study: TripStudy,
  limits: StudyLimits,
  job: Job,
  onEvidence?: EvidenceWatcher,
): Promise<Evidence> {
  const { trip } = study;
  const { size } = trip.problem;
  const canProve = size <= MOST_STOPS_TO_PROVE;
  const deadline = Date.now() + 1000 * (canProve ? limits.proofSeconds : limits.searchSeconds);
  const isOver = (): boolean => Date.now() >= deadline || shouldStop(job);
  let seed = 0;

  async function search(items: LegGroup[], steps: number, prove: boolean): Promise<LegResult[]> {
    onEvidence?.(study.evidence());
    const count = sum(items.map(({ legs }) => legs.length));
    const pass = telling(job, say('stability.weighing', { count }));
    const settings = { trip, steps, seed: ++seed, prove };
    const isShort = size <= TASKS_WITHOUT_THREADS || steps * items.length <= STEPS_WITHOUT_THREADS;
    const results = await shareOut({ items, deadline }, job, (queue) =>
      isShort
        ? searchLegGroups({ ...queue, ...settings }, pass)
        : runTask('stability', 'searchLegGroups', { ...queue, ...settings }, pass),
    );
    study.learn(results);
    return results;
  }

  async function settle(open: () => LegGroup[]): Promise<void> {
    for (let steps = FIRST_STEPS; !isOver(); steps *= MORE_STEPS) {
      const groups = open();
      if (groups.length === 0) return;
      await search(groups, steps, canProve);
    }
  }

  // Each rival lowers the cutoffs, which makes every proof shorter, so rivals come first.
  for (let groups = study.openGroups(); groups.length > 0 && !isOver();) {
    const results = await search(groups, quickSearchSteps(trip.problem), false);
    groups = study.openGroups(results.flatMap(({ group, isRival }) => (isRival ? group.from : [])));
  }
  // Where little ground may hold, as for a moved stop, its verdicts take a fraction of the work
  // that the extra minutes on the rest do.
  if (study.unbeatenShare < LITTLE_GROUND) await settle(() => study.groupsInDoubt());
  await settle(() => study.openGroups());
  return study.evidence();
}

/** Uses the strongest method that suits the week. Stop ends it with what is known so far. */
export async function gatherEvidence(
  floating: FloatingTask,
  spots: Spots,
  limits: StudyLimits,
  job: Job,
  onEvidence?: EvidenceWatcher,
): Promise<Evidence> {
  job.report({ message: say('stability.comparing') });
  const study = TripStudy.of(floating, spots);
  const input = { floating, spots, ...limits };
  const evidence = await (study
    ? studyTrip(study, limits, job, onEvidence)
    : floating.week.tasks.length <= TASKS_WITHOUT_THREADS
      ? studyWeek(input, job)
      : runTask('stability', 'studyWeek', input, job));
  throwIfCancelled(job);
  return evidence;
}
