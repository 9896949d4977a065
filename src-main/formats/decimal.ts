const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)([ed][+-]?\d+)?$/i;

/**
 * A number as a program writes it into a map file: the whole text, or else NaN. Some write the
 * decimal comma of their user's language, and Fortran writes `D` before an exponent.
 */
export function parseDecimal(text: string): number {
  const trimmed = text.trim();
  if (!DECIMAL.test(trimmed)) return NaN;
  const value = Number(trimmed);
  return Number.isNaN(value) ? Number(trimmed.replace(',', '.').replace(/d/i, 'e')) : value;
}
