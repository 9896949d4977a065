import type { SiteTarget } from '../../../src-shared/api/season.ts';
import { nightsWanted, roleOf } from '../../../src-shared/season/site-rules.ts';
import type { Project } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';
import { countedEnd } from '../../survey/effort.ts';
import { nightsWorked } from '../../survey/season/progress.ts';
import { currentRound } from '../planning/current-round.ts';
import { loadSurvey, surveyTarget, todayIn } from '../survey/field-state.ts';
import { seasonSettings } from './saved-season.ts';
import { seasonSites } from './season-facts.ts';

/** The sites of the season, whether or not it is planned, and any station or hut that has had a camera. */
export function siteTargets(project: Project): SiteTarget[] {
  const [settings, today] = [seasonSettings(project), todayIn(project)];
  const { since } = surveyTarget.read(project);
  const inSeason = new Set(
    seasonSites(project, settings, currentRound(project)).map(({ id }) => id),
  );
  const bySite = Map.groupBy(loadSurvey(project).deployments, ({ siteId }) => siteId);
  return listActiveSites(project)
    .filter(({ id }) => inSeason.has(id) || (bySite.has(id) && roleOf(settings, id) !== 'leftOut'))
    .map(({ id }) => {
      const ended = (bySite.get(id) ?? []).map((each) => ({
        ...each,
        end: countedEnd(each, today),
      }));
      return {
        siteId: id,
        nights: nightsWorked(ended, today, since ?? undefined),
        wanted: nightsWanted(settings, id),
      };
    });
}
