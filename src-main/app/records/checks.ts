import { isDeepStrictEqual } from 'node:util';
import { isCameraTask } from '../../../src-shared/planning/round.ts';
import { TASK_TRAITS } from '../../../src-shared/planning/task-kinds.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { conflictMessage } from '../../../src-shared/records/record-words.ts';
import type {
  FieldRecord,
  ImportEntry,
  RecordChange,
  RecordedVisit,
  VisitEntry,
} from '../../../src-shared/records/records.ts';
import type {
  CameraWhereabouts,
  Conflict,
  Deployment,
} from '../../../src-shared/records/survey.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { dateOf } from '../../../src-shared/time/local-time.ts';
import type { Project } from '../../store/project.ts';
import { listCameraMarks } from '../../store/records/camera-marks.ts';
import { sitesById } from '../../store/sites.ts';
import { type Admission, admit, bearsOn } from '../../survey/admission.ts';
import { cameraWhereabouts } from '../../survey/cameras.ts';
import {
  isImpossible,
  longOutConflicts,
  positionConflicts,
  recordKey,
} from '../../survey/conflicts.ts';
import { metresOffSite } from '../../survey/true-positions.ts';
import { faultOf, isLoss } from '../../survey/visits.ts';
import { siteNamer } from '../sites/site-finder.ts';
import { fieldState, loadSurvey, todayIn } from '../survey/field-state.ts';
import { nameFault } from '../survey/tasks.ts';

// The checks of every way into the record: the checklist, Correct, `record` and `import`.
// Each way decides only what to do with a finding of each weight.

export interface Finding {
  /** A `doubt` is probably a mistake, so the app asks before it saves. */
  weight: 'impossible' | 'doubt' | 'note';
  message: Message;
  /** The record that it is about, as the change has it. */
  record: FieldRecord;
  /** Set if the message tells of a conflict, and so names its own rows. */
  conflict?: Conflict;
}

export interface Review extends Admission {
  findings: Finding[];
}

export interface ReviewOptions {
  /** A new visit that depends on a sheet not yet entered is set aside, and not refused. */
  mayWait?: boolean;
  /** The row of the file in hand from which a record comes. */
  rowOf?: (record: FieldRecord) => number | undefined;
  /** Names a site that the project does not have yet. */
  newSite?: (siteId: number) => string;
}

/** What is wrong with an entry in itself, whatever else has been recorded. */
export function faultMessage(entry: VisitEntry | ImportEntry, site: string): Message | undefined {
  const fault = faultOf(entry);
  const subject = 'at' in entry ? entry : undefined;
  if (!fault) return subject && nameFault(subject);
  const { device = '', ownKind: name = '' } = subject ?? {};
  const isOfDevice = device && (fault === 'nothingThere' || fault === 'stoppedButDone');
  const values = { site, outcome: entry.outcome, stopped: entry.stopped ?? '', device, name };
  return say(isOfDevice ? `deviceEntry.${fault}` : `entry.${fault}`, values);
}

interface Surroundings {
  today: string;
  cameras: ReadonlyMap<string, CameraWhereabouts>;
  /** The `shapeOf` each of their names. */
  shapes: ReadonlySet<string>;
  /** One of them is at the base, and works, once the changes are made. */
  hasSpare: boolean;
  standingAt: ReadonlyMap<number, Deployment[]>;
  /** The kind of each known device, by its ID. */
  devices: ReadonlyMap<string, string>;
}

/** Equal for `K2`, `K02`, `K-2` and `K22`. */
const shapeOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]|(?<!\d)0+/gu, '')
    .replace(/(.)\1+/gu, '$1');

type Remark = [weight: Finding['weight'], message: Message];

/** A mistyped name would invent a camera, and leave the real one counted as a spare. */
function* aboutPuttingUp(
  visit: RecordedVisit,
  site: string,
  around: Surroundings,
): Generator<Remark> {
  const { task, camera, at, siteId } = visit;
  const known = around.cameras.get(camera);
  if (!camera && around.cameras.size > 0) yield ['doubt', say('entry.unnamedCamera', { site })];
  // With no spare left, an unknown name is probably a new camera, unless it resembles a known one.
  if (camera && !known && (around.hasSpare || around.shapes.has(shapeOf(camera)))) {
    yield ['doubt', say('entry.newCamera', { site, camera })];
  }
  if (known && known.state !== 'working' && dateOf(at) >= (known.since ?? '')) {
    yield ['note', say('entry.revived', { site, camera, state: known.state })];
  }
  // A pair goes up together, so a later camera usually means that a collection was not recorded.
  const older = around.standingAt
    .get(siteId)
    ?.find((other) => other.camera && dateOf(other.start) < dateOf(at));
  if (!TASK_TRAITS[task].needsCamera && camera && older && older.camera !== camera) {
    yield [
      'note',
      say('entry.joinsOlder', { site, camera, other: older.camera, date: dateOf(older.start) }),
    ];
  }
}

