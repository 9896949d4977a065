import { isDeepStrictEqual } from 'node:util';
import type { Recorded } from '../../../src-shared/api/records.ts';
import { isCameraTask } from '../../../src-shared/planning/round.ts';
import type { RowStanding } from '../../../src-shared/records/record-file.ts';
import type {
  FieldRecord,
  RecordChange,
  RecordedVisit,
  VisitEntry,
} from '../../../src-shared/records/records.ts';
import { setupWhere } from '../../../src-shared/records/setup.ts';
import type { OffSite } from '../../../src-shared/records/survey.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import { dateOf } from '../../../src-shared/time/local-time.ts';
import { printedSites } from '../../store/plans.ts';
import { type Project, transact } from '../../store/project.ts';
import { settledVersions, withSavedRows } from '../../store/records/corrections.ts';
import { sitesById } from '../../store/sites.ts';
import { findTasks } from '../../store/tasks.ts';
import { amended, findRecorded, originOf } from '../../survey/visits.ts';
import { siteNamer } from '../sites/site-finder.ts';
import { loadSurvey } from '../survey/field-state.ts';
import { cameraSpeller } from './cameras.ts';
import { faultMessage, type Review, reviewChanges } from './checks.ts';
import { isMendedBy, movesAfter, moveSites } from './move-sites.ts';
import { visitMaker } from './new-visits.ts';
import { saveReviewed } from './save-reviewed.ts';

export interface VisitBatch {
  /** In the order of walking, where they have no times. */
  entries: readonly VisitEntry[];
  /** The file that they come from, and the row of each. */
  source?: { file: string; rows: readonly number[] };
  /** An entry that differs from the visit it repeats corrects it, and is not refused. */
  correct?: boolean;
  /** The sites of the entries take the true positions of their cameras. */
  moveSites?: boolean;
  /** An entry that depends on a sheet not yet entered is set aside, and not refused. */
  wait?: boolean;
  /** If any entry is in doubt, nothing is saved, and the doubts are returned. */
  ask?: boolean;
}

interface Sorted {
  changes: RecordChange[];
  /** The index of the entry behind each new or changed visit, by its id. */
  indexOf: Map<number, number>;
  /** The entries that repeat a visit which has since been deleted. */
  deleted: number[];
  /** A warning for each new entry whose line of a sheet was recorded before, with another date. */
  redated: Map<number, Message>;
}

/** A refusal that says which entry is at fault, so that a checklist can go to it. */
class EntryRefusal extends Refusal {
  constructor({ source }: VisitBatch, index: number, fault: Message) {
    const where = source && { file: source.file, row: source.rows[index]! };
    super(where ? 'records.refusedRow' : 'records.refused', { ...where, fault, index });
  }
}

/**
 * Whether an entry adds nothing to some version of a visit. By default own fields are ignored, and
 * so is a detail that the visit lacks, so that a file recorded before they were kept is a repeat.
 */
function saysNoMore(entry: VisitEntry, versions: RecordedVisit[], withFields = false): boolean {
  const setup = setupWhere(entry.setup, (key) =>
    versions.some((visit) => visit.setup?.[key] !== undefined),
  );
  const told = withFields ? entry : { ...entry, fields: undefined, setup };
  return versions.some((visit) => isDeepStrictEqual(amended(visit, told), visit));
}

/** The entries with camera names spelled as the project knows them. An invalid one is refused. */
function entriesAsMeant(project: Project, batch: VisitBatch): VisitEntry[] {
  const [spell, sites, printedAt] = [
    cameraSpeller(project),
    sitesById(project),
    printedSites(project),
  ];
  const tasks = findTasks(
    project,
    batch.entries.flatMap(({ taskId }) => taskId ?? []),
  );
  return batch.entries.map((entry, index) => {
    const { siteId, planStop, device } = entry;
    const site = sites.get(siteId);
    const printed = !site && planStop ? printedAt(planStop) : undefined;
    if (!site && !printed) throw new Refusal('records.stale');
    const fault = site
      ? faultMessage(entry, site.name)
      : say('entry.siteGone', { site: printed!.site });
    if (fault) throw new EntryRefusal(batch, index, fault);
    // A stops.csv that has lost its column of devices would turn them into cameras.
    const planned = tasks.get(entry.taskId ?? '');
    if (planned?.device && planned.siteId === siteId && isCameraTask(entry)) {
      throw new EntryRefusal(
        batch,
        index,
        say('entry.lostDevice', { site: site!.name, device: planned.device }),
      );
    }
    return {
      ...entry,
      camera: spell(entry.camera, device),
      removedCamera: spell(entry.removedCamera, device),
    };
  });
}

