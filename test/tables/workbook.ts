import { utils, type WorkSheet, write } from '@e965/xlsx';
import { scratchFile } from '../support/scratch.ts';

/** A cell is a value, or a SheetJS cell such as `{ t: 'n', v: 45385, z: 'dd/mm/yyyy' }`. */
export function workbookFile(sheets: Record<string, unknown[][]>, merges: string[] = []) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet: WorkSheet = utils.aoa_to_sheet(rows);
    sheet['!merges'] = merges.map(utils.decode_range);
    utils.book_append_sheet(book, sheet, name);
  }
  return scratchFile('book.xlsx', write(book, { type: 'buffer', bookType: 'xlsx' }));
}