function* remarksOn(
  record: FieldRecord,
  site: string,
  place: Site | undefined,
  around: Surroundings,
): Generator<Remark> {
  const date = dateOf(record.kind === 'visit' ? record.at : (record.end ?? record.start));
  if (date > around.today) {
    yield [
      'doubt',
      say(record.kind === 'visit' ? 'entry.future' : 'entry.futureEnd', { site, date }),
    ];
  }
  if (record.kind === 'imported') return;
  const { task, outcome, position, stopped } = record;
  if (isLoss(record) && !stopped) yield ['note', say('entry.noLastDay', { site })];
  if (!isCameraTask(record)) return;
  const { camera } = record;
  const device = !around.cameras.has(camera) && around.devices.get(camera);
  if (device) yield ['doubt', say('entry.deviceAsCamera', { site, camera, device })];
  const metres =
    place && TASK_TRAITS[task].leavesCamera ? metresOffSite(position, place) : undefined;
  if (metres !== undefined) {
    const [lat, lon] = [position!.lat.toFixed(6), position!.lon.toFixed(6)];
    yield ['note', say('entry.offSite', { site, metres, distance: { metres }, lat, lon })];
  }
  if (TASK_TRAITS[task].putsUp && outcome !== 'skipped') {
    yield* aboutPuttingUp(record, site, around);
  }
}

/** Checks changes against the record without saving. Reports only the faults that they cause. */
export function reviewChanges(
  project: Project,
  changes: readonly RecordChange[],
  { mayWait, rowOf, newSite }: ReviewOptions = {},
): Review {
  const admission = admit(loadSurvey(project), changes, mayWait);
  const [sites, siteName, today] = [
    sitesById(project),
    siteNamer(project, newSite),
    todayIn(project),
  ];
  const open = admission.after.deployments.filter(({ end }) => end === null);
  const { cameras, devices } = fieldState(project, today);
  const known = new Map(cameras.map((camera) => [camera.name, camera]));
  const isSpare = ({ name, state, siteId }: CameraWhereabouts): boolean =>
    known.has(name) && state === 'working' && siteId === null;
  const around = {
    today,
    cameras: known,
    shapes: new Set(cameras.map(({ name }) => shapeOf(name))),
    hasSpare:
      known.size > 0 &&
      cameraWhereabouts(admission.after.deployments, listCameraMarks(project)).some(isSpare),
    standingAt: Map.groupBy(open, ({ siteId }) => siteId),
    devices: new Map(
      devices.flatMap(({ device, cameras }) => cameras.map(({ name }) => [name, device])),
    ),
  };
  const changed = changes.flatMap(({ before, after }) => after ?? before!);
  const byKey = new Map(changed.map((record) => [recordKey(record), record]));
  const ownRecord = (record: FieldRecord): FieldRecord | undefined => byKey.get(recordKey(record));

  function ofConflict(conflict: Conflict): Finding {
    const { cause, records } = conflict;
    const isNote = cause === 'maybePair' || cause === 'noLastDay';
    return {
      weight: isImpossible(conflict) ? 'impossible' : isNote ? 'note' : 'doubt',
      message: conflictMessage(conflict, siteName, rowOf),
      // A change can also take away the camera that another record needs, at its own site.
      record:
        records.map(ownRecord).find(Boolean) ??
        changed.find((record) => bearsOn(record, records[0])) ??
        changed[0] ??
        records[0],
      conflict,
    };
  }

  function ofChange({ before, after }: RecordChange): Finding[] {
    if (!after) return [];
    const remarks = (record: FieldRecord): Remark[] => [
      ...remarksOn(record, siteName(record.siteId), sites.get(record.siteId), around),
    ];
    const known = new Set(before ? remarks(before).map((remark) => JSON.stringify(remark)) : []);
    return remarks(after)
      .filter((remark) => !known.has(JSON.stringify(remark)))
      .map(([weight, message]) => ({ weight, message, record: after }));
  }

  // An import has weighed its positions already, in choosing those of its sites.
  const repositioned = changes.flatMap(({ before, after }) =>
    after &&
    (before
      ? !isDeepStrictEqual([before.position, before.siteId], [after.position, after.siteId])
      : after.kind === 'visit')
      ? after
      : [],
  );
  const conflicts = [
    ...admission.conflicts,
    ...positionConflicts(repositioned, sites),
    ...longOutConflicts(
      open.filter(({ openedBy }) => ownRecord(openedBy)),
      today,
    ),
  ];
  return { ...admission, findings: [...conflicts.map(ofConflict), ...changes.flatMap(ofChange)] };
}
