import { isDeepStrictEqual } from 'node:util';
import type { Recorded } from '../../../src-shared/api/records.ts';
import { dateOf } from '../../../src-shared/local-time.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import type { FieldRecord, RecordChange, Visit, VisitEntry } from '../../../src-shared/records.ts';
import { type Project, transact } from '../../store/project.ts';
import { settledVersions, withSavedRows } from '../../store/records/corrections.ts';
import { lastRecordId } from '../../store/records/records.ts';
import { sitesById } from '../../store/sites.ts';
import { DeploymentIds } from '../../survey/deployment-ids.ts';
import { recordsOf } from '../../survey/survey.ts';
import { offSites } from '../../survey/true-positions.ts';
import { amended, findRecorded, startsDeployment } from '../../survey/visits.ts';
import { siteNamer } from '../sites/site-finder.ts';
import { cameraSpeller } from './cameras.ts';
import { faultMessage, type Finding, reviewChanges } from './checks.ts';
import { loadSurvey } from './field-state.ts';
import { moveSites } from './move-sites.ts';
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
  /** An entry that lacks another sheet waits for it, and is not refused. */
  wait?: boolean;
  /** If any entry is in doubt, nothing is saved, and the doubts are returned. */
  ask?: boolean;
}

interface Sorted {
  changes: RecordChange[];
  /** The index of the entry behind each new or changed visit, by its id. */
  indexOf: Map<number, number>;
  /** The entries that tell of a visit which was deleted since. */
  deleted: number[];
}

/** A refusal that says which entry is at fault, so that a checklist can go to it. */
class EntryRefusal extends Refusal {
  constructor({ source }: VisitBatch, index: number, fault: Message) {
    const where = source && { file: source.file, row: source.rows[index]! };
    super(where ? 'records.refusedRow' : 'records.refused', { ...where, fault, index });
  }
}

const saysNoMore = (entry: VisitEntry, visit: Visit): boolean =>
  isDeepStrictEqual(amended(visit, entry), visit);

/** Parts the entries into new visits, corrections, and those that the record has had before. */
function sortEntries(project: Project, batch: VisitBatch): Sorted {
  const [survey, siteName, spell] = [
    loadSurvey(project),
    siteNamer(project),
    cameraSpeller(project),
  ];
  const entries = batch.entries.map((entry) => {
    return { ...entry, camera: spell(entry.camera), removedCamera: spell(entry.removedCamera) };
  });
  const current = new Map([...survey.visits, ...survey.waiting].map((visit) => [visit.id, visit]));
  const { corrected = [], removed = [] } = Object.groupBy(
    settledVersions(project, 'visit') as Visit[],
    ({ id }) => (current.has(id) ? 'corrected' : 'removed'),
  );
  const repeats = findRecorded([...current.values(), ...corrected], entries);
  // What a person types again is meant. A file that is brought again only has not been mended.
  const gone = findRecorded(batch.source ? removed : [], entries);
  const ids = new DeploymentIds(recordsOf(survey));
  const sorted: Sorted = { changes: [], indexOf: new Map(), deleted: [] };
  const enteredAt = new Date().toISOString();
  let id = lastRecordId(project, 'visit');

  function add(index: number, before: Visit | null, after: Visit): void {
    sorted.changes.push({ before, after });
    sorted.indexOf.set(after.id, index);
  }

  for (const [index, entry] of entries.entries()) {
    const site = siteName(entry.siteId);
    const fault = faultMessage(entry, site);
    if (fault) throw new EntryRefusal(batch, index, fault);
    const isTold = (versions?: Visit[]): boolean | undefined =>
      versions?.some((visit) => saysNoMore(entry, visit));
    const versions = repeats[index];
    if (isTold(versions)) continue;
    if (versions) {
      const differs = say('entry.differs', { site, date: dateOf(entry.at) });
      if (!batch.correct) throw new EntryRefusal(batch, index, differs);
      const before = current.get(versions[0]!.id)!;
      add(index, before, amended(before, entry));
    } else if (isTold(gone[index]) && !batch.correct) {
      sorted.deleted.push(index);
    } else {
      const deploymentId = ids.make(site, entry.at, startsDeployment(entry));
      add(index, null, {
        ...entry,
        kind: 'visit',
        id: ++id,
        uuid: '',
        deploymentId,
        enteredAt,
        waiting: false,
      });
    }
  }
  return sorted;
}

/** Records all the entries or none. One that repeats a recorded visit counts once. */
export function recordVisits(project: Project, batch: VisitBatch): Recorded {
  const { source, entries } = batch;
  const inRow = (index: number, fault: Message): Message =>
    source ? say('records.inRow', { file: source.file, row: source.rows[index]!, fault }) : fault;

  return transact(project, () => {
    const { changes, indexOf, deleted } = sortEntries(project, batch);
    const entryOf = ({ kind, id }: FieldRecord): number | undefined =>
      kind === 'visit' ? indexOf.get(id) : undefined;
    const rowOf = (record: FieldRecord): number | undefined => source?.rows[entryOf(record) ?? -1];
    const review = reviewChanges(project, changes, { mayWait: batch.wait, rowOf });
    const placed = ({ record, message }: Finding): { index: number; message: Message } => ({
      index: entryOf(record) ?? 0,
      message,
    });
    const { impossible = [], doubt = [] } = Object.groupBy(review.findings, ({ weight }) => weight);
    const [refused] = impossible.map(placed);
    if (refused) throw new EntryRefusal(batch, refused.index, refused.message);
    const nothing = {
      added: [],
      corrected: 0,
      known: 0,
      waiting: 0,
      admitted: 0,
      warnings: [],
      doubts: [],
      saved: null,
    };
    if (batch.ask && doubt.length > 0) return { ...nothing, doubts: doubt.map(placed) };

    const entered = new Set(batch.moveSites ? entries.map(({ siteId }) => siteId) : []);
    const moves = offSites(review.after.deployments, sitesById(project)).filter(({ siteId }) =>
      entered.has(siteId),
    );
    const isMended = ({ message, record }: Finding): boolean =>
      message.key === 'entry.offSite' && moves.some(({ siteId }) => siteId === record.siteId);
    const siteName = siteNamer(project);
    const warnings = [
      ...moves.map(({ site, metres }) => say('records.siteMoved', { site, metres })),
      ...deleted.map((index) =>
        inRow(index, say('entry.deleted', { site: siteName(entries[index]!.siteId) })),
      ),
      ...review.findings
        .filter((finding) => !isMended(finding))
        .map((finding) =>
          finding.conflict ? finding.message : inRow(placed(finding).index, finding.message),
        ),
    ];

    const { result, saved } = withSavedRows(project, () =>
      saveReviewed(project, review, source?.file ?? ''),
    );
    const fresh = result.flatMap(({ before, after }) => (before ? [] : (after as Visit)));
    if (moves.length > 0) moveSites(project, moves, source?.file);
    const added = fresh.filter(({ waiting }) => !waiting);
    return {
      ...nothing,
      added,
      corrected: changes.length - fresh.length,
      known: entries.length - changes.length,
      waiting: fresh.length - added.length,
      admitted: review.admitted.length,
      warnings,
      saved,
    };
  });
}
