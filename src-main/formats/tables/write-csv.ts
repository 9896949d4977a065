import { stringify } from 'csv-stringify/sync';

export type CsvCell = string | number | null | undefined;

/** Apostrophes count too, so that a name which begins with the guard comes back as it was. */
const STARTS_FORMULA = /^'*[=+\-@\t\r]/;
const PLAIN_NUMBER = /^-\d+(\.\d+)?$/;
const FORCED_TEXT = /^="([^"]*)"$/;

function guardCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const needsGuard = STARTS_FORMULA.test(cell) && !PLAIN_NUMBER.test(cell);
  return needsGuard ? `'${cell}` : cell;
}

/** Undoes the guard of `writeCsv`, and the `="01"` with which other programs keep text as text. */
export function unguardCell(cell: string): string {
  if (cell.startsWith("'")) return STARTS_FORMULA.test(cell) ? cell.slice(1) : cell;
  return cell.startsWith('=') ? cell.replace(FORCED_TEXT, '$1') : cell;
}

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe before it; negative numbers
 * stay numbers. Excel needs `bom` to read a file as UTF-8, while pipes and R do better without.
 */
export function writeCsv(
  headers: readonly string[],
  rows: readonly (readonly CsvCell[])[],
  { bom = false } = {},
): string {
  return stringify(
    [headers, ...rows].map((row) => row.map(guardCell)),
    { bom, quoted_match: /[\r;\t]/ },
  );
}
