import type { Recorded } from '../../../src-shared/api/records.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import type { VisitEntry } from '../../../src-shared/records.ts';
import { readRecordFile, type RecordFileOptions } from '../../formats/exchange/record-file.ts';
import type { Project } from '../../store/project.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { projectTimeZone } from '../project/details.ts';
import { siteFinder } from '../sites/site-finder.ts';
import { summarised } from '../summarised.ts';
import { cameraSpeller } from './cameras.ts';
import { recordVisits, type VisitBatch } from './record-visits.ts';

export type RecordOptions = RecordFileOptions & Pick<VisitBatch, 'correct' | 'moveSites' | 'wait'>;

/** Records all the rows of a file, or none. With `wait`, a row may wait for another sheet. */
export async function recordFile(
  project: Project,
  path: string,
  options: RecordOptions,
  job: Job,
): Promise<Recorded> {
  const { file, rows, warnings } = await readRecordFile(path, projectTimeZone(project), options);
  if (rows.length === 0) throw new Refusal('recordFile.noVisits', { file });
  const findSite = siteFinder(project);
  const spell = cameraSpeller(project);
  const firstRows = new Map<string, number>();
  const entries: VisitEntry[] = [];
  const repeats: Message[] = [];
  for (const { row, site, entry: typed, unit } of rows) {
    const entry = {
      ...typed,
      camera: spell(typed.camera),
      removedCamera: spell(typed.removedCamera),
    };
    const siteId = findSite(site, { file, row }).id;
    const key = JSON.stringify([siteId, unit, Object.values(entry)]);
    const otherRow = firstRows.get(key);
    if (otherRow === undefined) {
      firstRows.set(key, row);
      entries.push({ ...entry, siteId });
    } else {
      repeats.push(say('records.repeatedRow', { file, row, site, otherRow }));
    }
  }
  throwIfCancelled(job);
  const source = { file, rows: [...firstRows.values()] };
  const { correct, moveSites, wait } = options;
  const recorded = recordVisits(project, { entries, source, correct, moveSites, wait });
  return { ...recorded, warnings: summarised([...warnings, ...repeats, ...recorded.warnings]) };
}
