import {
  type Columns,
  type ImportAnswers,
  type ImportKind,
  MEANINGS,
  type PreviewSite,
} from '../../../src-shared/import.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import { chooseColumns } from '../../formats/stations/choose-columns.ts';
import { openStations, type StationSheet } from '../../formats/stations/open-stations.ts';
import {
  readStations,
  type StationRow,
  type Stations,
} from '../../formats/stations/read-stations.ts';
import type { Project } from '../../store/project.ts';
import type { PreparedChange } from '../prepared-change.ts';
import { projectTimeZone } from '../project/details.ts';
import { type ParsedDeployment, prepareDeployments } from '../records/prepare-deployments.ts';
import { summarised } from '../summarised.ts';
import { sitesOfRows } from './file-sites.ts';
import type { SiteMerger } from './site-merger.ts';
import { rowWarnings } from './row-warnings.ts';

export interface StationFile {
  kind: ImportKind;
  sheet: StationSheet;
  columns: Columns;
}

/** `apply` saves the deployments, once the merger has saved the sites. */
export interface PreparedStations extends PreparedChange {
  sites: PreviewSite[];
  /** How many are new to the project. */
  deployments: number;
  summary: Message[];
}

export async function openStationFile(
  path: string,
  kind: ImportKind,
  answers: ImportAnswers,
): Promise<StationFile> {
  const sheet = await openStations(path, kind, answers);
  if (sheet.rows.length === 0) throw new Refusal('table.empty', { file: sheet.file });
  return { kind, sheet, columns: chooseColumns(sheet, kind, answers) };
}

export function columnsTaken({ sheet, columns }: StationFile): Message[] {
  const taken = MEANINGS.flatMap((meaning) => {
    const index = columns[meaning];
    if (index === undefined || (sheet.isPoints && index < 2)) return [];
    return say('import.column', { meaning, header: sheet.headers[index] || `${index + 1}` });
  });
  return taken.length > 0 ? [say('import.columns', { file: sheet.file, taken })] : [];
}

function deploymentsOf(rows: readonly StationRow[]): ParsedDeployment[] {
  return rows.flatMap(({ number, site, position, notes, deployment }) =>
    deployment ? { ...deployment, row: number, site, position, note: notes } : [],
  );
}

/** A row with no position will do if another row, or the project, has one for its site. */
function sift(
  { kind, sheet: { file } }: StationFile,
  { rows, leftOut }: Stations,
  merger: SiteMerger,
): { kept: StationRow[]; warnings: Message[] } {
  const { kept = [], nowhere = [] } = Object.groupBy(rows, ({ site }) =>
    merger.has(site) ? 'kept' : 'nowhere',
  );
  const reason = say(kind === 'sites' ? 'row.noPosition' : 'row.unknownSite');
  const unplaced = nowhere.map(({ number, site }) => ({ row: number, site, reason }));
  const warnings = rowWarnings(file, [...leftOut, ...unplaced], 'import.rowLeftOut');
  if (kept.length === 0) throw new Refusal('import.noUsableRow', { file, first: warnings[0]! });
  return { kept, warnings };
}

/** Reads the rows and hands their sites to `merger`. A file with no usable row is refused. */
export function prepareStations(
  project: Project,
  source: StationFile,
  answers: ImportAnswers & { timeZone?: string },
  merger: SiteMerger,
): PreparedStations {
  const { kind, sheet, columns } = source;
  const { file } = sheet;
  const read = readStations(sheet, kind, columns, { ...answers, near: merger.sites[0] });
  const found = sitesOfRows(file, read.rows);
  const { sites, warnings: siteWarnings } = merger.merge(file, found.sites);
  const { kept, warnings: leftOut } = sift(source, read, merger);

  const added = sites.filter(({ standing }) => standing === 'new').length;
  const summary =
    sites.length > 0 ? [say('import.sitesDone', { added, known: sites.length - added })] : [];
  const warnings = [
    ...read.warnings,
    ...leftOut,
    ...rowWarnings(file, read.remarks, 'import.rowRemark'),
    ...summarised([...found.warnings, ...siteWarnings]),
  ];
  if (kind === 'sites') return { sites, deployments: 0, summary, warnings, apply() {} };

  const timeZone = answers.timeZone ?? projectTimeZone(project, merger.sites);
  const judged = prepareDeployments(project, { file, timeZone, deployments: deploymentsOf(kept) });
  return {
    sites,
    deployments: judged.added,
    summary: [
      ...summary,
      say('import.deploymentsDone', { added: judged.added, known: judged.known }),
      ...(judged.ended > 0 ? [say('import.deploymentsEnded', { count: judged.ended })] : []),
      say('import.timeZone', { zone: timeZone }),
    ],
    warnings: [...warnings, ...summarised(judged.warnings)],
    apply: () => judged.apply(),
  };
}
