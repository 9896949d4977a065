import { createHash } from 'node:crypto';
import { addDays, type IsoDate } from '../../../src-shared/calendar.ts';
import { dateOf } from '../../../src-shared/local-time.ts';
import type { Visit } from '../../../src-shared/records.ts';
import { dayCount, type Round } from '../../../src-shared/round.ts';
import {
  type Cadence,
  roundOn,
  type ScheduledRound,
  type SeasonSettings,
  seasonSettingsSchema,
} from '../../../src-shared/season.ts';
import type { Site } from '../../../src-shared/site.ts';
import type { Deployment, StandingCamera } from '../../../src-shared/survey.ts';
import { areaRevision } from '../../store/area-revision.ts';
import type { Project } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';
import { walkingSettings } from '../../store/terrain-settings.ts';
import { deploymentsSince, nightsWorked } from '../../survey/season/progress.ts';
import { fieldState, loadSurvey } from '../records/field-state.ts';

/** What the records say of a season so far. */
export interface SeasonFacts {
  /** The first round in which nothing has been recorded yet. */
  nextRound: number;
  visitsByRound: Map<number, Visit[]>;
  deploymentsAt: Map<number, Deployment[]>;
  standingAt: Map<number, StandingCamera[]>;
  /** The names of the cameras that are lost or broken now. */
  outOfUse: string[];
  /** Cameras with no name that were stolen or have broken during the season. */
  unnamedLosses: number;
}

export function seasonFacts(project: Project, cadence: Cadence, round: Round): SeasonFacts {
  const survey = loadSurvey(project);
  const field = fieldState(project);
  // Once the season runs, work a day early belongs to the coming round, unless rounds leave no gap.
  const earlyDays = dayCount(round) < cadence.everyDays - 1 ? 1 : 0;
  const roundOf = (date: IsoDate): number =>
    date < cadence.start ? -1 : roundOn(cadence, addDays(date, earlyDays));
  const visitsByRound = Map.groupBy(survey.visits, ({ at }) => roundOf(dateOf(at)));
  const deployments = deploymentsSince(survey.deployments, cadence.start);
  const standing = field.sites.flatMap((site) => site.standing);
  const unnamedGone = deployments.filter(
    ({ camera, outcome, closedBy }) =>
      !camera &&
      (outcome === 'stolen' ||
        closedBy?.task === 'replace' ||
        (outcome === 'failed' && closedBy?.task === 'collect')),
  );
  return {
    nextRound: Math.max(-1, ...visitsByRound.keys()) + 1,
    visitsByRound,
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

/** The round without the tasks at whose sites something was recorded in it. */
export function leftOf(round: ScheduledRound, visits: readonly Visit[] = []): ScheduledRound {
  const visited = new Set(visits.map(({ siteId }) => siteId));
  return { ...round, tasks: round.tasks.filter(({ siteId }) => !visited.has(siteId)) };
}

/** The nights that a site will still lack on a date, if its cameras stay out until then. */
export function nightsShort(
  { nights, siteRules }: SeasonSettings,
  { deploymentsAt }: SeasonFacts,
  siteId: number,
  date: IsoDate,
): number {
  const wanted = siteRules.find((rule) => rule.siteId === siteId)?.nights ?? nights;
  return Math.max(0, wanted - nightsWorked(deploymentsAt.get(siteId) ?? [], date));
}

export function seasonSites(
  project: Project,
  { siteRules }: SeasonSettings,
  baseId: number | null,
): Site[] {
  const leftOut = new Set(
    siteRules.filter(({ role }) => role === 'leftOut').map(({ siteId }) => siteId),
  );
  return listActiveSites(project).filter(({ id }) => id !== baseId && !leftOut.has(id));
}

/** Equal for as long as all that a schedule rests on is, the records apart. */
export function seasonBasis(project: Project, settings: SeasonSettings, round: Round): string {
  const { tasks, start, spares, campIds, searchSeconds, ...teams } = round;
  const sites = seasonSites(project, settings, round.baseId).map(({ id, lon, lat }) => [
    id,
    lon,
    lat,
  ]);
  const inputs = [
    seasonSettingsSchema.parse({ ...settings, searchSeconds: 0 }),
    teams,
    sites,
    walkingSettings.read(project),
    areaRevision(project),
  ];
  return createHash('sha256').update(JSON.stringify(inputs)).digest('base64url');
}
