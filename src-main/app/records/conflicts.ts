import type { ListedConflict } from '../../../src-shared/api/records.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import { type Page, pageOf } from '../../../src-shared/paging.ts';
import { conflictMessage } from '../../../src-shared/record-words.ts';
import type { Conflict } from '../../../src-shared/survey.ts';
import type { Project } from '../../store/project.ts';
import { acceptedConflicts } from '../../store/records/corrections.ts';
import { sitesById } from '../../store/sites.ts';
import { conflictKey, positionConflicts } from '../../survey/conflicts.ts';
import { recordsOf } from '../../survey/survey.ts';
import { siteNamer } from '../sites/site-finder.ts';
import { loadSurvey } from './field-state.ts';

function unsettledConflicts(project: Project): Conflict[] {
  const survey = loadSurvey(project);
  const sites = sitesById(project);
  const accepted = acceptedConflicts(project);
  return [...survey.conflicts, ...positionConflicts(recordsOf(survey), sites)].filter(
    (conflict) => !accepted.has(conflictKey(conflict)),
  );
}

export function listConflicts(project: Project, page: number): Page<ListedConflict> {
  const siteName = siteNamer(project);
  const { items, total } = pageOf(unsettledConflicts(project), page);
  const listed = items.map((conflict) => ({
    key: conflictKey(conflict),
    message: conflictMessage(conflict, siteName),
    records: conflict.records,
  }));
  return { items: listed, total };
}

/** For whoever is about to analyse the effort. */
export function conflictWarnings(project: Project): Message[] {
  const count = unsettledConflicts(project).length;
  return count > 0 ? [say('export.conflicts', { count })] : [];
}
