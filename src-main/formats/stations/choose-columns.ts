import {
  type Columns,
  type ImportAnswers,
  type ImportKind,
  type Meaning,
  MEANINGS_OF,
} from '../../../src-shared/import.ts';
import { headerKey } from '../tables/headers.ts';
import { Question } from '../tables/question.ts';
import { best, type Candidate, candidatesOf, mostly } from './candidates.ts';
import { chooseDeploymentColumns } from './deployment-columns.ts';
import { chooseNameColumns } from './name-column.ts';
import type { StationSheet } from './open-stations.ts';
import { choosePositionColumns } from './position-columns.ts';
import { roughPositions } from './row-position.ts';

const ROWS_WEIGHED = 5_000;

/** By its header, or failing that by its number from 1. */
export function columnNamed(
  { file, headers }: Pick<StationSheet, 'file' | 'headers'>,
  column: string,
): number {
  const found = [
    headers.indexOf(column),
    headers.findIndex((header) => headerKey(header) === headerKey(column)),
    /^\d+$/.test(column) ? Number(column) - 1 : -1,
  ].find((index) => index >= 0 && index < headers.length);
  if (found !== undefined) return found;
  const values = { file, column, headers: headers.filter(Boolean) };
  throw new Question({ about: 'columns' }, 'table.noColumn', values);
}

function namedByHand(
  sheet: StationSheet,
  kind: ImportKind,
  named: ImportAnswers['columns'] = {},
): Columns {
  const columns: Columns = {};
  for (const meaning of MEANINGS_OF[kind]) {
    const column = named[meaning];
    if (column === undefined) continue;
    columns[meaning] =
      typeof column === 'string' ? columnNamed(sheet, column) : (column ?? undefined);
  }
  return columns;
}

/** Google Earth's descriptions are often markup, or only repeat the position. */
const isGenerated = (cell: string): boolean =>
  /^lat\w*\W+-?\d|^<(html|table|div|center)/i.test(cell);

/** Directions come before remarks. */
function notesColumn(columns: Candidate[], takesRemarks: boolean): number | undefined {
  return best(columns, (column) => {
    const isPlain = column.only('notes', 'access', 'site', 'place', 'deployment');
    if (!isPlain || mostly(column, isGenerated)) return 0;
    const weight = 2 * Number(column.has('access')) + Number(takesRemarks && column.has('notes'));
    return column.sample.length > 0 ? weight : weight / 4;
  })?.index;
}

/** A table of deployments that is read for its sites gives only their names. */
function ownColumns({ own }: StationSheet, kind: ImportKind, free: Candidate[]): Columns {
  const known = Object.entries(own?.columns ?? {}).filter(
    ([meaning, at]) =>
      (kind === 'deployments' || meaning === 'site') && free.some(({ index }) => index === at),
  );
  return Object.fromEntries(known);
}

/** What each column means. Those that the user named stand, and the rest are worked out. */
export function chooseColumns(
  sheet: StationSheet,
  kind: ImportKind,
  answers: ImportAnswers,
): Columns {
  const byHand = namedByHand(sheet, kind, answers.columns);
  const candidates = candidatesOf(sheet);
  const unused = (columns: Columns): Candidate[] =>
    candidates.filter(({ index }) => !Object.values(columns).includes(index));

  const placing: Columns = sheet.isPoints ? { lon: 0, lat: 1 } : choosePositionColumns(candidates);
  if (byHand.position !== undefined) placing.lat = placing.lon = undefined;
  if (byHand.lat !== undefined && byHand.lon !== undefined) placing.position = undefined;
  const top = { ...sheet, rows: sheet.rows.slice(0, ROWS_WEIGHED) };
  const positions = roughPositions(top, { ...placing, ...byHand });
  const rows = top.rows.map((row, at) => ({ row, position: positions[at] }));
  const rest = unused({ ...placing, ...byHand });
  const naming = byHand.site === undefined && !sheet.own && chooseNameColumns(rest, rows);
  const dating = chooseDeploymentColumns(rest, sheet.headers);
  // Beside a start and an end, remarks tell of that deployment, and not of the way to the site.
  const notes = notesColumn(rest, kind === 'deployments' || dating.end === undefined);
  const columns = {
    ...placing,
    ...naming,
    notes,
    ...(kind === 'deployments' && dating),
    ...ownColumns(sheet, kind, rest),
    ...byHand,
  };
  const taken = Object.entries(columns).filter(([, index]) => index !== undefined);
  return Object.fromEntries(taken) as Record<Meaning, number>;
}
