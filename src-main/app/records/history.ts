import type {
  HistorySubject,
  ListedCorrection,
  ListedDeployment,
  Timeline,
} from '../../../src-shared/api/records.ts';
import { daysBetween } from '../../../src-shared/calendar.ts';
import { dateOf, inTimeOrder, secondsBetween, startOfDay } from '../../../src-shared/local-time.ts';
import { type Page, pageOf } from '../../../src-shared/paging.ts';
import type { Correction, Visit } from '../../../src-shared/records.ts';
import type { Deployment, Period } from '../../../src-shared/survey.ts';
import type { Project } from '../../store/project.ts';
import { listCorrections } from '../../store/records/corrections.ts';
import { listSites } from '../../store/sites.ts';
import { recordKey } from '../../survey/conflicts.ts';
import { deadPeriods, workingNights, workingStretches } from '../../survey/effort.ts';
import { recordsOf, type Survey } from '../../survey/survey.ts';
import { loadSurvey, surveyTarget, todayIn } from './field-state.ts';

const DAY_SECONDS = 86_400;

const newestFirst = new WeakMap<Survey, Visit[]>();

/** `search` may be a part of the site, camera, card or date. */
export function findVisits(project: Project, search: string, page: number): Page<Visit> {
  const survey = loadSurvey(project);
  const visits = newestFirst.get(survey) ?? inTimeOrder(survey.visits, ({ at }) => at).reverse();
  newestFirst.set(survey, visits);
  const wanted = search.trim().toLowerCase();
  if (!wanted) return pageOf(visits, page);
  const fits = (text: string): boolean => text.toLowerCase().includes(wanted);
  const siteIds = new Set(
    listSites(project)
      .filter(({ name }) => fits(name))
      .map(({ id }) => id),
  );
  const found = visits.filter(
    ({ siteId, camera, card, at }) => siteIds.has(siteId) || [camera, card, at].some(fits),
  );
  return pageOf(found, page);
}

export function correctionLog(project: Project, page: number): Page<ListedCorrection> {
  const { items, total } = pageOf(listCorrections(project), page);
  const present = new Set(recordsOf(loadSurvey(project)).map(recordKey));
  const siteIds = new Set(listSites(project).map(({ id }) => id));
  const canPutBack = ({ before, after }: Correction): boolean =>
    !after && !present.has(recordKey(before!)) && siteIds.has(before!.siteId);
  return { items: items.map((each) => ({ ...each, canPutBack: canPutBack(each) })), total };
}

export function deploymentsOf(
  project: Project,
  subject: HistorySubject,
  page: number,
): Page<ListedDeployment> {
  const today = todayIn(project);
  const all = loadSurvey(project).deployments.filter(({ siteId, camera }) =>
    'siteId' in subject ? siteId === subject.siteId : camera === subject.camera,
  );
  const { items, total } = pageOf(inTimeOrder(all, ({ start }) => start).reverse(), page);
  return {
    items: items.map((each) => ({ ...each, nights: workingNights(each, each.end ?? today) })),
    total,
  };
}

/** From the start of the survey, if the target gives one. */
export function timelineOf(project: Project): Timeline | null {
  const { deployments } = loadSurvey(project);
  if (deployments.length === 0) return null;
  const today = todayIn(project);
  let [first, last] = [dateOf(deployments[0]!.start), ''];
  for (const { start, end } of deployments) {
    if (start < first) first = dateOf(start);
    for (const time of [start, end ?? today]) if (time > last) last = time;
  }
  const { since } = surveyTarget.read(project);
  if (since && since > first && since <= last) first = since;
  const dayOf = (time: string): number =>
    Math.round((100 * secondsBetween(startOfDay(first), time)) / DAY_SECONDS) / 100;
  const spans = (
    atSite: Deployment[],
    periodsOf: (each: Deployment, end: string) => Period[],
  ): number[] =>
    atSite
      .flatMap((each) => periodsOf(each, each.end ?? today))
      .flatMap(({ from, to }) => [dayOf(from), dayOf(to)]);
  const sites = [...Map.groupBy(deployments, ({ siteId }) => siteId)].map(([siteId, atSite]) => ({
    siteId,
    working: spans(atSite, workingStretches),
    dead: spans(atSite, deadPeriods),
  }));
  return { first, days: daysBetween(first, dateOf(last)) + 1, sites };
}
