import {
  type DropOut,
  FARTHEST_SITE_METRES,
  type Flight,
  type Patrol,
  type PatrolPlace,
  type PatrolTrial,
} from '../../../src-shared/patrol/patrol.ts';
import { metresPerSecond } from '../../../src-shared/patrol/settings.ts';
import { metresAlong } from '../../../src-shared/patrol/stretches.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import type { Change } from '../../../src-shared/planning/stability.ts';
import { Refusal, say } from '../../../src-shared/text/message.ts';
import type { Loss, SiteEdit } from '../../flight/changes.ts';
import type { Sortie } from '../../flight/model.ts';
import { cheapestOf } from '../../solver/cheapest.ts';
import type { Project } from '../../store/project.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { runTask } from '../../workers/run-task.ts';
import { roundFacts } from '../planning/round-facts.ts';
import { changeRound } from '../stability/change-round.ts';
import { telling } from '../stability/share-out.ts';
import { patrolBuilder } from './build-patrol.ts';
import {
  isDistant,
  placeOf,
  type PosedPatrol,
  posePatrol,
  sortiesOf,
  targetOf,
} from './pose-patrol.ts';

/** A patrol, with the round that it was planned from. */
export interface FlownRound {
  round: Round;
  patrol: Patrol;
}

async function weigh(
  project: Project,
  { round, patrol }: FlownRound,
  [old, changed]: [PosedPatrol, PosedPatrol],
  change: SiteEdit | Loss,
  job: Job,
  altitudeOf?: (sortie: Sortie) => number,
): Promise<PatrolTrial> {
  const input = {
    problem: old.problem,
    sorties: sortiesOf(old, patrol),
    change,
    seed: 1,
    timeLimit: round.searchSeconds,
  };
  const weighed = await runTask(
    'patrol',
    'weighPatrol',
    input,
    telling(job, say('whatIf.searching')),
  );
  throwIfCancelled(job);
  const build = patrolBuilder(project, changed, weighed, altitudeOf);
  const { verdict, gain } = weighed;
  const [patched, best] = [build(weighed.patched), build(weighed.best)];
  return { keeps: 'site' in change ? 'order' : 'split', patched, best, verdict, gain };
}

/** The site at which a change puts a stop, if it does. A change that makes no sense is refused. */
export function placeOfChange(
  project: Project,
  round: Round,
  change: Change,
): PatrolPlace | undefined {
  const { facts, edit } = changeRound(project, roundFacts(project, round, {}), change);
  if (change.kind === 'remove') return undefined;
  const place = placeOf(facts.sites[edit.task + 1]!);
  if (!isDistant(facts.sites[0]!, place)) return place;
  throw new Refusal('patrol.spotTooFar', {
    site: place.site,
    distance: { metres: FARTHEST_SITE_METRES },
  });
}

/** Sets the flights with just that change made against the best that can be found. */
export async function patrolWhatIf(
  project: Project,
  flown: FlownRound,
  change: Change,
  job: Job,
): Promise<PatrolTrial> {
  const place = placeOfChange(project, flown.round, change);
  const old = posePatrol(project, flown.round, flown.patrol.settings);
  const goneId = change.kind === 'add' ? undefined : change.siteId;
  const at = old.places.findIndex(({ siteId }) => siteId === goneId);
  const site = at < 0 ? old.places.length : at;
  const target = place && targetOf(old, place);
  const changed = {
    ...old,
    places: place ? old.places.toSpliced(site, 1, place) : old.places,
    problem: {
      ...old.problem,
      sites: target ? old.problem.sites.toSpliced(site, 1, target) : old.problem.sites,
    },
    distant: old.distant.filter(({ siteId }) => siteId !== goneId),
  };
  const trial = await weigh(project, flown, [old, changed], { site, target }, job);
  return { ...trial, unflown: trial.best.undone.find(({ siteId }) => siteId === place?.siteId) };
}

function altitudeAfter(flight: Flight, metres: number): number {
  const along = metresAlong(flight);
  const share = (metres / flight.metres) * along.at(-1)!;
  const [at] = cheapestOf(along.length, 1, (point) => Math.abs(along[point]! - share));
  return flight.path[at ?? 0]![2];
}

/** Hands the sites that an aircraft has left to the others, from where they are. */
export async function patrolDropOut(
  project: Project,
  flown: FlownRound,
  { flight, minutes }: DropOut,
  job: Job,
): Promise<PatrolTrial> {
  const { flights, settings, undone } = flown.patrol;
  const lost = flights[flight - 1];
  if (settings.aircraft === 1) throw new Refusal('patrol.onlyAircraft');
  if (!lost) throw new Refusal('patrol.noSuchFlight', { number: flight, count: flights.length });
  if (60 * minutes > lost.seconds) {
    throw new Refusal('patrol.landedBy', {
      number: flight,
      minutes: Math.floor(lost.seconds / 6) / 10,
    });
  }
  const old = posePatrol(project, flown.round, settings);
  const loss = { flight: flight - 1, flownMetres: 60 * minutes * metresPerSecond(settings) };
  const altitudeOf = ({ aircraft, airborne }: Sortie): number =>
    altitudeAfter(
      flights.find((each) => each.aircraft === aircraft + 1 && each.turn === lost.turn)!,
      airborne!.flownMetres,
    );
  const trial = await weigh(project, flown, [old, old], loss, job, altitudeOf);
  const unplanned = undone.filter(({ reason }) => reason === 'noBattery');
  const whole = (patrol: Patrol): Patrol => ({
    ...patrol,
    isRest: true,
    undone: [...patrol.undone, ...unplanned],
  });
  return { ...trial, patched: whole(trial.patched), best: whole(trial.best) };
}
