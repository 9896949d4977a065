import { distanceMetres, type LonLat } from '../../../src-shared/geo.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { isSurelyBefore } from '../../../src-shared/local-time.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import type { OwnFields } from '../../../src-shared/own-fields.ts';
import { plainTime } from '../../../src-shared/record-words.ts';
import {
  type FieldRecord,
  type ImportedDeployment,
  type ImportEntry,
  LONGEST_NOTE,
  type RecordChange,
} from '../../../src-shared/records.ts';
import type { Site } from '../../../src-shared/site.ts';
import { ZoneClock } from '../../formats/exchange/zone-clock.ts';
import type { Moment } from '../../formats/tables/dates.ts';
import type { Project } from '../../store/project.ts';
import { settledVersions } from '../../store/records/corrections.ts';
import { lastRecordId, recordsRevision } from '../../store/records/records.ts';
import { listSites } from '../../store/sites.ts';
import { admit } from '../../survey/admission.ts';
import { SAME_SPOT_METRES } from '../../survey/conflicts.ts';
import { DeploymentIds } from '../../survey/deployment-ids.ts';
import { fitFailures, KnownDeployments } from '../../survey/imports.ts';
import { recordsOf } from '../../survey/survey.ts';
import type { PreparedChange } from '../prepared-change.ts';
import { nameKey, siteFinder } from '../sites/site-finder.ts';
import { cameraSpeller } from './cameras.ts';
import { reviewChanges } from './checks.ts';
import { loadSurvey } from './field-state.ts';
import { saveReviewed } from './save-reviewed.ts';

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
  fields?: OwnFields;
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
  ended: RecordChange[];
  known: number;
  warnings: Message[];
}

function entryOf(
  parsed: ParsedDeployment,
  siteId: number,
  clock: ZoneClock,
  spell: (camera: string) => string,
): ImportEntry {
  const label = (text = ''): string => nameKey(text).slice(0, LIMITS.nameLength);
  return {
    siteId,
    camera: spell(label(parsed.camera)),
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
    ...(parsed.fields && Object.keys(parsed.fields).length > 0 && { fields: parsed.fields }),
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

/** Rows as they were before a person corrected or deleted them. */
function settledRows(project: Project): KnownDeployments<FieldRecord> {
  const settled = new KnownDeployments<FieldRecord>();
  for (const source of settledVersions(project, 'imported') as ImportedDeployment[]) {
    settled.add(source.siteId, { ...source, givenId: '', source });
  }
  return settled;
}

function sift(project: Project, source: DeploymentFile): Sifted {
  const { file, timeZone, deployments } = source;
  const [survey, spell, settled] = [
    loadSurvey(project),
    cameraSpeller(project),
    settledRows(project),
  ];
  const [clock, siteIdOf] = [new ZoneClock(timeZone), provisionalSiteIds(project)];
  const ids = new DeploymentIds(recordsOf(survey));
  const inProject = new KnownDeployments<FieldRecord>();
  inProject.addExportable(survey.deployments, ({ openedBy }) => openedBy);
  const inFile = new KnownDeployments<number>();
  const sifted: Sifted = { fresh: new Map(), ended: [], known: 0, warnings: [] };
  let settledCount = 0;
  let id = lastRecordId(project, 'imported');

  for (const parsed of deployments) {
    const { row, site, id: givenId = '' } = parsed;
    const where = { file, row, site };
    const given = entryOf(parsed, siteIdOf(site), clock, spell);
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
    const earlier = settled.find(entry, givenId);
    // A row that now has its end is news, though it was open when it was last settled.
    const isSettled = earlier && (earlier.end !== null || entry.end === null || !known);
    if (isSettled) {
      if (!known || !known.end !== !entry.end) settledCount++;
      sifted.known++;
      continue;
    }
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
    if (cut) sifted.warnings.push(say('deployments.failureCut', where));
    const deploymentId = givenId
      ? ids.claim(givenId.slice(0, LIMITS.nameLength))
      : ids.make(site, entry.start);
    sifted.fresh.set({ ...entry, kind: 'imported', id: ++id, uuid: '', deploymentId }, parsed);
  }
  if (settledCount > 0)
    sifted.warnings.push(say('deployments.settled', { file, count: settledCount }));
  return sifted;
}

const additions = (records: Iterable<FieldRecord>): RecordChange[] =>
  Array.from(records, (after) => ({ before: null, after }));

/** An import keeps whatever the checks find, and warns of it. */
function findingsOn(project: Project, { fresh, ended }: Sifted, file: string): Message[] {
  const inFile = new Map([...fresh].map(([{ siteId }, { site }]) => [siteId, site]));
  const rowOf = (record: FieldRecord): number | undefined =>
    record.kind === 'imported' ? fresh.get(record)?.row : undefined;
  const options = { rowOf, newSite: (siteId: number) => inFile.get(siteId)! };
  const { findings } = reviewChanges(project, [...ended, ...additions(fresh.keys())], options);
  return findings.map(({ message, record, conflict }) => {
    if (conflict) return say('deployments.conflict', { file, conflict: message });
    const row = rowOf(record);
    return row === undefined ? message : say('records.inRow', { file, row, fault: message });
  });
}

function atSite(record: ImportedDeployment, site: Site): ImportedDeployment {
  const isApart = record.position && distanceMetres(record.position, site) > SAME_SPOT_METRES;
  return { ...record, siteId: site.id, position: isApart ? record.position : null };
}

/** Judges the deployments of a file. Those in conflict are kept, and repeats are left out. */
export function prepareDeployments(project: Project, source: DeploymentFile): PreparedDeployments {
  const revision = recordsRevision(project);
  const sifted = sift(project, source);
  return {
    added: sifted.fresh.size,
    known: sifted.known,
    ended: sifted.ended.length,
    warnings: [...sifted.warnings, ...findingsOn(project, sifted, source.file)],
    apply() {
      // Another program may have recorded something since.
      const isCurrent = recordsRevision(project) === revision;
      const { fresh, ended } = isCurrent ? sifted : sift(project, source);
      const findSite = siteFinder(project);
      const added = additions(
        [...fresh].map(([record, { site }]) => atSite(record, findSite(site))),
      );
      saveReviewed(project, admit(loadSurvey(project), [...ended, ...added]), source.file);
    },
  };
}
