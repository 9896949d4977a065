import type {
  Correction,
  FieldRecord,
  ImportedDeployment,
  Visit,
} from '../../src-shared/records.ts';
import type { Conflict, Deployment } from '../../src-shared/survey.ts';
import { overlapConflicts, recordKey } from './conflicts.ts';
import { replaySite } from './replay.ts';

/** The records of a project, and what follows from them. */
export interface Survey {
  imports: readonly ImportedDeployment[];
  /** In the order in which they were entered. */
  visits: readonly Visit[];
  /** Site by site, each in order of time. */
  deployments: readonly Deployment[];
  conflicts: readonly Conflict[];
}

export function surveyOf(records: readonly FieldRecord[]): Survey {
  const imports = records.filter((record) => record.kind === 'imported');
  const visits = records.filter((record) => record.kind === 'visit');
  const bySite = Map.groupBy([...imports, ...visits], ({ siteId }) => siteId);
  const histories = [...bySite].sort(([a], [b]) => a - b).map(([, atSite]) => replaySite(atSite));
  const deployments = histories.flatMap((history) => history.deployments);
  const misfits = histories.flatMap((history) => history.conflicts);
  return {
    imports,
    visits,
    deployments,
    conflicts: [...misfits, ...overlapConflicts(deployments)],
  };
}

export function recordsOf({ imports, visits }: Survey): FieldRecord[] {
  return [...imports, ...visits];
}

/** `after` is null for a removal, and `before` for putting a removed record back. */
export type Change = Pick<Correction, 'before' | 'after'>;

/** The records as they would be after the changes, each kind in the order of entry. */
export function withChanges(survey: Survey, changes: readonly Change[]): FieldRecord[] {
  if (changes.length === 0) return recordsOf(survey);
  const changed = new Set(changes.map(({ before, after }) => recordKey((before ?? after)!)));
  const kept = recordsOf(survey).filter((record) => !changed.has(recordKey(record)));
  return [...kept, ...changes.flatMap(({ after }) => after ?? [])].sort((a, b) => a.id - b.id);
}
