import { distanceMetres, type LonLat } from '../../../src-shared/geo.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { dateOf, isSurelyBefore } from '../../../src-shared/local-time.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import { conflictMessage, plainTime } from '../../../src-shared/record-words.ts';
import {
  type FieldRecord,
  type ImportedDeployment,
  type ImportEntry,
  LONGEST_NOTE,
} from '../../../src-shared/records.ts';
import type { Site } from '../../../src-shared/site.ts';
import { ZoneClock } from '../../formats/exchange/zone-clock.ts';
import type { Moment } from '../../formats/tables/dates.ts';
import type { Project } from '../../store/project.ts';
import { lastRecordId, insertRecords, recordsRevision } from '../../store/records/records.ts';
import { listSites } from '../../store/sites.ts';
import { newConflicts, SAME_SPOT_METRES } from '../../survey/conflicts.ts';
import { DeploymentIds } from '../../survey/deployment-ids.ts';
import { fitFailures, KnownDeployments } from '../../survey/imports.ts';
import { type Change, recordsOf, type Survey, surveyOf, withChanges } from '../../survey/survey.ts';
import type { PreparedChange } from '../prepared-change.ts';
import { nameKey, siteFinder, siteNamer } from '../sites/site-finder.ts';
import { saveChanges } from './corrections.ts';
import { loadSurvey, todayIn } from './field-state.ts';

export interface ParsedDeployment {
  row: number;
  /** As the project spells it, or will once the import has added it. */
  site: string;
  start: Moment;
  /** Absent for a camera that is still out. */
  end?: Moment;
  /** The file's own id for it, which is kept. */
  id?: string;
  camera?: string;
  card?: string;
  position?: LonLat;
  outcome?: ImportEntry['outcome'];
  /** The last date on which the camera worked. */
  stopped?: Moment;
  failures?: { from: Moment; to: Moment }[];
  note?: string;
}

interface DeploymentFile {
  file: string;
  /** The zone that the project will have after the import. */
  timeZone: string;
  deployments: readonly ParsedDeployment[];
}

/** `apply` needs the sites to be there. */
interface PreparedDeployments extends PreparedChange {
  /** How many are new to the project, and how many it has already. */
  added: number;
  known: number;
  /** How many of the known ones were open, and get their end. */
  ended: number;
}

interface Sifted {
  /** With the row of each. Sites that do not exist yet have negative ids. */
  fresh: Map<ImportedDeployment, ParsedDeployment>;
  /** Deployments that were open, and whose end the file gives. */
  ended: Change[];
  known: number;
  warnings: Message[];
}

function entryOf(parsed: ParsedDeployment, siteId: number, clock: ZoneClock): ImportEntry {
  const label = (text = ''): string => nameKey(text).slice(0, LIMITS.nameLength);
  return {
    siteId,
    camera: label(parsed.camera),
    card: label(parsed.card),
    start: clock.localTime(parsed.start),
    end: parsed.end ? clock.localTime(parsed.end) : null,
    outcome: parsed.outcome ?? (parsed.stopped ? 'failed' : 'done'),
    stopped: parsed.stopped?.date ?? null,
    failures: (parsed.failures ?? []).map(({ from, to }) => ({
      from: clock.localTime(from),
      to: clock.localTime(to),
    })),
    position: parsed.position ?? null,
    note: (parsed.note ?? '').slice(0, LONGEST_NOTE),
  };
}

/** Gives the id of each site by name, making up a negative one for a site that is new. */
function provisionalSiteIds(project: Project): (name: string) => number {
  const ids = new Map(listSites(project).map(({ name, id }) => [nameKey(name), id]));
  return (name) => {
    const key = nameKey(name);
    if (!ids.has(key)) ids.set(key, -1 - ids.size);
    return ids.get(key)!;
  };
}

