import type { Round } from '../../../src-shared/planning/round.ts';
import type { SurveyCourse } from '../../../src-shared/season/course.ts';
import { sampleOf, type SurveySample } from '../../../src-shared/season/precision.ts';
import type { Schedule, SeasonSettings } from '../../../src-shared/season/season.ts';
import { nightsWanted } from '../../../src-shared/season/site-rules.ts';
import { sum } from '../../../src-shared/sum.ts';
import type { Project } from '../../store/project.ts';
import { currentRound } from '../planning/current-round.ts';
import { currentSchedule, seasonSettings } from '../season/saved-season.ts';
import { seasonFacts, seasonSites } from '../season/season-facts.ts';
import { chosenDesign } from './saved-designs.ts';
import { nightsAtSites } from './site-nights.ts';

/** The nights that the settings ask for, at the sites that a team can reach. */
function askedFor(
  project: Project,
  settings: SeasonSettings,
  round: Round,
  { unserved }: Schedule,
): SurveySample {
  const beyond = new Set(
    unserved
      .filter(({ reason }) => reason === 'noWay' || reason === 'tooFar')
      .map(({ siteId }) => siteId),
  );
  const sites = seasonSites(project, settings, round).filter(({ id }) => !beyond.has(id));
  return sampleOf(sites.map(({ id }) => nightsWanted(settings, id)));
}

/**
 * Null until a round has been recorded. A schedule is planned again after each round and so forgets
 * its losses: what was planned is the design that was chosen, or else what the settings ask for.
 */
export function surveyCourse(project: Project): SurveyCourse | null {
  const schedule = currentSchedule(project);
  const [settings, round] = [seasonSettings(project), currentRound(project)];
  if (!schedule || !seasonFacts(project, schedule, round).lastDate) return null;
  const nights = nightsAtSites(project, { settings, round }, schedule);
  const chosen = chosenDesign(project);
  const isChosen = chosen?.start === (schedule.firstStart ?? schedule.start);
  return {
    isChosen,
    planned: isChosen ? chosen.sample : askedFor(project, settings, round, schedule),
    expected: sampleOf(nights.map(({ inAll }) => inAll)),
    nightsHad: sum(nights, ({ had }) => had),
  };
}
