import { TASK_TRAITS, type TaskKind } from '../../../src-shared/planning/task-kinds.ts';
import { daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';

/** What stands at a site: by the record, or as it will be after some tasks. */
export interface SiteCameras {
  working: number;
  broken: number;
  /** The nights that the site has had by a date, if its cameras stay out until then. */
  nightsBy: (date: IsoDate) => number;
}

/** Undefined if the task cannot be done there. */
export function afterTask(
  site: SiteCameras,
  kind: TaskKind,
  date: IsoDate,
): SiteCameras | undefined {
  const { working, broken, nightsBy } = site;
  const { needsCamera, putsUp, takesDown, takesBroken } = TASK_TRAITS[kind];
  if (needsCamera !== working + broken > 0) return undefined;
  if (!putsUp && !takesDown) return site;
  const had = nightsBy(date);
  const since = (later: IsoDate): number => had + (putsUp ? daysBetween(date, later) : 0);
  return {
    working: putsUp ? Math.max(1, working) : 0,
    broken: takesBroken ? Math.max(0, broken - 1) : 0,
    nightsBy: (later) => (later < date ? nightsBy(later) : since(later)),
  };
}
