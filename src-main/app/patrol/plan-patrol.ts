import { longestFlight, type Patrol } from '../../../src-shared/patrol/patrol.ts';
import type { FlightSettings } from '../../../src-shared/patrol/settings.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import { say } from '../../../src-shared/text/message.ts';
import { betterFlights, type PatrolProblem, sitesOf, turnsOf } from '../../flight/model.ts';
import type { FoundFlights } from '../../flight/search.ts';
import type { Project } from '../../store/project.ts';
import type { SearchLimits } from '../../workers/deadline.ts';
import { type Job, newSignal, requestStop, throwIfCancelled } from '../../workers/job.ts';
import { runTask, THREAD_COUNT } from '../../workers/run-task.ts';
import type { SiteFates } from '../../workers/tasks/patrol.ts';
import { telling } from '../stability/share-out.ts';
import { patrolBuilder } from './build-patrol.ts';
import { posePatrol } from './pose-patrol.ts';

const BOUND_SHARE = 0.15;

/** The first thread proves and then searches. The others only search, until it has finished. */
export async function searchInThreads(
  problem: PatrolProblem,
  { timeLimit, seed }: SearchLimits,
  job: Job,
): Promise<FoundFlights & SiteFates> {
  const recall = newSignal();
  const searches = Array.from({ length: THREAD_COUNT }, (_, thread) => {
    const only = thread > 0 ? ('search' as const) : undefined;
    return runTask(
      'patrol',
      'searchPatrol',
      { problem, timeLimit, seed: seed + thread, only, recall },
      job,
    );
  });
  const found = await Promise.all([
    searches[0]!.finally(() => requestStop(recall)),
    ...searches.slice(1),
  ]);
  throwIfCancelled(job);
  const [first] = found;
  const sorties = found.map((each) => each.sorties).reduce((a, b) => betterFlights(problem, a, b));
  const isCovered = turnsOf(sorties) === turnsOf(first.sorties);
  return { ...first, sorties, provenHeadings: isCovered ? first.provenHeadings : null };
}

/** Plans a round as flights, in about its `searchSeconds`. Nothing is saved. */
export async function planPatrol(
  project: Project,
  round: Round,
  settings: FlightSettings,
  seed: number,
  job: Job,
): Promise<Patrol> {
  const posed = posePatrol(project, round, settings);
  const { problem } = posed;
  const limits = { timeLimit: (1 - BOUND_SHARE) * round.searchSeconds, seed };
  const found = await searchInThreads(problem, limits, telling(job, say('patrol.searching')));
  const patrol = patrolBuilder(project, posed, found)(found);
  const longest = longestFlight(patrol, 'metres');
  if (patrol.isOptimal || longest === 0) return { ...patrol, lowerBoundMetres: longest };

  const flown = {
    sites: found.sorties.flatMap(sitesOf).map((site) => problem.sites[site]!),
    turnRadius: problem.turnRadius,
    flights: found.sorties.length,
    timeLimit: BOUND_SHARE * round.searchSeconds,
  };
  const bound = await runTask('patrol', 'boundPatrol', flown, telling(job, say('patrol.bounding')));
  throwIfCancelled(job);
  return { ...patrol, lowerBoundMetres: Math.min(bound, longest) };
}
