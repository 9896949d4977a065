import { distanceMetres, type LonLat } from '../../../src-shared/geo.ts';
import { parseMoment } from '../tables/dates.ts';
import { parseNumber } from '../tables/numbers.ts';
import type { SheetRow } from '../tables/sheet.ts';
import { best, type Candidate, cellAt, mostly } from './candidates.ts';
import type { Theme } from './vocabulary.ts';

const SUBJECTS: Theme[] = ['site', 'place', 'point', 'camera', 'deployment'];
const LABELS: Theme[] = ['name', 'code', 'id'];

const LEAST_TELLING_WEIGHT = 0.39;
/** A column whose header says nothing of sites must tell nearly all the places apart. */
const LEAST_UNNAMED_FIT = 0.68;
/** A short table says little, and one mistyped position must not outweigh its header. */
const SLIPS_FORGIVEN = 3;
const PLACES_REMEMBERED = 20;
const SAME_SPOT_METRES = 30;
const SAME_SITE_METRES = 200;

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
  return column.has(...SUBJECTS, ...LABELS) ? 0.38 : 0.3;
}

export interface PlacedRow {
  row: SheetRow;
  position?: LonLat;
}

/** How much a position adds to those that a name has already: nothing if it is one of them. */
function novelty(position: LonLat, earlier: readonly LonLat[]): number {
  const metres = Math.min(...earlier.map((other) => distanceMetres(other, position)));
  if (metres > SAME_SITE_METRES) return 1;
  return metres > SAME_SPOT_METRES ? 0.3 : 0;
}

/**
 * From 0 to 1: how nearly the column has one name for each place. A study area, or a camera that
 * moves, has many places to a name; a deployment's id has many names to a place.
 */
function fit(column: Candidate, rows: readonly PlacedRow[], placeCount: number): number {
  const named = rows.filter(({ row }) => cellAt(row, column.index) !== '');
  const byName = Map.groupBy(named, ({ row }) => cellAt(row, column.index));
  let places = 0;
  for (const own of byName.values()) {
    const seen: LonLat[] = [];
    for (const { position } of own) {
      const added = position ? novelty(position, seen.slice(-PLACES_REMEMBERED)) : 0;
      if (added > 0) seen.push(position!);
      places += added;
    }
  }
  const oneEach = Math.min(1, (byName.size + SLIPS_FORGIVEN) / (places + SLIPS_FORGIVEN)) ** 2;
  const fewNames = Math.min(1, Math.max(0.7, (placeCount / byName.size) ** 0.25 || 0));
  return (oneEach * fewNames * named.length) / rows.length;
}

/** The column that names the sites, by its header and by whether each name keeps to one place. */
export function chooseNameColumn(
  columns: Candidate[],
  all: readonly PlacedRow[],
): number | undefined {
  const placed = all.filter(({ position }) => position);
  const rows = placed.length > 0 ? placed : all;
  const placeCount = new Set(rows.map(({ position }) => `${position?.lon} ${position?.lat}`)).size;
  return best(columns, (column) => {
    const weight = headerWeight(column);
    const share = weight && fit(column, rows, placeCount);
    return weight < LEAST_TELLING_WEIGHT && share < LEAST_UNNAMED_FIT ? 0 : weight * share;
  })?.index;
}

/** Whether a header could be that of the sites' names, whatever is under it. */
export function mayNameSites(heading: Pick<Candidate, 'has' | 'only'>): boolean {
  return heading.has(...SUBJECTS, ...LABELS) && heading.only(...SUBJECTS, ...LABELS);
}
