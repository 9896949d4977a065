import { hemisphereNamed } from '../tables/angles.ts';
import type { Sheet } from '../tables/sheet.ts';
import { type Candidate, candidatesOf, cellAt, mostly } from './candidates.ts';

function holdsHemispheres(column: Candidate, axis: 'lat' | 'lon'): boolean {
  const letters = axis === 'lat' ? ['N', 'S'] : ['E', 'W', 'O'];
  const isNamedSo = column.has('hemisphere', axis) || column.only('x', 'y', 'seconds');
  const isLetter = (cell: string): boolean => letters.includes(hemisphereNamed(cell) ?? '');
  return (isNamedSo || /^[eo]\W?[wo]$/i.test(column.header)) && mostly(column, isLetter);
}

/** The columns that follow `first` with its minutes, its seconds and its hemisphere. */
function partsAfter(first: Candidate, columns: Candidate[]): Candidate[] {
  const axis = first.has('lat') ? 'lat' : 'lon';
  const isPart = (column: Candidate, part: 'minutes' | 'seconds'): boolean =>
    column.has(part) && column.only(part, axis) && mostly(column, (cell) => /^[\d.,]+$/.test(cell));
  const isWhole = mostly(first, (cell) => /^-?\d+°?$/.test(cell));
  const parts: Candidate[] = [];
  const next = (): Candidate | undefined => columns[first.index + parts.length + 1];
  for (const part of ['minutes', 'seconds'] as const) {
    if (isWhole && next() && isPart(next()!, part)) parts.push(next()!);
  }
  if (next() && holdsHemispheres(next()!, axis)) parts.push(next()!);
  return parts;
}

/** Makes one column of a latitude or longitude that is spread over several. */
export function joinSplitAngles(sheet: Sheet): Sheet {
  const columns = candidatesOf(sheet);
  const groups: number[][] = [];
  for (let index = 0; index < columns.length; index += groups.at(-1)!.length) {
    const first = columns[index]!;
    const parts = first.has('lat', 'lon') ? partsAfter(first, columns) : [];
    groups.push([first, ...parts].map((column) => column.index));
  }
  if (groups.length === columns.length) return sheet;
  const headers = groups.map((group) => group.map((index) => sheet.headers[index]).join(' + '));
  const rows = sheet.rows.map((row) => {
    const joined = groups.map((group) =>
      group.length > 1 && cellAt(row, group[0]) === ''
        ? ''
        : group
            .map((index) => row.cells[index] ?? '')
            .join(' ')
            .trim(),
    );
    return { number: row.number, cells: [...joined, ...row.cells.slice(columns.length)] };
  });
  return { ...sheet, headers, rows };
}
