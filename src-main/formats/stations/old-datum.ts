import type { Sheet } from '../tables/sheet.ts';

/** Those of old maps and GPS settings, which lie tens to hundreds of metres from WGS84. */
const OLD_DATUM =
  /^(nad.?(19)?27|ed.?(19)?50|psad|sad.?69|osgb|agd.?(66|84)|arc.?19[56]0|pulkovo|tokyo|dhdn|c[oó]rrego)/i;

/** The first such datum that a column "Datum" or "geodeticDatum" names. */
export function oldDatumIn({ headers, rows }: Sheet): string | undefined {
  return headers
    .flatMap((header, index) =>
      /d[aá]tum/i.test(header) ? rows.map(({ cells }) => cells[index] ?? '') : [],
    )
    .find((cell) => OLD_DATUM.test(cell));
}
