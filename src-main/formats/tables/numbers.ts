export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = { '.': /^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/, ',': /^[+-]?\d{1,3}(\.\d{3})+(,\d*)?$/ };
const SPACED_GROUP = /(?<=\d)[\s'’](?=\d{3}(?!\d))/g;

/** Word processors put dashes for a minus, and East Asian keyboards type digits at full width. */
export function plainSigns(text: string): string {
  return text.replace(/[−–—‐‑！-～]/g, (sign) => (sign < '！' ? '-' : sign.normalize('NFKC')));
}

/** The decimal mark that the text proves: `1,234,567` and `1.234,5` do, and `1,234` does not. */
function provenMark(text: string): DecimalMark | undefined {
  const marks = text.match(/[.,]/g) as DecimalMark[] | null;
  if (!marks || marks.length < 2) return undefined;
  const last = marks.at(-1)!;
  if (marks[0] !== last) return last;
  return last === '.' ? ',' : '.';
}

/** The decimal mark of a column, if any of its cells has separators of thousands that prove it. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  for (const text of texts) {
    const mark = provenMark(text);
    if (mark && GROUPED[mark].test(text)) return mark;
  }
  return undefined;
}

/** A lone point or comma is the decimal mark, unless the column's `mark` says otherwise. */
export function parseNumber(text: string, mark?: DecimalMark): number | undefined {
  let digits = plainSigns(text.trim()).replace(SPACED_GROUP, '');
  const decimal = provenMark(digits) ?? mark;
  if (decimal && GROUPED[decimal].test(digits)) {
    digits = digits.replaceAll(decimal === '.' ? ',' : '.', '');
  }
  digits = digits.replace(',', '.');
  const value = PLAIN.test(digits) ? Number(digits) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
