import type { LonLat } from '../../../src-shared/geo.ts';
import type { LocalTime } from '../../../src-shared/local-time.ts';
import type { Message } from '../../../src-shared/message.ts';
import type { Deployment, Period } from '../../../src-shared/survey.ts';
import { type CsvCell, writeCsv } from '../tables/write-csv.ts';

/** A finished deployment, with all that the exchange formats ask of it. */
export interface ExportedDeployment
  extends
    LonLat,
    Pick<
      Deployment,
      'id' | 'stayId' | 'siteId' | 'camera' | 'card' | 'start' | 'stopped' | 'outcome'
    > {
  site: string;
  end: LocalTime;
  working: Period[];
  dead: Period[];
  /** Null if nobody read the camera's clock. */
  clockWasWrong: boolean | null;
  note: string;
}

export interface Export {
  files: { name: string; text: string }[];
  warnings: Message[];
}

/** The first stretch keeps the id of its deployment, to which the photos are tied. */
export function stretchId({ id }: ExportedDeployment, index: number): string {
  return index === 0 ? id : `${id}~${index + 1}`;
}

/** Every column is written, in order, and those that a row leaves out are empty. */
export function csvByColumn<Column extends string>(
  columns: readonly Column[],
  rows: readonly Partial<Record<Column, CsvCell>>[],
): string {
  return writeCsv(
    columns,
    rows.map((row) => columns.map((column) => row[column])),
  );
}
