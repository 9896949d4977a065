import { isMissing, type Sheet, type SheetRow } from '../tables/sheet.ts';
import { type Heading, headingOf } from './vocabulary.ts';

/** A column as it is weighed for a meaning: by its header and by some of its cells. */
export interface Candidate extends Heading {
  index: number;
  header: string;
  /** Cells that hold a value, from all over the table. */
  sample: string[];
}

const SAMPLE_ROWS = 300;
const RARE_VALUES = 10;

export function cellAt({ cells }: SheetRow, index: number | undefined): string {
  const cell = cells[index ?? -1] ?? '';
  return isMissing(cell) ? '' : cell;
}

/** A column that few rows fill in, such as the last working day, must not pass for an empty one. */
function sampleRareValues(candidates: Candidate[], rows: readonly SheetRow[]): void {
  const wanting = candidates.filter(({ sample }) => sample.length === 0);
  for (const row of rows) {
    for (const { index, sample } of wanting) {
      if (index >= row.cells.length) break;
      const cell = sample.length < RARE_VALUES && cellAt(row, index);
      if (cell) sample.push(cell);
    }
  }
}

export function candidatesOf({ headers, rows }: Sheet): Candidate[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  const sampled = rows.filter((_, at) => at % step === 0);
  const candidates = headers.map((header, index) => ({
    ...headingOf(header),
    index,
    header,
    sample: sampled.map((row) => cellAt(row, index)).filter(Boolean),
  }));
  if (step > 1) sampleRareValues(candidates, rows);
  return candidates;
}

/** Whether at least half of the column's values pass. An empty column does not. */
export function mostly({ sample }: Candidate, passes: (cell: string) => unknown): boolean {
  return sample.length > 0 && 2 * sample.filter(passes).length >= sample.length;
}

/** The item with the highest score above 0; the first of equals. */
export function best<Item>(
  items: readonly Item[],
  score: (item: Item) => number,
): Item | undefined {
  const scores = items.map(score);
  const highest = Math.max(0, ...scores);
  return highest > 0 ? items[scores.indexOf(highest)] : undefined;
}
