import { dateOf } from '../../../src-shared/local-time.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import type { Visit } from '../../../src-shared/records.ts';
import type { Site } from '../../../src-shared/site.ts';
import type { Deployment } from '../../../src-shared/survey.ts';
import type { Project } from '../../store/project.ts';
import type { Survey } from '../../survey/survey.ts';
import { metresOffSite } from '../../survey/true-positions.ts';
import { isLoss } from '../../survey/visits.ts';
import { fieldState, todayIn } from './field-state.ts';

function offSite({ position, task }: Visit, site: Site): Message[] {
  const metres = metresOffSite(position, site);
  if (metres === undefined || task === 'collect') return [];
  const [lat, lon] = [position!.lat.toFixed(6), position!.lon.toFixed(6)];
  return [say('entry.offSite', { site: site.name, metres, lat, lon })];
}

/** The cameras of a pair go up together. One that comes later mostly means a collection left out. */
function joinsOlder(
  { task, outcome, camera, at }: Visit,
  site: Site,
  open: Deployment[],
): Message[] {
  if (task !== 'place' || outcome === 'skipped' || !camera) return [];
  const older = open.find((other) => other.camera && dateOf(other.start) < dateOf(at));
  if (!older || older.camera === camera) return [];
  const values = { site: site.name, camera, other: older.camera, date: dateOf(older.start) };
  return [say('entry.joinsOlder', values)];
}

/** What is possible, but worth a second look. `after` is the survey with the new visits in it. */
export function doubtsAbout(
  project: Project,
  after: Survey,
): (visit: Visit, site: Site) => Message[] {
  const today = todayIn(project);
  const { cameras } = fieldState(project, today);
  const unfit = new Map(
    cameras.filter(({ state }) => state !== 'working').map((each) => [each.name, each]),
  );
  const open = after.deployments.filter(({ end }) => end === null);
  const openAt = Map.groupBy(open, ({ siteId }) => siteId);
  return (visit, place) => {
    const { task, outcome, camera, stopped, at } = visit;
    const site = place.name;
    const doubts = [
      ...offSite(visit, place),
      ...joinsOlder(visit, place, openAt.get(place.id) ?? []),
    ];
    if (isLoss(visit) && !stopped) doubts.push(say('entry.noLastDay', { site }));
    if (dateOf(at) > today) doubts.push(say('entry.future', { site, date: dateOf(at) }));
    const known = unfit.get(camera);
    const isPutUp = (task === 'place' || task === 'replace') && outcome !== 'skipped';
    if (known && isPutUp && dateOf(at) >= (known.since ?? '')) {
      doubts.push(say('entry.revived', { site, camera, state: known.state }));
    }
    return doubts;
  };
}