/** Splits the entries into new visits, corrections and repeats. */
function sortEntries(project: Project, batch: VisitBatch): Sorted {
  const [survey, siteName, newVisit] = [
    loadSurvey(project),
    siteNamer(project),
    visitMaker(project),
  ];
  const entries = entriesAsMeant(project, batch);
  const current = new Map(survey.entered.map((visit) => [visit.id, visit]));
  const { corrected = [], removed = [] } = Object.groupBy(
    settledVersions(project, 'visit') as RecordedVisit[],
    ({ id }) => (current.has(id) ? 'corrected' : 'removed'),
  );
  const repeats = findRecorded([...current.values(), ...corrected], entries);
  // A deleted visit comes back if it is typed again, but not if its file is recorded again.
  const gone = findRecorded(batch.source ? removed : [], entries);
  const repeated = new Set(repeats.map((versions) => versions?.[0]!.id));
  const unrepeated = batch.source
    ? [...current.values()].filter(({ id }) => !repeated.has(id))
    : [];
  // A visit from a form is on a line of the sheet too.
  const byOrigin = new Map(
    unrepeated.flatMap((visit) =>
      [visit, { ...visit, formId: undefined }].map((each) => [originOf(each), visit] as const),
    ),
  );
  byOrigin.delete(undefined);
  const sorted: Sorted = { changes: [], indexOf: new Map(), deleted: [], redated: new Map() };

  function add(index: number, before: RecordedVisit | null, after: RecordedVisit): void {
    sorted.changes.push({ before, after });
    sorted.indexOf.set(after.id, index);
  }

  for (const [index, entry] of entries.entries()) {
    const site = siteName(entry.siteId);
    const isTold = (versions: RecordedVisit[] = []): boolean =>
      saysNoMore(entry, versions, batch.correct);
    const [versions, sibling] = [repeats[index], byOrigin.get(originOf(entry))];
    if (isTold(versions)) continue;
    // A sheet's line with a new date may be a new visit. A form is one visit whatever its date.
    const before = versions
      ? current.get(versions[0]!.id)
      : (batch.correct || entry.formId) && sibling;
    if (before) {
      const differs = say('entry.differs', { site, date: dateOf(before.at) });
      if (!batch.correct) throw new EntryRefusal(batch, index, differs);
      const { at, task, device, ownKind } = entry;
      const after = amended(before, entry);
      add(index, before, versions ? after : { ...after, at, task, device, ownKind });
      byOrigin.delete(originOf(before));
      byOrigin.delete(originOf(entry));
    } else if (isTold(gone[index]) && !batch.correct) {
      sorted.deleted.push(index);
    } else {
      if (sibling)
        sorted.redated.set(index, say('entry.redated', { site, date: dateOf(sibling.at) }));
      add(index, null, newVisit(entry));
    }
  }
  return sorted;
}

interface Judged {
  review: Review;
  /** Of each entry. */
  standings: RowStanding[];
  doubts: Recorded['doubts'];
  warnings: Message[];
  moves: OffSite[];
}

/** What recording the entries would do. The first that is impossible is refused. Nothing is saved. */
export function judgeVisits(project: Project, batch: VisitBatch): Judged {
  const { source, entries } = batch;
  const { changes, indexOf, deleted, redated } = sortEntries(project, batch);
  const entryOf = ({ kind, id }: FieldRecord): number | undefined =>
    kind === 'visit' ? indexOf.get(id) : undefined;
  const rowOf = (record: FieldRecord): number | undefined => source?.rows[entryOf(record) ?? -1];
  const review = reviewChanges(project, changes, { mayWait: batch.wait, rowOf });
  const findings = review.findings.map((finding) => ({
    ...finding,
    index: entryOf(finding.record) ?? 0,
  }));
  const refused = findings.find(({ weight }) => weight === 'impossible');
  if (refused)
    throw new EntryRefusal(batch, refused.index, redated.get(refused.index) ?? refused.message);

  const standings = entries.map((): RowStanding => 'known');
  for (const index of deleted) standings[index] = 'deleted';
  for (const { before, after } of review.changes) {
    standings[entryOf(after!)!] = before
      ? 'corrected'
      : (after as RecordedVisit).waiting
        ? 'waiting'
        : 'new';
  }
  const moves = batch.moveSites ? movesAfter(project, review, entries) : [];
  const inRow = (index: number, fault: Message): Message =>
    source ? say('records.inRow', { file: source.file, row: source.rows[index]!, fault }) : fault;
  const siteName = siteNamer(project);
  const warnings = [
    ...moves.map(({ site, metres }) =>
      say('records.siteMoved', { site, metres, distance: { metres } }),
    ),
    ...[...redated].map(([index, warning]) => inRow(index, warning)),
    ...deleted.map((index) =>
      inRow(index, say('entry.deleted', { site: siteName(entries[index]!.siteId) })),
    ),
    ...findings
      .filter((finding) => !isMendedBy(moves, finding))
      .map(({ conflict, index, message }) => (conflict ? message : inRow(index, message))),
  ];
  const doubts = findings
    .filter(({ weight }) => weight === 'doubt')
    .map(({ index, message }) => ({ index, message }));
  return { review, standings, doubts, warnings, moves };
}

const NOTHING = {
  added: [],
  corrected: 0,
  known: 0,
  waiting: 0,
  admitted: 0,
  warnings: [],
  saved: null,
};

/** Records all the entries or none. One that repeats a recorded visit counts once. */
export function recordVisits(project: Project, batch: VisitBatch): Recorded {
  const reason = batch.source?.file ?? '';
  return transact(project, () => {
    const { review, standings, doubts, warnings, moves } = judgeVisits(project, batch);
    if (batch.ask && doubts.length > 0) return { ...NOTHING, doubts };
    const { result, saved } = withSavedRows(project, () => saveReviewed(project, review, reason));
    if (moves.length > 0) moveSites(project, moves, reason);
    const count = (wanted: RowStanding): number =>
      standings.filter((each) => each === wanted).length;
    return {
      added: result.flatMap(({ before, after }) =>
        before || (after as RecordedVisit).waiting ? [] : (after as RecordedVisit),
      ),
      corrected: count('corrected'),
      known: count('known') + count('deleted'),
      waiting: count('waiting'),
      admitted: review.admitted.length,
      warnings,
      doubts: [],
      saved,
    };
  });
}