function sift(project: Project, survey: Survey, source: DeploymentFile): Sifted {
  const { file, timeZone, deployments } = source;
  const [clock, siteIdOf] = [new ZoneClock(timeZone), provisionalSiteIds(project)];
  const ids = new DeploymentIds(recordsOf(survey));
  const inProject = new KnownDeployments<FieldRecord>();
  inProject.addExportable(survey.deployments, ({ openedBy }) => openedBy);
  const inFile = new KnownDeployments<number>();
  const sifted: Sifted = { fresh: new Map(), ended: [], known: 0, warnings: [] };
  const today = todayIn(project);
  let id = lastRecordId(project, 'imported');

  for (const parsed of deployments) {
    const { row, site, id: givenId = '' } = parsed;
    const where = { file, row, site };
    const given = entryOf(parsed, siteIdOf(site), clock);
    if (given.end && isSurelyBefore(given.end, given.start)) {
      const [start, end] = [plainTime(given.start), plainTime(given.end)];
      sifted.warnings.push(say('deployments.endsEarly', { ...where, start, end }));
      continue;
    }
    const twin = inFile.find(given, givenId);
    if (twin && (twin.end !== null || given.end === null)) {
      sifted.warnings.push(say('records.repeatedRow', { ...where, otherRow: twin.source }));
      continue;
    }
    inFile.add(given.siteId, { ...given, givenId, source: row });
    const { entry, cut } = fitFailures(given);
    const known = inProject.find(entry, givenId);
    if (known) {
      const before = known.source;
      if (before.kind === 'imported' && known.end === null && entry.end !== null) {
        const { end, outcome, stopped, failures } = entry;
        sifted.ended.push({ before, after: { ...before, end, outcome, stopped, failures } });
        known.end = end;
      }
      sifted.known++;
      continue;
    }
    if (entry.end && dateOf(entry.end) > today) {
      sifted.warnings.push(say('deployments.future', { ...where, date: dateOf(entry.end) }));
    }
    if (cut) sifted.warnings.push(say('deployments.failureCut', where));
    const deploymentId = givenId
      ? ids.claim(givenId.slice(0, LIMITS.nameLength))
      : ids.make(site, entry.start);
    sifted.fresh.set({ ...entry, kind: 'imported', id: ++id, deploymentId }, parsed);
  }
  return sifted;
}

function conflictWarnings(
  project: Project,
  survey: Survey,
  sifted: Sifted,
  file: string,
): Message[] {
  const inFile = new Map([...sifted.fresh].map(([{ siteId }, { site }]) => [siteId, site]));
  const siteName = siteNamer(project, (siteId) => inFile.get(siteId)!);
  const after = surveyOf([...withChanges(survey, sifted.ended), ...sifted.fresh.keys()]);
  const rowOf = (record: FieldRecord): number | undefined =>
    record.kind === 'imported' ? sifted.fresh.get(record)?.row : undefined;
  return newConflicts(survey.conflicts, after.conflicts).map((conflict) =>
    say('deployments.conflict', {
      file,
      conflict: conflictMessage(conflict, siteName, rowOf),
    }),
  );
}

function atSite(record: ImportedDeployment, site: Site): ImportedDeployment {
  const isApart = record.position && distanceMetres(record.position, site) > SAME_SPOT_METRES;
  return { ...record, siteId: site.id, position: isApart ? record.position : null };
}

/** Judges the deployments of a file. Those in conflict are kept, and repeats are left out. */
export function prepareDeployments(project: Project, source: DeploymentFile): PreparedDeployments {
  const revision = recordsRevision(project);
  const survey = loadSurvey(project);
  const sifted = sift(project, survey, source);
  return {
    added: sifted.fresh.size,
    known: sifted.known,
    ended: sifted.ended.length,
    warnings: [...sifted.warnings, ...conflictWarnings(project, survey, sifted, source.file)],
    apply() {
      // Another program may have recorded something since.
      const isCurrent = recordsRevision(project) === revision;
      const { fresh, ended } = isCurrent ? sifted : sift(project, loadSurvey(project), source);
      const findSite = siteFinder(project);
      saveChanges(project, ended, source.file);
      insertRecords(
        project,
        [...fresh].map(([record, { site }]) => atSite(record, findSite(site))),
      );
    },
  };
}
