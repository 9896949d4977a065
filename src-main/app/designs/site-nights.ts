import { dayCount, type Round } from '../../../src-shared/planning/round.ts';
import {
  dateOfTask,
  lastDayOf,
  type Schedule,
  type SeasonSettings,
} from '../../../src-shared/season/season.ts';
import { nightsWanted } from '../../../src-shared/season/site-rules.ts';
import { addDays, daysBetween } from '../../../src-shared/time/calendar.ts';
import type { Project } from '../../store/project.ts';
import { afterTask } from '../../survey/season/site-cameras.ts';
import { roundsLeft } from '../season/season-account.ts';
import { camerasAtSite, seasonFacts, seasonSites } from '../season/season-facts.ts';
import { todayIn } from '../survey/field-state.ts';

export interface NightsAtSite {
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
  const last = schedule.rounds.at(-1);
  const end = last ? lastDayOf(last) : schedule.plannedFrom;
  const left = roundsLeft(project, schedule, facts).flatMap((inRound) =>
    inRound.tasks.map((task) => ({ task, inRound })),
  );
  const leftAt = Map.groupBy(left, ({ task }) => task.siteId);

  return seasonSites(project, settings, round).map(({ id }) => {
    const now = camerasAtSite(facts, id);
    let [site, until] = [now, end];
    for (const { task, inRound } of leftAt.get(id) ?? []) {
      const date = dateOfTask(inRound, task);
      // A camera that lacks a night or two comes down on a later day of its round.
      const short = task.task === 'collect' ? nightsWanted(settings, id) - site.nightsBy(date) : 0;
      const canWait = short > 0 && daysBetween(inRound.date, date) + short < dayCount(round);
      const doneOn = addDays(date, canWait ? short : 0);
      // A task that the record has overtaken, as at a stolen camera, adds nothing.
      site = afterTask(site, task.task, doneOn) ?? site;
      if (doneOn > until) until = doneOn;
    }
    const inAll = site.nightsBy(until);
    const had = Math.min(inAll, now.nightsBy(today));
    const isDown = facts.deploymentsAt.has(id) && now.working + now.broken === 0;
    return { had, inAll, isRevisited: isDown && inAll > now.nightsBy(until) };
  });
}
