import { dateOf, wallClock } from '../../src-shared/local-time.ts';
import type { CameraMark, CameraState } from '../../src-shared/records.ts';
import type { CameraWhereabouts, Deployment } from '../../src-shared/survey.ts';

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The state of a camera, if this is the last deployment that it had. */
export function stateAfter({ end, stopped, outcome }: Deployment): CameraState {
  if (outcome === 'stolen') return 'lost';
  return outcome === 'failed' || (end === null && stopped !== null) ? 'broken' : 'working';
}

/** Of two deployments that start together, the one that lasts is the later. */
const recency = ({ start, end }: Deployment): string =>
  `${dateOf(start)} ${end === null ? 'open' : wallClock(end)}`;

/** A visit entered after the mark overrules it, unless it only says that all was well before. */
function markHolds(mark: CameraMark, last: Deployment): boolean {
  const record = last.closedBy ?? last.openedBy;

  if (record.kind === 'imported' || record.id <= mark.lastVisitId) return true;
  return stateAfter(last) === 'working' && dateOf(record.at) < mark.markedOn;
}

/** Every camera that a record names or the user has listed, in the order of their names. */
export function cameraWhereabouts(
  deployments: readonly Deployment[],
  marks: readonly CameraMark[],
): CameraWhereabouts[] {
  const latest = new Map<string, Deployment>();
  const placedOn = new Map<string, string>();
  for (const deployment of deployments) {
    if (!deployment.camera) continue;
    if (deployment.id === deployment.stayId) placedOn.set(deployment.id, deployment.start);
    const known = latest.get(deployment.camera);
    if (!known || recency(deployment) >= recency(known)) latest.set(deployment.camera, deployment);
  }
  const markOf = new Map(marks.map((mark) => [mark.name, mark]));
  return [...new Set([...latest.keys(), ...markOf.keys()])].sort(byName).map((name) => {
    const [last, mark] = [latest.get(name), markOf.get(name)];
    if (!last) return { name, state: mark!.state, siteId: null, since: null };
    return {
      name,
      state: mark && markHolds(mark, last) ? mark.state : stateAfter(last),
      siteId: last.end === null ? last.siteId : null,
      since: dateOf(last.end ?? placedOn.get(last.stayId)!),
    };
  });
}
