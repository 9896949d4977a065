import { dayCount, type Round } from '../../../src-shared/planning/round.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import type { Deployment, StandingCamera } from '../../../src-shared/records/survey.ts';
import {
  type Cadence,
  dateOfRound,
  roundOn,
  type Schedule,
  type SeasonSettings,
  seasonSettingsSchema,
} from '../../../src-shared/season/season.ts';
import { addDays, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { dateOf } from '../../../src-shared/time/local-time.ts';
import { areaRevision } from '../../store/area-revision.ts';
import type { Project } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';
import { walkingSettings } from '../../store/terrain-settings.ts';
import { recordsAt } from '../../survey/progress.ts';
import { deploymentsSince, nightsWorked, type Span } from '../../survey/season/progress.ts';
import type { SiteCameras } from '../../survey/season/site-cameras.ts';
import type { Survey } from '../../survey/survey.ts';
import { aimInBasis, digestOf, learnedInBasis } from '../planning/round-facts.ts';
import { fieldState, loadSurvey } from '../survey/field-state.ts';

/** What the records say of a season so far. */
export interface SeasonFacts {
  /** The first round in which nothing has been recorded yet. */
  nextRound: number;
  survey: Survey;
  since: IsoDate;
  /** Of the season's latest visit; empty before its first. */
  lastDate: IsoDate;
  /** The first day whose work belongs to the round of that date. */
  opensOn: (date: IsoDate) => IsoDate;
  /** The first and last dates of the Week screen's round, if it has any. */
  inHand: Span | undefined;
  deploymentsAt: Map<number, Deployment[]>;
  standingAt: Map<number, StandingCamera[]>;
  /** The names of the cameras that are lost or broken now. */
  outOfUse: string[];
  /** Cameras with no name that were stolen or have broken during the season. */
  unnamedLosses: number;
}

export function seasonFacts(
  project: Project,
  cadence: Cadence & Partial<Pick<Schedule, 'since' | 'rounds'>>,
  round: Round,
): SeasonFacts {
  const { start, since = start, everyDays, rounds = [] } = cadence;
  const survey = loadSurvey(project);
  const field = fieldState(project);
  const workDays = new Set(
    survey.visits.map(({ at }) => dateOf(at)).filter((date) => date >= since),
  );
  const lastDate = [...workDays].sort().at(-1) ?? '';
  // Once the season runs, work a day early belongs to the coming round, unless the last one was late.
  function opensOn(date: IsoDate): IsoDate {
    const eve = addDays(date, -1);
    if (date <= since || dayCount(round) >= everyDays - 1 || !workDays.has(eve)) return date;
    const last = rounds.findLast(
      (each) => each.date < date && each.date >= addDays(date, -everyDays),
    );
    const isUnwalked = last?.tasks.every(({ siteId, task }) =>
      recordsAt(survey, siteId).visits.every(
        (visit) => visit.task !== task || visit.at < last.date || visit.at >= eve,
      ),
    );
    return isUnwalked || workDays.has(addDays(eve, -1)) ? date : eve;
  }
  const next = roundOn(cadence, lastDate || start) + 1;
  const deployments = deploymentsSince(survey.deployments, since);
  const standing = field.sites.flatMap((site) => site.standing);
  const unnamedGone = deployments.filter(
    ({ camera, outcome, closedBy }) =>
      !camera &&
      (outcome === 'stolen' ||
        closedBy?.task === 'replace' ||
        (outcome === 'failed' && closedBy?.task === 'collect')),
  );
  return {
    nextRound:
      lastDate < start ? 0 : next + Number(opensOn(dateOfRound(cadence, next)) <= lastDate),
    survey,
    since,
    lastDate,
    opensOn,
    inHand: round.start
      ? { from: round.start, to: addDays(round.start, dayCount(round) - 1) }
      : undefined,
    deploymentsAt: Map.groupBy(deployments, ({ siteId }) => siteId),
    standingAt: new Map(field.sites.map((site) => [site.siteId, site.standing])),
    outOfUse: field.cameras.filter(({ state }) => state !== 'working').map(({ name }) => name),
    unnamedLosses:
      unnamedGone.length +
      standing.filter(({ camera, state }) => !camera && state !== 'working').length,
  };
}

/** The season's stock, less what has been lost or broken since it began. */
export function camerasLeft(
  cameras: number,
  writtenOff: readonly string[],
  facts: SeasonFacts,
): number {
  const lost = facts.outOfUse.filter((name) => !writtenOff.includes(name)).length;
  return Math.max(0, cameras - lost - facts.unnamedLosses);
}

export function workingAt({ standingAt }: SeasonFacts, siteId: number): StandingCamera[] {
  return (standingAt.get(siteId) ?? []).filter(({ state }) => state === 'working');
}

export function camerasAtSite(facts: SeasonFacts, siteId: number): SiteCameras {
  const working = workingAt(facts, siteId).length;
  return {
    working,
    broken: (facts.standingAt.get(siteId)?.length ?? 0) - working,
    nightsBy: (date) => nightsWorked(facts.deploymentsAt.get(siteId) ?? [], date),
  };
}

/** A station or a hut gets a camera only if it has a rule of its own. */
export function seasonSites(
  project: Project,
  { siteRules }: SeasonSettings,
  { baseId, stations = [], hutIds = [] }: Round,
): Site[] {
  const leftOut = new Set(
    siteRules.filter(({ role }) => role === 'leftOut').map(({ siteId }) => siteId),
  );
  for (const id of [...stations.map(({ siteId }) => siteId), ...hutIds])
    if (!siteRules.some(({ siteId }) => siteId === id)) leftOut.add(id);
  return listActiveSites(project).filter(({ id }) => id !== baseId && !leftOut.has(id));
}

/** Equal for as long as all that a schedule rests on is, the records apart. */
export function seasonBasis(project: Project, settings: SeasonSettings, round: Round): string {
  const { tasks, start, spares, campIds, searchSeconds, ...teams } = round;
  const sites = seasonSites(project, settings, round).map(({ id, lon, lat }) => [id, lon, lat]);
  const inputs = [
    seasonSettingsSchema.parse({ ...settings, searchSeconds: 0 }),
    {
      ...teams,
      aim: aimInBasis(round),
      stations: round.stations?.map(({ siteId }) => siteId),
      devices: undefined,
    },
    sites,
    walkingSettings.read(project),
    areaRevision(project),
    ...learnedInBasis(project, {}),
  ];
  return digestOf(inputs);
}
