import {
  type Closure,
  closesReserve,
  closuresOn,
  closuresTouching,
  isSiteClosed,
} from '../../../src-shared/planning/closures.ts';
import {
  isFieldBed,
  isSameDay,
  isTaskStop,
  legsOf,
  type PlanContent,
  type PlanDay,
} from '../../../src-shared/planning/plan.ts';
import { datesOf, type Round } from '../../../src-shared/planning/round.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import type { Project } from '../../store/project.ts';
import { layOutFeatures } from '../../terrain/walking/land.ts';
import { workingGrid } from '../area/load-area.ts';
import { siteNamer } from '../sites/site-finder.ts';
import { closuresInForce, polygonsOf, savedClosures } from '../terrain/closures.ts';

/** On the grid, as the search saw it: a route may run close along the edge. */
function entersZone(project: Project, closure: Closure, days: readonly PlanDay[]): boolean {
  const [grid, features] = [workingGrid(project), polygonsOf(project, closure)];
  if (!grid || features.length === 0) return false;
  const { closures, toPoint } = layOutFeatures(
    { grid, features },
    features.map(({ id }) => id),
  );
  return days
    .filter(({ date }) => closuresOn([closure], date).length > 0)
    .flatMap(legsOf)
    .some(({ path }) => {
      const points = path.map(([lon, lat]) => toPoint({ lon, lat }));
      return points.some(
        (to, at) =>
          closures.encloses(to) || (at > 0 && closures.touches({ from: points[at - 1]!, to })),
      );
    });
}

/** A saved plan never changes, so it has no broken rule for dates that were closed after it was made. */
export function closedSinceNote(project: Project, { days, violations }: PlanContent): Message[] {
  const closures = closuresInForce(project);
  const unflagged = days.filter(
    (day) => !violations.some((each) => each.closedUntil && isSameDay(each, day)),
  );
  const sites = unflagged
    .flatMap(({ date, stops }) =>
      stops
        .filter((stop) => isTaskStop(stop) || isFieldBed(stop))
        .filter(({ siteId }) => isSiteClosed(closures, siteId!, date)),
    )
    .map(({ site }) => site);
  const zones = closuresTouching(
    closures,
    days.map(({ date }) => date),
  )
    .filter((closure) => entersZone(project, closure, unflagged))
    .map(({ zone }) => zone!);
  const places = [...new Set([...sites, ...zones])];
  return places.length > 0 ? [say('closed.inPlan', { places })] : [];
}

/** The closed dates that fall in a round, or that a round with no date cannot heed them. */
export function closureNotes(project: Project, round: Round): Message[] {
  const closures = savedClosures(project);
  if (round.start === null) return closures.length > 0 ? [say('closed.noDate')] : [];
  const inRound = new Set([...round.tasks.map(({ siteId }) => siteId), ...(round.hutIds ?? [])]);
  return closuresTouching(closures, datesOf(round)).flatMap((closure) => {
    const { zone, siteIds, from, to } = closure;
    const dates = say(from === to ? 'closed.on' : 'closed.between', {
      from: { date: from },
      to: { date: to },
    });
    if (closesReserve(closure)) return say('closed.reserve', { dates });
    if (zone && polygonsOf(project, closure).length > 0) return say('closed.zone', { zone, dates });
    const sites = siteIds.filter((id) => inRound.has(id)).map(siteNamer(project));
    return [
      ...(sites.length > 0 ? [say('closed.sites', { sites, dates })] : []),
      ...(zone ? [say('closed.zoneGone', { zone })] : []),
    ];
  });
}
