import { CsvError, parse } from 'csv-parse/sync';
import { Refusal } from '../../../src-shared/message.ts';
import {
  cleanCell,
  filledCount,
  HEADER_SEARCH_ROWS,
  headerIndex,
  type HeaderScore,
  refuseTooManyRows,
  type SheetRow,
} from './sheet.ts';
import { unguardCell } from './write-csv.ts';

/** On a tie the earlier wins: a comma may be a decimal mark, and a tab cannot. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(\r\n|\n|\r)/i;
const SAMPLE_CHARACTERS = 32_000;

/** The parser leaves the quotes on a cell if spaces follow them. */
const PADDED_QUOTES = /^"(.*)"\s+$/s;

function split(file: string, text: string, separator: string): SheetRow[] {
  const rows: SheetRow[] = [];
  let number = 0;
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
      ltrim: separator !== '\t',
      relax_quotes: true,
      relax_column_count: true,
      on_record(record: string[]) {
        number += 1;
        const cells = record.map((cell) =>
          unguardCell(cleanCell(cell.replace(PADDED_QUOTES, '$1'))),
        );
        if (filledCount(cells) > 0) rows.push({ number, cells });
        refuseTooManyRows(file, rows.length - HEADER_SEARCH_ROWS);
        return null;
      },
    });
  } catch (error) {
    if (error instanceof CsvError) throw new Refusal('table.openQuote', { file, row: number + 1 });
    throw error;
  }
  return rows;
}

/** By the columns that the header names, and then by the share of rows that are as wide as it. */
function merit(sample: string, separator: string, score: HeaderScore): number {
  const records = parse(sample, {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_error: true,
    skip_records_with_empty_values: true,
    to: HEADER_SEARCH_ROWS,
  });
  const rows = records.map((cells) => ({ number: 0, cells: cells.map(cleanCell) }));
  const header = rows[headerIndex(rows, score)]?.cells;
  if (!header || header.length < 2) return 0;
  const even = rows.filter(({ cells }) => cells.length === header.length);
  return score(header) + even.length / (rows.length + 1);
}

/** The rows of CSV, TSV and the like that hold anything. */
export function readDelimited(file: string, text: string, score: HeaderScore): SheetRow[] {
  const declared = SEPARATOR_LINE.exec(text);
  if (declared) return split(file, text.replace(SEPARATOR_LINE, '\n'), declared[1]!);
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const merits = SEPARATORS.map((separator) => merit(sample, separator, score));
  return split(file, text, SEPARATORS[merits.indexOf(Math.max(...merits))]!);
}
