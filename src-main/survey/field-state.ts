import type { IsoDate } from '../../src-shared/calendar.ts';
import { dateOf, inTimeOrder } from '../../src-shared/local-time.ts';
import type { CameraMark, SurveyTarget, Visit } from '../../src-shared/records.ts';
import type {
  CameraWhereabouts,
  Deployment,
  FieldState,
  SiteState,
  SiteStatus,
  SkippedTask,
  StandingCamera,
} from '../../src-shared/survey.ts';
import { cameraWhereabouts, stateAfter } from './cameras.ts';
import { workingNights } from './effort.ts';
import type { Survey } from './survey.ts';

function totalNights(deployments: readonly Deployment[], today: IsoDate, since?: IsoDate): number {
  return deployments.reduce((sum, each) => sum + workingNights(each, each.end ?? today, since), 0);
}

function standingCameras(
  atSite: readonly Deployment[],
  cameras: ReadonlyMap<string, CameraWhereabouts>,
  today: IsoDate,
): StandingCamera[] {
  const stays = Map.groupBy(atSite, ({ stayId }) => stayId);
  return atSite
    .filter(({ end }) => end === null)
    .map((deployment) => {
      const { id, stayId, camera, card, position, start } = deployment;
      const stay = stays.get(stayId)!;
      return {
        camera,
        card,
        state: cameras.get(camera)?.state ?? stateAfter(deployment),
        position,
        placedOn: dateOf(stay[0]!.start),
        servicedOn: dateOf(start),
        nights: totalNights(stay, today),
        deploymentId: id,
      };
    });
}

function statusOf(standing: readonly StandingCamera[], target: SurveyTarget): SiteStatus {
  if (standing.length === 0) return 'empty';
  const surplus = standing.reduce((most, { nights }) => Math.max(most, nights), 0) - target.nights;
  if (surplus >= target.graceDays) return 'overdue';
  return surplus >= 0 || standing.some(({ state }) => state !== 'working') ? 'due' : 'out';
}

/** A skipped task is open until the site is visited, or what stands there makes it pointless. */
function openSkips(visits: readonly Visit[], sites: readonly SiteState[]): SkippedTask[] {
  const standingAt = new Map(sites.map(({ siteId, standing }) => [siteId, standing]));
  const skippedSites = new Set(
    visits.filter(({ outcome }) => outcome === 'skipped').map(({ siteId }) => siteId),
  );
  const ordered = inTimeOrder(
    visits.filter(({ siteId }) => skippedSites.has(siteId)),
    ({ at }) => dateOf(at),
  );
  const lastVisits = new Map(ordered.map((visit) => [visit.siteId, visit]));
  return [...lastVisits.values()].flatMap(({ siteId, task, outcome, at }) => {
    const standing = standingAt.get(siteId) ?? [];
    const isPossible =
      task === 'place'
        ? standing.every(({ placedOn }) => placedOn <= dateOf(at))
        : standing.length > 0;
    return outcome === 'skipped' && isPossible ? [{ siteId, task, skippedOn: dateOf(at) }] : [];
  });
}

/** A camera that went out unnamed is taken to be one of those listed at the base. */
function countSpares(cameras: CameraWhereabouts[], sites: readonly SiteState[]): number | null {
  if (cameras.length === 0) return null;
  const atBase = cameras.filter(({ state, siteId }) => state === 'working' && siteId === null);
  const unnamed = sites.flatMap(({ standing }) => standing).filter(({ camera }) => !camera);
  return Math.max(0, atBase.length - unnamed.length);
}

export function fieldStateOf(
  { deployments, visits }: Survey,
  marks: readonly CameraMark[],
  target: SurveyTarget,
  today: IsoDate,
): FieldState {
  const cameras = cameraWhereabouts(deployments, marks);
  const cameraByName = new Map(cameras.map((camera) => [camera.name, camera]));
  const bySite = Map.groupBy(deployments, ({ siteId }) => siteId);
  const sites = [...bySite].map(([siteId, atSite]): SiteState => {
    const standing = standingCameras(atSite, cameraByName, today);
    const nights = totalNights(atSite, today, target.since ?? undefined);
    return { siteId, status: statusOf(standing, target), standing, nights };
  });
  const spares = countSpares(cameras, sites);
  return { today, sites, cameras, spares, skipped: openSkips(visits, sites) };
}
