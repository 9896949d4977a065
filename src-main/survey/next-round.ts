import {
  isCameraTask,
  MOST_CAMERAS_AT_SITE,
  newTask,
  type Round,
  type Task,
} from '../../src-shared/planning/round.ts';
import type { TaskKind } from '../../src-shared/planning/task-kinds.ts';
import { subjectKey } from '../../src-shared/records/records.ts';
import type {
  DeviceState,
  FieldState,
  SiteState,
  StandingCamera,
} from '../../src-shared/records/survey.ts';
import { nightsUntilDue, type SiteWishes } from '../../src-shared/season/site-rules.ts';

const isWorking = ({ state }: StandingCamera): boolean => state === 'working';

/**
 * A camera that has reached the target nights is collected. A broken one short of it is replaced.
 */
function taskDue({ siteId, status, standing }: SiteState, targetNights: number): Task[] {
  if (status === 'empty' || status === 'out') return [];
  const isFinished = standing.some(({ nights }) => nights >= targetNights);
  const concerned = isFinished ? standing : standing.filter((each) => !isWorking(each));
  const kind: TaskKind = isFinished ? 'collect' : 'replace';
  return [{ ...newTask(siteId, kind), cameras: Math.min(concerned.length, MOST_CAMERAS_AT_SITE) }];
}

/** A device has no target of nights, so only a broken one falls due. */
function deviceTasksDue({ device, sites }: DeviceState): Task[] {
  return sites
    .flatMap((site) =>
      site.standing.every(isWorking) ? [] : taskDue({ ...site, status: 'due' }, Infinity),
    )
    .map((task) => ({ ...task, device }));
}

/**
 * Adds what has fallen due to a round's open tasks. Cameras, or devices, that have a task get
 * no second one, but a check gives way.
 */
export function withTasksDue(
  { tasks: open, ownKinds = [] }: Pick<Round, 'tasks' | 'ownKinds'>,
  field: FieldState,
  wishes: SiteWishes,
): Task[] {
  const emptied = new Set(
    field.sites.flatMap(({ siteId, status }) => (status === 'empty' ? siteId : [])),
  );
  for (const task of open) if (isCameraTask(task)) emptied.delete(task.siteId);
  // Work that comes round for as long as a camera stands ends with that camera.
  const left = open.filter(
    ({ siteId, ownKind }) =>
      !emptied.has(siteId) ||
      !ownKinds.some(({ name, everyDays }) => name === ownKind && everyDays),
  );
  const tasks = [...left];
  const bySubject = Map.groupBy(left, (task) => subjectKey(task.siteId, task));
  for (const due of [
    ...field.sites.flatMap((site) => taskDue(site, nightsUntilDue(wishes, site.siteId))),
    ...field.devices.flatMap(deviceTasksDue),
  ]) {
    const known = bySubject.get(subjectKey(due.siteId, due)) ?? [];
    const [check] = known;
    if (!check) tasks.push(due);
    else if (known.every(({ kind }) => kind === 'check'))
      tasks[tasks.indexOf(check)] = { ...check, kind: due.kind, cameras: due.cameras };
  }
  // Dates that have passed would keep a task out of every later plan.
  return tasks.map((task) =>
    task.latest !== null && task.latest < field.today ? { ...task, latest: null } : task,
  );
}
