import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { FieldRecord, RecordRef } from '../../../src-shared/records.ts';
import type { Project } from '../project.ts';
import { defineSetting } from '../settings.ts';
import {
  IMPORT_COLUMNS,
  type ImportRow,
  importRow,
  toRecord,
  VISIT_COLUMNS,
  type VisitRow,
  visitRow,
} from './rows.ts';

const TABLES = { visit: 'visit', imported: 'imported_deployment' } as const;

/** Random, not counted up, so that neither a rollback nor a restored backup can repeat one. */
const revision = defineSetting('recordsRevision', z.object({ token: z.string().default('') }));

/** Changes whenever a visit or an imported deployment does. */
export const recordsRevision = (project: Project): string => revision.read(project).token;

/** Imported deployments and then visits, each in the order of entry, as they stood at one moment. */
export function listRecords({ db }: Project): FieldRecord[] {
  const read = (columns: string, table: string): FieldRecord[] =>
    db
      .prepare<[], VisitRow | ImportRow>(`SELECT ${columns} FROM ${table} ORDER BY id`)
      .raw()
      .all()
      .map(toRecord);
  return db.transaction(() =>
    read(IMPORT_COLUMNS, TABLES.imported).concat(read(VISIT_COLUMNS, TABLES.visit)),
  )();
}

/** The highest id that was ever given, also if that record has been removed since. */
export function lastRecordId({ db }: Project, kind: RecordRef['kind']): number {
  const select = db.prepare<[string], number>('SELECT seq FROM sqlite_sequence WHERE name = ?');
  return select.pluck().get(TABLES[kind]) ?? 0;
}

/** Each comes with its id, so that a corrected or restored record keeps its place in the order. */
export function insertRecords(project: Project, records: readonly FieldRecord[]): void {
  const put = (table: string, columns: string): string =>
    `INSERT INTO ${table} (${columns}) VALUES (${columns.replace(/\w+/g, '?')})`;
  const putVisit = project.db.prepare(put(TABLES.visit, VISIT_COLUMNS));
  const putImport = project.db.prepare(put(TABLES.imported, IMPORT_COLUMNS));
  for (const record of records) {
    if (record.kind === 'visit') putVisit.run(visitRow(record));
    else putImport.run(importRow(record));
  }
  if (records.length > 0) revision.write(project, { token: randomUUID() });
}

export function deleteRecords(project: Project, records: readonly RecordRef[]): void {
  for (const { kind, id } of records) {
    project.db.prepare(`DELETE FROM ${TABLES[kind]} WHERE id = ?`).run(id);
  }
  if (records.length > 0) revision.write(project, { token: randomUUID() });
}

/** A site with history can be retired, but not erased. */
export function hasHistory({ db }: Project, siteId: number): boolean {
  return Object.values(TABLES).some((table) =>
    db.prepare(`SELECT 1 FROM ${table} WHERE site_id = ? LIMIT 1`).get(siteId),
  );
}
