import { say } from '../../../src-shared/message.ts';
import type { Floating } from '../../solver/stability/floating.ts';
import { MOST_STOPS_TO_PROVE, sharedPrices } from '../../solver/stability/forced-leg.ts';
import type { Evidence, Spots } from '../../solver/stability/slots.ts';
import { TripStudy } from '../../solver/stability/trip-study.ts';
import { type Job, shouldStop, throwIfCancelled } from '../../workers/job.ts';
import { runTask } from '../../workers/run-task.ts';
import { studyWeek, tightenLegs } from '../../workers/tasks/stability.ts';
import { shareOut, telling } from './share-out.ts';

/** Each pass gives every open leg more steps than the last, and lowers the cutoffs for the next. */
const FIRST_STEPS = 100;
const MORE_STEPS = 8;
const MOST_LEGS_IN_A_PASS = 20_000;
/** With so few tasks, the work is over before a thread would have started. */
const TASKS_WITHOUT_THREADS = 10;

export interface StudyLimits {
  /** The time allowed where a proof is within reach, and where only rivals can be sought. */
  proofSeconds: number;
  searchSeconds: number;
}

async function studyTrip(study: TripStudy, limits: StudyLimits, job: Job): Promise<Evidence> {
  const { trip } = study;
  const { size } = trip.problem;
  const deadline =
    Date.now() + 1000 * (size > MOST_STOPS_TO_PROVE ? limits.searchSeconds : limits.proofSeconds);
  const prices = sharedPrices(trip);
  for (let steps = FIRST_STEPS; Date.now() < deadline && !shouldStop(job); steps *= MORE_STEPS) {
    const open = study.openLegs();
    if (open.length === 0) break;
    const pass = telling(job, say('stability.weighing', { count: open.length }));
    const items = open.slice(0, MOST_LEGS_IN_A_PASS);
    const tightened = await shareOut({ items, deadline }, job, (queue) => {
      const input = { ...queue, trip, prices, steps };
      return size <= TASKS_WITHOUT_THREADS
        ? tightenLegs(input, pass)
        : runTask('stability', 'tightenLegs', input, pass);
    });
    study.learn(tightened);
  }
  return study.evidence();
}

/** Uses the strongest method that suits the week. Stop ends it with what is known so far. */
export async function gatherEvidence(
  floating: Floating,
  spots: Spots,
  limits: StudyLimits,
  job: Job,
): Promise<Evidence> {
  job.report({ message: say('stability.comparing') });
  const study = TripStudy.of(floating, spots);
  const input = { floating, spots, ...limits };
  const evidence = await (study
    ? studyTrip(study, limits, job)
    : floating.week.tasks.length <= TASKS_WITHOUT_THREADS
      ? studyWeek(input, job)
      : runTask('stability', 'studyWeek', input, job));
  throwIfCancelled(job);
  return evidence;
}
