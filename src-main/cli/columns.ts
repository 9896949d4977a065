/** Rows as indented lines of text. The first `textColumns` are aligned left, and the rest right. */
export function columns(rows: string[][], textColumns: number): string[] {
  const lengthOf = (cell = ''): number => [...cell.normalize()].length;
  const widths = rows[0]!.map((_, at) => Math.max(...rows.map((row) => lengthOf(row[at]))));
  return rows.map((row) => {
    const cells = row.map((cell, at) => {
      const padding = ' '.repeat(widths[at]! - lengthOf(cell));
      return at < textColumns ? cell + padding : padding + cell;
    });
    return `  ${cells.join('  ')}`.trimEnd();
  });
}
