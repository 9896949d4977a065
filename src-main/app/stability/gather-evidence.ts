import { sum } from '../../../src-shared/sum.ts';
import { say } from '../../../src-shared/text/message.ts';
import type { FloatingTask } from '../../solver/analysis/stability/floating.ts';
import {
  MOST_STOPS_TO_PROVE,
  quickSearchSteps,
} from '../../solver/analysis/stability/forced-leg.ts';
import type { Evidence, Spots } from '../../solver/analysis/stability/slots.ts';
import { type GroupGoal, TripStudy } from '../../solver/analysis/stability/trip-study.ts';
import { type Job, quietJob, throwIfCancelled } from '../../workers/job.ts';
import { runTask } from '../../workers/run-task.ts';
import { type GroupTurn, searchLegGroups, studyWeek } from '../../workers/tasks/stability.ts';
import { shareOut } from './share-out.ts';

/** A group that is still open gets another turn with more steps, until the time is up. */
const TURN_STEPS = [1e4, 4e4, 16e4, 64e4, Infinity];
/** With so few tasks, the work is over before a thread would have started. */
const TASKS_WITHOUT_THREADS = 10;
const MILLISECONDS_BETWEEN_REPORTS = 750;
/** Drawing takes time from the proofs, so each draft comes this many times later than the last. */
const DRAFT_SPACING = 1.5;

export interface StudyLimits {
  /** The time allowed where a proof is within reach, and where only rivals can be sought. */
  proofSeconds: number;
  searchSeconds: number;
}

type EvidenceWatcher = (soFar: Evidence) => void;

/** Each rival lowers the cutoffs, which makes every proof shorter, so rivals come first. */
function turnsOf({ trip, stops }: TripStudy, canProve: boolean): GroupTurn[] {
  const round = (goal: GroupGoal, steps: number): GroupTurn[] =>
    stops.map((from) => ({ from, goal, steps }));
  const goals: GroupGoal[] = canProve ? ['verdicts', 'all'] : ['rivals'];
  return [
    ...round('rivals', quickSearchSteps(trip.problem)),
    ...TURN_STEPS.flatMap((steps) => goals.flatMap((goal) => round(goal, steps))),
  ];
}

async function studyTrip(
  study: TripStudy,
  {
    proofSeconds,
    searchSeconds,
    ...subject
  }: StudyLimits & { floating: FloatingTask; spots: Spots },
  job: Job,
  onEvidence?: EvidenceWatcher,
): Promise<Evidence> {
  const { size } = study.trip.problem;
  const canProve = size <= MOST_STOPS_TO_PROVE;
  const deadline = Date.now() + 1000 * (canProve ? proofSeconds : searchSeconds);
  let [ticks, nextDraft] = [0, 0];
  function report(): void {
    if (ticks++ >= nextDraft) {
      onEvidence?.(study.evidence());
      nextDraft = DRAFT_SPACING * (ticks - 1);
    }
    const count = sum(study.stops, (from) => study.openLegs(from).length);
    const fraction = 1 - count / study.stops.length ** 2;
    job.report({ message: say('stability.weighing', { count }), fraction });
  }
  report();
  const reports = setInterval(report, MILLISECONDS_BETWEEN_REPORTS);
  await shareOut({ items: turnsOf(study, canProve), deadline }, job, (queue) => {
    const input = { ...queue, ...subject, bounds: study.bounds };
    return size <= TASKS_WITHOUT_THREADS
      ? searchLegGroups(input, quietJob(job))
      : runTask('stability', 'searchLegGroups', input, quietJob(job));
  }).finally(() => clearInterval(reports));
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
    ? studyTrip(study, input, job, onEvidence)
    : floating.week.tasks.length <= TASKS_WITHOUT_THREADS
      ? studyWeek(input, job)
      : runTask('stability', 'studyWeek', input, job));
  throwIfCancelled(job);
  return evidence;
}
