/**
 * Whether `marks` occur more than `most` times in all. A parser takes far more memory for each tag,
 * cell or bracket than its text does, so they are counted before it starts.
 */
export function hasMoreThan(
  most: number,
  marks: readonly string[],
  text: string | Buffer,
): boolean {
  if (text.length <= most) return false;
  let count = 0;
  for (const mark of marks) {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      if (++count > most) return true;
    }
  }
  return false;
}

/** Values, arrays and objects: enough for lines of two million points. */
const MOST_JSON_PARTS = 6_000_000;

export function hasTooManyParts(json: string): boolean {
  return hasMoreThan(MOST_JSON_PARTS, [',', '[', '{'], json);
}
