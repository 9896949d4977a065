import { createHash } from 'node:crypto';
import type { Aim } from '../../../src-shared/planning/aim.ts';
import { type Closure, closuresTouching } from '../../../src-shared/planning/closures.ts';
import { dayEndIdsOf, tidyRound } from '../../../src-shared/planning/round-sites.ts';
import {
  aimOf,
  datesOf,
  isCameraTask,
  type Round,
  type Task,
} from '../../../src-shared/planning/round.ts';
import { TASK_TRAITS } from '../../../src-shared/planning/task-kinds.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { sum } from '../../../src-shared/sum.ts';
import type { WalkingOverrides } from '../../../src-shared/terrain/walking.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import type { TimeSpread } from '../../../src-shared/tracks/model.ts';
import { areaRevision } from '../../store/area-revision.ts';
import type { Project } from '../../store/project.ts';
import { listSites } from '../../store/sites.ts';
import { walkingSettings } from '../../store/terrain-settings.ts';
import { projectTimeZone } from '../project/details.ts';
import { fieldState } from '../survey/field-state.ts';
import { withRecordedSpares } from '../survey/stock.ts';
import { closuresInForce, savedClosures } from '../terrain/closures.ts';
import { modelInUse, spreadInUse } from '../terrain/walker.ts';
import type { BrokenCameras, Loading } from './week-problem.ts';

/** A round, with what the project knows about it. Finding these takes no terrain search. */
export interface RoundFacts extends Loading {
  /** With its spares filled in. */
  round: Round;
  /** The base, the site of each task, and then the other stations, the huts and the sites of lifts. */
  sites: Site[];
  broken: BrokenCameras;
  /** All of them, whatever their dates. */
  closures: Closure[];
  timeZone: string;
  walk: WalkingOverrides;
  spread: TimeSpread;
  /** Equal for as long as all that a plan of this round rests on is. */
  basis: string;
}

export function brokenCameras(project: Project): BrokenCameras {
  const counts = fieldState(project).sites.map(({ siteId, standing }) => {
    return [siteId, standing.filter(({ state }) => state === 'broken').length] as const;
  });
  return new Map(counts.filter(([, count]) => count > 0));
}

function sitesOf(project: Project, round: Round): Site[] {
  const { baseId, tasks } = round;
  if (baseId === null) throw new Refusal('round.noBase');
  const byId = new Map(listSites(project).map((site) => [site.id, site]));
  return [baseId, ...tasks.map((task) => task.siteId), ...dayEndIdsOf(round)].map((id) => {
    const site = byId.get(id);
    if (!site) throw new Refusal('round.siteGone');
    return site;
  });
}

/** Without what only names the task and its cameras, on which no route rests. */
function workOf({ device, ownKind, ...task }: Task): Task {
  return { ...task, id: undefined, doneUnits: undefined, device, ownKind };
}

/** `fair` is left out, so that what was saved before rounds had an aim keeps its basis. */
export function aimInBasis(round: Round): Aim | undefined {
  const aim = aimOf(round);
  return aim === 'fair' ? undefined : aim;
}

/** Empty without a learned model, so that what was saved before there were any keeps its basis. */
export function learnedInBasis(project: Project, walk: WalkingOverrides): object[] {
  const learned = modelInUse(project, walk);
  return learned ? [learned.corrections, learned.spread, learned.load] : [];
}

/** Those that go up or those that come down, whichever are more. */
function camerasMovedIn({ tasks }: Round): number {
  const count = (trait: 'putsUp' | 'takesDown'): number =>
    sum(tasks.filter(isCameraTask), ({ kind, cameras }) =>
      TASK_TRAITS[kind][trait] ? cameras : 0,
    );
  return Math.max(count('putsUp'), count('takesDown'));
}

export function digestOf(inputs: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(inputs)).digest('base64url');
}

export function roundFacts(
  project: Project,
  given: Round,
  walk: WalkingOverrides,
  closures: readonly Closure[] = savedClosures(project),
): RoundFacts {
  const round = tidyRound(withRecordedSpares(project, tidyRound(given)));
  const sites = sitesOf(project, round);
  const broken = brokenCameras(project);
  const timeZone = projectTimeZone(project);
  const walking = walkingSettings.read(project);
  const inputs = [
    {
      ...round,
      tasks: round.tasks.map(workOf),
      aim: aimInBasis(round),
      campIds: null,
      searchSeconds: null,
    },
    sites.map(({ id, name, lon, lat, notes }) => [name, lon, lat, notes, broken.get(id)]),
    { ...walking, model: walk.model ?? walking.model, maxSlope: walk.maxSlope ?? walking.maxSlope },
    areaRevision(project),
    timeZone,
    ...learnedInBasis(project, walk),
    ...closuresTouching(closures, datesOf(round)),
  ];
  const spread = spreadInUse(project, walk);
  const loading = { load: modelInUse(project, walk)?.load, camerasMoved: camerasMovedIn(round) };
  const known = { broken, closures: closuresInForce(project, closures), timeZone, walk, spread };
  return { round, sites, ...known, ...loading, basis: digestOf(inputs) };
}
