import type { Progress } from '../../../src-shared/api/endpoint.ts';
import { designKey, type SurveyDesign } from '../../../src-shared/season/designs.ts';
import { sampleOf } from '../../../src-shared/season/precision.ts';
import { say } from '../../../src-shared/text/message.ts';
import type { Project } from '../../store/project.ts';
import { type Job, quietJob, shouldStop, throwIfCancelled } from '../../workers/job.ts';
import { planSeason } from '../season/plan-season.ts';
import { type DesignSpace, settingsFor } from './design-space.ts';
import { farthestSites } from './farthest-sites.ts';
import type { Drawing, PlannedDesign } from './saved-designs.ts';
import { nightsAtSites } from './site-nights.ts';
import { unlessStopped } from './unless-stopped.ts';

/** A picture plans some twenty seasons, so each search is short. */
const SEARCH_SECONDS_A_SITE = 0.01;
const LEAST_SEARCH_SECONDS = 0.3;

interface DrawOptions {
  /** Its designs are not planned again, if they still hold. */
  earlier?: Drawing;
  /** For each design, in place of a short search. */
  searchSeconds?: number | undefined;
}

async function planDesign(
  project: Project,
  space: DesignSpace,
  design: SurveyDesign,
  { searchSeconds }: DrawOptions,
  job: Job,
): Promise<PlannedDesign> {
  const settings = settingsFor(space, design);
  const siteCount = space.sites.length - design.droppedIds.length;
  const short = Math.max(LEAST_SEARCH_SECONDS, SEARCH_SECONDS_A_SITE * siteCount);
  settings.searchSeconds = searchSeconds ?? Math.min(short, settings.searchSeconds);
  const request = { ...space.request, settings, isQuick: true };
  const schedule = await planSeason(project, request, job);
  const nights = nightsAtSites(project, request, schedule);
  return {
    ...design,
    schedule,
    sample: sampleOf(nights.map(({ inAll }) => inAll)),
    revisited: nights.filter(({ isRevisited }) => isRevisited).length,
  };
}

/** What still holds of an earlier drawing, and the designs that it lacks. */
export function carriedOver(
  space: DesignSpace,
  earlier: Drawing | undefined,
): { drawing: Drawing; missing: SurveyDesign[] } {
  const { basis, isUnderWay } = space;
  const wanted = new Set(space.designs.map(designKey));
  const held = earlier?.basis === basis ? earlier : undefined;
  const designs = held?.designs.filter((design) => wanted.has(designKey(design))) ?? [];
  const known = new Set(designs.map(designKey));
  const missing = space.designs.filter((design) => !known.has(designKey(design)));
  const isFinished = Boolean(held?.isFinished) && missing.length === 0;
  const siteIds = space.sites.map(({ id }) => id);
  const nearer = isFinished ? held!.nearer : null;
  return { drawing: { basis, siteIds, isUnderWay, designs, nearer, isFinished }, missing };
}

/** Plans a season for each design, and one without the farthest sites. Nothing is saved. */
export async function drawDesigns(
  project: Project,
  space: DesignSpace,
  options: DrawOptions,
  job: Job<Drawing>,
): Promise<Drawing> {
  const { drawing, missing } = carriedOver(space, options.earlier);
  const count = space.designs.length + 1;

  function plan(design: SurveyDesign): Promise<PlannedDesign | undefined> {
    let done = drawing.designs.length;
    const message = say('picture.drawing', { number: done + 1, count });
    job.report({ message, fraction: done / count, draft: drawing });
    // The first design also searches the terrain, which can take long, so the bar moves within each.
    const report = ({ fraction = 0 }: Progress): void => {
      done = Math.max(done, drawing.designs.length + fraction);
      job.report({ message, fraction: done / count });
    };
    return unlessStopped({ signal: job.signal, report }, (inner) =>
      planDesign(project, space, design, options, inner),
    );
  }

  for (const design of missing) {
    const planned = await plan(design);
    if (!planned) break;
    drawing.designs.push(planned);
  }
  if (!shouldStop(job) && !drawing.isFinished) {
    const whole = drawing.designs.filter(({ droppedIds }) => droppedIds.length === 0);
    const gap = ({ nights }: SurveyDesign): number => Math.abs(nights - space.own.nights);
    const nearest = whole.reduce((a, b) => (gap(b) < gap(a) ? b : a));
    const far = await farthestSites(project, space, nearest, quietJob(job));
    const nearer = far && (await plan({ nights: nearest.nights, droppedIds: far.siteIds }));
    drawing.nearer = nearer ? { ...nearer, leastSeconds: far.leastSeconds } : null;
    drawing.isFinished = !far || nearer !== undefined;
  }
  throwIfCancelled(job);
  return drawing;
}
