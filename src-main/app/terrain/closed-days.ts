import { type Closure, closuresOn } from '../../../src-shared/planning/closures.ts';
import { isClosedOn } from '../../../src-shared/terrain/closed-dates.ts';
import type { IsoDate } from '../../../src-shared/time/calendar.ts';
import { listDatedFeatures } from '../../store/area-features.ts';
import type { Project } from '../../store/project.ts';
import { polygonsOf } from './closures.ts';

/** Days on which the same features are within their closed dates, or those of a closure of their zone. */
export interface ClosedDays {
  closedIds: number[];
  /** Indexes into the dates that were asked about. */
  days: number[];
}

/** The first has the first date. Nothing is closed on a day with no date. */
export function closedDays(
  project: Project,
  dates: readonly (IsoDate | null)[],
  closures: readonly Closure[],
): ClosedDays[] {
  const dated = listDatedFeatures(project);
  const zones = new Map(closures.map((closure) => [closure, polygonsOf(project, closure)]));
  const closedIds = dates.map((date) => {
    const features = [
      ...dated.filter(({ closed }) => date !== null && isClosedOn(closed, date)),
      ...closuresOn(closures, date).flatMap((closure) => zones.get(closure)!),
    ];
    return [...new Set(features.map(({ id }) => id))].sort((a, b) => a - b);
  });
  const alike = Map.groupBy(dates.keys(), (day) => closedIds[day]!.join());
  return [...alike.values()].map((days) => ({ closedIds: closedIds[days[0]!]!, days }));
}
