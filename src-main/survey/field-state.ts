import { keyOf } from '../../src-shared/planning/plan.ts';
import { type CameraMark, subjectOf, type SurveyTarget } from '../../src-shared/records/records.ts';
import type {
  CameraWhereabouts,
  Deployment,
  DeviceState,
  FieldState,
  SiteState,
  SiteStatus,
  SkippedTask,
  StandingCamera,
} from '../../src-shared/records/survey.ts';
import { nightsUntilDue, type SiteWishes } from '../../src-shared/season/site-rules.ts';
import type { IsoDate } from '../../src-shared/time/calendar.ts';
import { dateOf, inTimeOrder } from '../../src-shared/time/local-time.ts';
import { cameraWhereabouts, stateAfter } from './cameras.ts';
import { countedEnd, workingNights } from './effort.ts';
import { isSkip, progressOf, recordsAt, type SavedTask, scopeOf } from './progress.ts';
import type { Survey } from './survey.ts';

function totalNights(deployments: readonly Deployment[], today: IsoDate, since?: IsoDate): number {
  return deployments.reduce(
    (sum, each) => sum + workingNights(each, countedEnd(each, today), since),
    0,
  );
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

function statusOf(
  { siteId, standing }: Omit<SiteState, 'status'>,
  target: SurveyTarget & SiteWishes,
): SiteStatus {
  if (standing.length === 0) return 'empty';
  const surplus =
    Math.max(...standing.map(({ nights }) => nights)) - nightsUntilDue(target, siteId);
  if (surplus >= target.graceDays) return 'overdue';
  return surplus >= 0 || standing.some(({ state }) => state !== 'working') ? 'due' : 'out';
}

/** For each site and subject, the tasks that were skipped last, if they are open and it has had no visit since. */
function openSkips(survey: Survey, tasks: readonly SavedTask[]): SkippedTask[] {
  const skips = progressOf(survey, tasks, scopeOf)
    .filter(({ isSkipped }) => isSkipped)
    .map(({ task, visits }) => {
      const { id, siteId, kind } = task;
      const dates = visits.filter(isSkip).map(({ at }) => dateOf(at));
      return {
        taskId: id,
        siteId,
        task: kind,
        ...subjectOf(task),
        skippedOn: dates.sort().at(-1)!,
      };
    })
    .filter((skip) =>
      recordsAt(survey, skip.siteId, skip).visits.every(
        (visit) => visit.taskId === skip.taskId || dateOf(visit.at) <= skip.skippedOn,
      ),
    );
  const inOrder = inTimeOrder(skips, ({ skippedOn }) => skippedOn);
  return [...new Map(inOrder.map((skip) => [keyOf(skip), skip])).values()];
}

/** A camera that went out unnamed is taken to be one of those listed at the base. */
function countSpares(cameras: CameraWhereabouts[], unnamedOut: number): number | null {
  if (cameras.length === 0) return null;
  const atBase = cameras.filter(({ state, siteId }) => state === 'working' && siteId === null);
  return Math.max(0, atBase.length - unnamedOut);
}

/** Of cameras, or of one kind of device. */
function whereabouts(
  deployments: readonly Deployment[],
  marks: readonly CameraMark[],
  today: IsoDate,
  since?: IsoDate,
): Omit<DeviceState, 'device'> {
  const cameras = cameraWhereabouts(deployments, marks);
  const cameraByName = new Map(cameras.map((camera) => [camera.name, camera]));
  const sites = [...Map.groupBy(deployments, ({ siteId }) => siteId)].map(([siteId, atSite]) => ({
    siteId,
    standing: standingCameras(atSite, cameraByName, today),
    nights: totalNights(atSite, today, since),
  }));
  const unnamedOut = sites
    .flatMap(({ standing }) => standing)
    .filter(({ camera }) => !camera).length;
  return { sites, cameras, spares: countSpares(cameras, unnamedOut), unnamedOut };
}

/** `skippedTasks` are those that the survey's skips name. */
export function fieldStateOf(
  survey: Survey,
  marks: readonly CameraMark[],
  target: SurveyTarget & SiteWishes,
  today: IsoDate,
  skippedTasks: readonly SavedTask[] = [],
): FieldState {
  const since = target.since ?? undefined;
  const { sites, ...cameras } = whereabouts(survey.deployments, marks, today, since);
  const byDevice = Map.groupBy(survey.deviceDeployments, ({ openedBy }) => openedBy.device!);
  return {
    today,
    sites: sites.map((site) => ({ ...site, status: statusOf(site, target) })),
    ...cameras,
    skipped: openSkips(survey, skippedTasks),
    devices: [...byDevice].map(([device, own]) => ({
      device,
      ...whereabouts(own, [], today, since),
    })),
  };
}
