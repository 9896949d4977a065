import { dayCount, type Round } from '../../../src-shared/planning/round.ts';
import type { Schedule, SeasonSettings } from '../../../src-shared/season/season.ts';
import { addDays, daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import type { Project } from '../../store/project.ts';
import { nightsWorked } from '../../survey/season/progress.ts';
import { todayIn } from '../survey/field-state.ts';
import { nightsShort, seasonFacts, seasonSites, workingAt } from '../season/season-facts.ts';
import { roundsLeft } from '../season/this-week.ts';

export interface NightsAtSite {
  siteId: number;
  had: number;
  /** Those, with all that the schedule still gives it. */
  inAll: number;
  /** Its camera has come down, and it is to get one again. */
  isRevisited: boolean;
}

/** For each of the season's sites, if no camera fails from now on. */
export function nightsAtSites(
  project: Project,
  { settings, round }: { settings: SeasonSettings; round: Round },
  schedule: Schedule,
): NightsAtSite[] {
  const facts = seasonFacts(project, schedule, round);
  const today = todayIn(project);
  const end = schedule.rounds.at(-1)?.date ?? schedule.plannedFrom;
  const moves = roundsLeft(project, schedule, facts).flatMap(({ date, tasks }) =>
    tasks.filter(({ task }) => task !== 'check').map((task) => ({ ...task, date })),
  );
  const movesAt = Map.groupBy(moves, ({ siteId }) => siteId);

  return seasonSites(project, settings, round).map(({ id: siteId }) => {
    const own = movesAt.get(siteId) ?? [];
    const deployments = facts.deploymentsAt.get(siteId) ?? [];
    const moveAfter = (index: number): IsoDate => own[index + 1]?.date ?? end;
    // A camera that lacks a night or two comes down on a later day of its round.
    const short = nightsShort(settings, facts, siteId, moveAfter(-1));
    const comesDown = addDays(moveAfter(-1), short < dayCount(round) ? short : 0);
    const toCome = own.reduce(
      (nights, { task, date }, at) =>
        nights + (task === 'collect' ? 0 : daysBetween(date, moveAfter(at))),
      0,
    );
    const recorded = nightsWorked(deployments, comesDown);
    return {
      siteId,
      had: Math.min(recorded, nightsWorked(deployments, today)),
      inAll: recorded + toCome,
      isRevisited: recorded > 0 && toCome > 0 && workingAt(facts, siteId).length === 0,
    };
  });
}
