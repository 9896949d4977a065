import { boundOnLongest } from '../../flight/bound.ts';
import {
  type Loss,
  type SiteEdit,
  type WeighedFlights,
  weighFlights,
  withLoss,
  withSiteEdit,
} from '../../flight/changes.ts';
import { fieldOf } from '../../flight/field.ts';
import type { PatrolField, PatrolProblem, Sortie, Target } from '../../flight/model.ts';
import { planFlights } from '../../flight/plan-flights.ts';
import type { FlightSearch, FoundFlights } from '../../flight/search.ts';
import { flightAnswerAt } from '../../flight/spot-answer.ts';
import type { StopAfter } from '../../solver/analysis/replan.ts';
import type { SpotAnswer } from '../../solver/analysis/stability/spot-answer.ts';
import { countdown, type SearchLimits } from '../deadline.ts';
import { type Job, type JobSignal, shouldStop } from '../job.ts';
import { type Queue, take } from './stability.ts';

const MILLISECONDS_BETWEEN_REPORTS = 150;
/** A short time limit may pass while the legs are worked out. These few steps gain the most. */
const FEWEST_STEPS = 100;

/** The sites that were to be done, and why some cannot be. */
export type SiteFates = Pick<PatrolField, 'solos' | 'hopeless'>;

/** Shares out a time limit that starts now, and reports how much of it has gone. */
function timedShares(timeLimit: number, job: Job, recall = job.signal): StopAfter {
  const { deadline, spent } = countdown(timeLimit);
  let reportedAt = 0;
  return (share) => {
    const end = Math.min(deadline, Date.now() + 1000 * share * timeLimit);
    return (step) => {
      const now = Date.now();
      if (now - reportedAt >= MILLISECONDS_BETWEEN_REPORTS) {
        job.report({ fraction: spent() });
        reportedAt = now;
      }
      return (
        shouldStop(job) || shouldStop({ signal: recall }) || (now >= end && step >= FEWEST_STEPS)
      );
    };
  };
}

/** `recall` is raised when another thread has made this one's work needless. */
export function searchPatrol(
  input: SearchLimits & Pick<FlightSearch, 'only'> & { problem: PatrolProblem; recall: JobSignal },
  job: Job,
): FoundFlights & SiteFates {
  const { problem, timeLimit, recall, ...search } = input;
  const stopAfter = timedShares(timeLimit, job, recall);
  const field = fieldOf(problem);
  return {
    ...planFlights(field, { ...search, stopAfter }),
    solos: field.solos,
    hopeless: field.hopeless,
  };
}

export function boundPatrol(
  input: { sites: Target[]; turnRadius: number; flights: number; timeLimit: number },
  job: Job,
): number {
  return boundOnLongest(
    input.sites,
    input.turnRadius,
    input.flights,
    timedShares(input.timeLimit, job),
  );
}

export function weighPatrol(
  input: SearchLimits & { problem: PatrolProblem; sorties: Sortie[]; change: SiteEdit | Loss },
  job: Job,
): WeighedFlights & SiteFates {
  const { problem, sorties, change, seed } = input;
  const stopAfter = timedShares(input.timeLimit, job);
  const old = fieldOf(problem);
  const changed =
    'site' in change ? withSiteEdit(old, sorties, change) : withLoss(old, sorties, change);
  const { solos, hopeless } = changed.field;
  return { ...weighFlights(changed, { seed, stopAfter }), solos, hopeless };
}

export type TimedAnswer = [spot: number, answer: SpotAnswer, milliseconds: number];

/** Weighs `site` at each of `targets` that the queue names, in up to `steps` each. */
export function answerFlightSpots(
  input: Queue<number> & {
    problem: PatrolProblem;
    sorties: Sortie[];
    site: number;
    targets: Target[];
    metresPerSecond: number;
    steps: number;
  },
  job: Job,
): TimedAnswer[] {
  const { problem, sorties, site, targets, metresPerSecond } = input;
  const field = fieldOf(problem);
  const stopAfter: StopAfter = (share) => (step) => step >= share * input.steps || shouldStop(job);
  return Array.from(take(input, job), (spot) => {
    const [began, edit] = [Date.now(), { site, target: targets[spot] }];
    const answer = flightAnswerAt(field, sorties, edit, metresPerSecond, {
      seed: 1,
      stopAfter,
      only: 'proof',
    });
    return [spot, answer, Date.now() - began];
  });
}
