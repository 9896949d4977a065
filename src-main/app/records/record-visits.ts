import { isDeepStrictEqual } from 'node:util';
import type { Recorded } from '../../../src-shared/api/records.ts';
import { dateOf } from '../../../src-shared/local-time.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import { conflictMessage } from '../../../src-shared/record-words.ts';
import type { FieldRecord, Visit, VisitEntry } from '../../../src-shared/records.ts';
import type { Conflict, OffSite } from '../../../src-shared/survey.ts';
import { type Project, transact } from '../../store/project.ts';
import { listCorrections } from '../../store/records/corrections.ts';
import { lastRecordId, insertRecords } from '../../store/records/records.ts';
import { sitesById } from '../../store/sites.ts';
import { isImpossible, newConflicts, positionConflicts } from '../../survey/conflicts.ts';
import { DeploymentIds } from '../../survey/deployment-ids.ts';
import { recordsOf, type Survey, surveyOf, withChanges } from '../../survey/survey.ts';
import { offSites } from '../../survey/true-positions.ts';
import { amended, findRecorded, startsDeployment } from '../../survey/visits.ts';
import { siteNamer } from '../sites/site-finder.ts';
import { faultMessage, saveChanges } from './corrections.ts';
import { doubtsAbout } from './doubts.ts';
import { loadSurvey } from './field-state.ts';
import { moveSites } from './move-sites.ts';

export interface VisitBatch {
  /** In the order of walking, where they have no times. */
  entries: readonly VisitEntry[];
  /** The file that they come from, and the row of each. */
  source?: { file: string; rows: readonly number[] };
  /** An entry that differs from the visit it repeats corrects it, and is not refused. */
  correct?: boolean;
  /** The sites of the entries take the true positions of their cameras. */
  moveSites?: boolean;
}

interface Sorted {
  fresh: Visit[];
  changes: { before: Visit; after: Visit }[];
  /** The index of the entry behind each new or changed visit. */
  indexOf: Map<FieldRecord, number>;
}

/** A refusal that says which entry is at fault, so that a checklist can go to it. */
class EntryRefusal extends Refusal {
  constructor({ source }: VisitBatch, index: number, fault: Message) {
    const where = source && { file: source.file, row: source.rows[index]! };
    super(where ? 'records.refusedRow' : 'records.refused', { ...where, fault, index });
  }
}

function sortEntries(project: Project, survey: Survey, batch: VisitBatch): Sorted {
  const siteName = siteNamer(project);
  const current = new Map(survey.visits.map((visit) => [visit.id, visit]));
  const earlierVersions = listCorrections(project).flatMap(({ before }) =>
    before?.kind === 'visit' && current.has(before.id) ? before : [],
  );
  const repeats = findRecorded([...survey.visits, ...earlierVersions], batch.entries);
  const ids = new DeploymentIds(recordsOf(survey));
  const sorted: Sorted = { fresh: [], changes: [], indexOf: new Map() };
  const enteredAt = new Date().toISOString();
  let id = lastRecordId(project, 'visit');

  for (const [index, entry] of batch.entries.entries()) {
    const site = siteName(entry.siteId);
    const fault = faultMessage(entry, site);
    if (fault) throw new EntryRefusal(batch, index, fault);
    const versions = repeats[index];
    if (!versions) {
      const deploymentId = ids.make(site, entry.at, startsDeployment(entry));
      const visit: Visit = { ...entry, kind: 'visit', id: ++id, deploymentId, enteredAt };
      sorted.fresh.push(visit);
      sorted.indexOf.set(visit, index);
    } else if (!versions.some((visit) => isDeepStrictEqual(amended(visit, entry), visit))) {
      if (!batch.correct) {
        throw new EntryRefusal(
          batch,
          index,
          say('entry.differs', { site, date: dateOf(entry.at) }),
        );
      }
      const before = current.get(versions[0]!.id)!;
      const after = amended(before, entry);
      sorted.changes.push({ before, after });
      sorted.indexOf.set(after, index);
    }
  }
  return sorted;
}

/** Refuses the first entry that is impossible. Else returns the warnings, and the sites to move. */
function judge(
  project: Project,
  survey: Survey,
  batch: VisitBatch,
  sorted: Sorted,
): { warnings: Message[]; moves: OffSite[] } {
  const { source } = batch;
  const siteName = siteNamer(project);
  const sites = sitesById(project);
  const after = surveyOf([...withChanges(survey, sorted.changes), ...sorted.fresh]);
  const conflicts = [
    ...newConflicts(survey.conflicts, after.conflicts),
    ...positionConflicts(sorted.fresh, sites),
  ];
  const rowOf = (record: FieldRecord): number | undefined =>
    source?.rows[sorted.indexOf.get(record) ?? -1];
  const tell = (conflict: Conflict): Message => conflictMessage(conflict, siteName, rowOf);

  // An entry can also take away the camera that an earlier record needs, at its own site.
  const blamed = ({ records }: Conflict): number =>
    records.map((record) => sorted.indexOf.get(record)).find((index) => index !== undefined) ??
    Math.max(
      0,
      batch.entries.findIndex(({ siteId }) => siteId === records[0].siteId),
    );
  const impossible = conflicts.find(isImpossible);
  if (impossible) throw new EntryRefusal(batch, blamed(impossible), tell(impossible));

  const entered = new Set(batch.moveSites ? batch.entries.map(({ siteId }) => siteId) : []);
  const moves = offSites(after.deployments, sites).filter(({ siteId }) => entered.has(siteId));
  for (const { siteId, position } of moves)
    sites.set(siteId, { ...sites.get(siteId)!, ...position });

  const doubts = doubtsAbout(project, after);
  const inRow = (visit: Visit, fault: Message): Message =>
    source ? say('records.inRow', { file: source.file, row: rowOf(visit)!, fault }) : fault;
  const warnings = [
    ...conflicts.map(tell),
    ...moves.map(({ site, metres }) => say('records.siteMoved', { site, metres })),
    ...sorted.fresh.flatMap((visit) =>
      doubts(visit, sites.get(visit.siteId)!).map((doubt) => inRow(visit, doubt)),
    ),
  ];
  return { warnings, moves };
}

/** Records all the entries or none. One that repeats a recorded visit counts once. */
export function recordVisits(project: Project, batch: VisitBatch): Recorded {
  return transact(project, () => {
    const survey = loadSurvey(project);
    const sorted = sortEntries(project, survey, batch);
    const { warnings, moves } = judge(project, survey, batch, sorted);
    const { fresh, changes } = sorted;
    saveChanges(project, changes, batch.source?.file ?? '');
    insertRecords(project, fresh);
    if (moves.length > 0) moveSites(project, moves, batch.source?.file);
    const known = batch.entries.length - fresh.length - changes.length;
    return { added: fresh, corrected: changes.length, known, warnings };
  });
}
