import type { PlannedWeek } from '../../solver/analysis/stability/cheap-tests.ts';
import { dropVerdict } from '../../solver/analysis/stability/drops.ts';
import type { FloatingTask } from '../../solver/analysis/stability/floating.ts';
import { proveGroup, seekRival } from '../../solver/analysis/stability/forced-leg.ts';
import type { LegBounds } from '../../solver/analysis/stability/leg-bounds.ts';
import { studyBySamples } from '../../solver/analysis/stability/sampled-study.ts';
import type { Evidence, Spots } from '../../solver/analysis/stability/slots.ts';
import { studySplit } from '../../solver/analysis/stability/split-study.ts';
import {
  answerAt,
  type SpotAnswer,
  weekAround,
} from '../../solver/analysis/stability/spot-answer.ts';
import { type GroupGoal, TripStudy } from '../../solver/analysis/stability/trip-study.ts';
import type { Stop } from '../../solver/effort.ts';
import type { Travel } from '../../solver/model/places.ts';
import { type Job, shouldStop } from '../job.ts';

/** Items that several threads work through together. */
export interface Queue<Item> {
  items: Item[];
  /** Shared: how many items have been taken. */
  taken: Int32Array;
  /** In milliseconds since 1970. */
  deadline: number;
}

const MILLISECONDS_BETWEEN_REPORTS = 150;

export function until(deadline: number, job: Job): () => boolean {
  return () => shouldStop(job) || Date.now() >= deadline;
}

export function* take<Item>({ items, taken, deadline }: Queue<Item>, job: Job): Generator<Item> {
  const isOver = until(deadline, job);
  let reportedAt = 0;
  for (let next; !isOver() && (next = Atomics.add(taken, 0, 1)) < items.length;) {
    if (Date.now() - reportedAt >= MILLISECONDS_BETWEEN_REPORTS) {
      job.report({ fraction: next / items.length });
      reportedAt = Date.now();
    }
    yield items[next]!;
  }
}

/** Work on the leg group that leaves a stop, with up to `steps` for each search. */
export interface GroupTurn {
  from: number;
  goal: GroupGoal;
  steps: number;
}

/** Tightens the shared `bounds`. A turn goes on for as long as it finds rivals. */
export function searchLegGroups(
  input: Queue<GroupTurn> & { floating: FloatingTask; spots: Spots; bounds: LegBounds },
  job: Job,
): [] {
  const study = TripStudy.of(input.floating, input.spots, input.bounds)!;
  const isOver = until(input.deadline, job);
  let seed = 0;
  for (const { from, goal, steps } of take(input, job)) {
    // Near the end, another thread may be at the same group, and close it first.
    const stop: Stop = (step) => step >= steps || isOver() || study.openLegs(from).length === 0;
    const search = goal === 'rivals' ? seekRival : proveGroup;
    for (let group; !isOver() && (group = study.groupFrom(from, goal));) {
      const result = search(study.trip, group, ++seed, stop);
      study.learn(result, goal);
      if (!result.isRival) break;
    }
  }
  return [];
}

/** Spends up to `milliseconds` on each site, whose tasks are in `sites`. */
export function judgeDrops(
  input: Queue<number> & { planned: PlannedWeek; sites: number[][]; milliseconds: number },
  job: Job,
): [site: number, verdict: number][] {
  return Array.from(take(input, job), (site) => {
    const stop = until(Math.min(input.deadline, Date.now() + input.milliseconds), job);
    return [site, dropVerdict(input.planned, input.sites[site]!, stop)];
  });
}

/** Plans again for each spot of `around`, in up to `steps`. */
export function answerSpots(
  input: Queue<number> & { floating: FloatingTask; around: Travel; steps: number },
  job: Job,
): [spot: number, answer: SpotAnswer][] {
  const { floating, around, steps } = input;
  const isOver = until(input.deadline, job);
  const stop: Stop = (step) => step >= steps || isOver();
  return Array.from(take(input, job), (spot) => [
    spot,
    answerAt(weekAround(floating, around, spot), floating, stop),
  ]);
}

/** Every split if that can be done in `proofSeconds`, and else rivals for `searchSeconds`. */
export function studyWeek(
  input: { floating: FloatingTask; spots: Spots; proofSeconds: number; searchSeconds: number },
  job: Job,
): Evidence {
  const within = (seconds: number): Stop => until(Date.now() + 1000 * seconds, job);
  const { floating, spots } = input;
  const isShared = floating.week.teams.length > 1;
  const exact = isShared ? studySplit(floating, within(input.proofSeconds)) : undefined;
  return exact ?? studyBySamples(floating, spots, within(input.searchSeconds));
}
