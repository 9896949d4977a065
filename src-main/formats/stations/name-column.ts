import { distanceMetres, type LonLat } from '../../../src-shared/geo.ts';
import { parseMoment } from '../tables/dates.ts';
import { parseNumber } from '../tables/numbers.ts';
import type { SheetRow } from '../tables/sheet.ts';
import { best, type Candidate, cellAt, mostly } from './candidates.ts';
import type { Theme } from './vocabulary.ts';

const SUBJECTS: Theme[] = ['site', 'place', 'point', 'camera', 'deployment'];
const LABELS: Theme[] = ['name', 'code', 'id'];

const UNNAMED_WEIGHT = 0.3;
/** A column whose header says nothing of sites must tell nearly all the places apart. */
const LEAST_UNNAMED_FIT = 0.85;
const SAME_SPOT_METRES = 30;
const SAME_SITE_METRES = 200;
const ROWS_WEIGHED = 5_000;

const isNumber = (cell: string): boolean => parseNumber(cell) !== undefined;
const isUuid = (cell: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(cell);

function subjectWeight(column: Candidate): number {
  if (column.has('site')) return 1;
  if (column.has('place')) return column.has(...LABELS) ? 1 : 0.75;
  if (column.has('point')) return 0.8;
  if (column.has('camera')) return 0.45;
  if (column.has('deployment')) return 0.4;
  if (column.has('name', 'code')) return 0.8;
  // Numbers under a bare "ID" mostly count the rows.
  return mostly(column, isNumber) ? 0.35 : 0.78;
}

/** How much the header promises that the column names sites: from 0 to about 1. */
function headerWeight(column: Candidate): number {
  if (column.has(...SUBJECTS, ...LABELS) && column.only(...SUBJECTS, ...LABELS, 'position')) {
    const weight = subjectWeight(column) + (column.has('name') ? 0.02 : 0);
    return mostly(column, isUuid) ? 0.6 * weight : weight;
  }
  if (column.has('notes', 'access', 'date', 'time', 'start', 'end', 'lat', 'lon')) return 0;
  if (column.has('site', 'place', 'point') && column.has(...LABELS)) return 0.6;
  const isLabel = (cell: string): boolean =>
    cell.length <= 60 && /\p{L}/u.test(cell) && !parseMoment(cell, 'dmy');
  if (!mostly(column, isLabel)) return 0;
  return column.has(...SUBJECTS, ...LABELS) ? 0.38 : UNNAMED_WEIGHT;
}

export interface PlacedRow {
  row: SheetRow;
  position?: LonLat;
}

/**
 * The share of rows that lie where the first row of the same name lies. A study area or a camera
 * that moves has many places to a name, and a site has one.
 */
function fit(column: Candidate, rows: readonly PlacedRow[]): number {
  const placeOf = new Map<string, LonLat | undefined>();
  let sum = 0;
  for (const { row, position } of rows) {
    const name = cellAt(row, column.index);
    if (name === '') continue;
    const first = placeOf.get(name);
    if (!first) placeOf.set(name, position);
    const metres = first && position ? distanceMetres(first, position) : 0;
    if (metres <= SAME_SITE_METRES) sum += metres <= SAME_SPOT_METRES ? 1 : 0.7;
  }
  return sum / rows.length;
}

/** The column that names the sites, by its header and by whether each name keeps to one place. */
export function chooseNameColumn(
  columns: Candidate[],
  all: readonly PlacedRow[],
): number | undefined {
  const placed = all.filter(({ position }) => position);
  const rows = (placed.length > 0 ? placed : all).slice(0, ROWS_WEIGHED);
  return best(columns, (column) => {
    const weight = headerWeight(column);
    const share = weight && fit(column, rows);
    if (weight < 0.4 && share < LEAST_UNNAMED_FIT) return 0;
    // A column that is plainly headed "site" loses only to one that is headed nearly as well.
    return weight * (weight >= 1 && share > 0.3 ? Math.max(share, 0.5) : share);
  })?.index;
}

/** Whether a header could be that of the sites' names, whatever is under it. */
export function mayNameSites(heading: Pick<Candidate, 'has' | 'only'>): boolean {
  return heading.has(...SUBJECTS, ...LABELS) && heading.only(...SUBJECTS, ...LABELS);
}
