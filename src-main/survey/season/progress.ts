import type { Deployment } from '../../../src-shared/records/survey.ts';
import { sum } from '../../../src-shared/sum.ts';
import { daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { dateOf } from '../../../src-shared/time/local-time.ts';
import { workingStretches } from '../effort.ts';

export interface Span {
  from: IsoDate;
  to: IsoDate;
}

/** A camera that was out when the season began belongs to it with all its nights. */
export function deploymentsSince(deployments: readonly Deployment[], start: IsoDate): Deployment[] {
  const stays = new Set(
    deployments
      .filter(({ end }) => end === null || dateOf(end) >= start)
      .map(({ stayId }) => stayId),
  );
  return deployments.filter(({ stayId }) => stays.has(stayId));
}

/** When at least one of a site's cameras worked, counting those that are still out up to `until`. */
export function workedSpans(atSite: readonly Deployment[], until: IsoDate): Span[] {
  const stretches = atSite
    .flatMap((deployment) => workingStretches(deployment, deployment.end ?? until))
    .map(({ from, to }) => ({ from: dateOf(from), to: dateOf(to) }))
    .sort((a, b) => a.from.localeCompare(b.from));
  const spans: Span[] = [];
  for (const stretch of stretches) {
    const last = spans.at(-1);
    if (!last || stretch.from > last.to) spans.push(stretch);
    else if (stretch.to > last.to) last.to = stretch.to;
  }
  return spans;
}

/** A pair of cameras gives a site no more nights than one. */
export function nightsWorked(atSite: readonly Deployment[], until: IsoDate, since = ''): number {
  return sum(workedSpans(atSite, until), ({ from, to }) =>
    Math.max(0, daysBetween(from > since ? from : since, to)),
  );
}
