import type {
  Schedule,
  ScheduleChange,
  ScheduledRound,
} from '../../../src-shared/season/season.ts';
import { movedTasks } from '../../survey/season/changes.ts';
import type { RestOfSeason } from './rest-of-season.ts';
import { workingAt } from './season-facts.ts';

/** Each task that moved, with the likeliest reason. */
export function explainChanges(
  rest: RestOfSeason,
  before: Schedule,
  after: readonly ScheduledRound[],
): ScheduleChange[] {
  const { facts, cadence } = rest;
  const moves = movedTasks(rest.earlier, after);
  const missed = new Set(
    moves.filter(({ from }) => from !== null && from < cadence.start).map(({ siteId }) => siteId),
  );

  function reasonAt(siteId: number): ScheduleChange['reason'] {
    const lastEnded = facts.deploymentsAt.get(siteId)?.findLast(({ end }) => end !== null);
    const standing = facts.standingAt.get(siteId) ?? [];
    if (lastEnded?.outcome === 'stolen') return 'stolen';
    if (lastEnded?.outcome === 'failed' || standing.length > workingAt(facts, siteId).length)
      return 'failed';
    if (missed.has(siteId)) return 'notDone';
    if (facts.deploymentsAt.has(siteId)) return 'shortOfNights';
    return rest.cameras < before.cameras ? 'fewerCameras' : 'knockOn';
  }

  return moves.map((move) => ({ ...move, reason: reasonAt(move.siteId) }));
}
