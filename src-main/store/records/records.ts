import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { LonLat } from '../../../src-shared/geo.ts';
import {
  failureSchema,
  type FieldRecord,
  type ImportedDeployment,
  planStopSchema,
  type RecordRef,
  type Visit,
} from '../../../src-shared/records.ts';
import type { Project } from '../project.ts';
import { defineSetting } from '../settings.ts';

const TABLES = { visit: 'visit', imported: 'imported_deployment' } as const;

// Rows are read as arrays, which takes half the time of objects. These give the order of the cells.
const VISIT_COLUMNS = `id, deployment_id, site_id, camera, card, stopped, lon, lat, note, outcome,
  task, local_time, removed_camera, battery, clock_error_minutes, left_broken, plan_stop_json,
  entered_at`;
const IMPORT_COLUMNS = `id, deployment_id, site_id, camera, card, stopped, lon, lat, note, outcome,
  local_start, local_end, failures_json`;

type Text = string | null;
type Real = number | null;
type Common = [number, string, number, string, string, Text, Real, Real, string];
type VisitRow = [
  ...Common,
  Visit['outcome'],
  Visit['task'],
  string,
  string,
  string,
  Real,
  number,
  Text,
  string,
];
type ImportRow = [...Common, ImportedDeployment['outcome'], string, Text, Text];

/** Random, not counted up, so that neither a rollback nor a restored backup can repeat one. */
const revision = defineSetting('recordsRevision', z.object({ token: z.string().default('') }));

/** Changes whenever a visit or an imported deployment does. */
export const recordsRevision = (project: Project): string => revision.read(project).token;

const positionOf = (lon: Real, lat: Real): LonLat | null =>
  lon === null || lat === null ? null : { lon, lat };

function commonCells(record: FieldRecord): Common {
  const { id, deploymentId, siteId, camera, card, stopped, position, note } = record;
  const { lon = null, lat = null } = position ?? {};
  return [id, deploymentId, siteId, camera, card, stopped, lon, lat, note];
}

function visitRow(visit: Visit): VisitRow {
  const { outcome, task, at, removedCamera, battery, clockErrorMinutes, planStop } = visit;
  const [leftBroken, stopJson] = [Number(visit.leftBroken), planStop && JSON.stringify(planStop)];
  return [
    ...commonCells(visit),
    outcome,
    task,
    at,
    removedCamera,
    battery,
    clockErrorMinutes,
    leftBroken,
    stopJson,
    visit.enteredAt,
  ];
}

function importRow(record: ImportedDeployment): ImportRow {
  const { outcome, start, end, failures } = record;
  const failuresJson = failures.length > 0 ? JSON.stringify(failures) : null;
  return [...commonCells(record), outcome, start, end, failuresJson];
}

function toVisit(row: VisitRow): Visit {
  return {
    kind: 'visit',
    id: row[0],
    deploymentId: row[1],
    siteId: row[2],
    camera: row[3],
    card: row[4],
    stopped: row[5],
    position: positionOf(row[6], row[7]),
    note: row[8],
    outcome: row[9],
    task: row[10],
    at: row[11],
    removedCamera: row[12],
    battery: row[13],
    clockErrorMinutes: row[14],
    leftBroken: row[15] === 1,
    planStop: row[16] === null ? null : planStopSchema.parse(JSON.parse(row[16])),
    enteredAt: row[17],
  };
}

function toImport(row: ImportRow): ImportedDeployment {
  return {
    kind: 'imported',
    id: row[0],
    deploymentId: row[1],
    siteId: row[2],
    camera: row[3],
    card: row[4],
    stopped: row[5],
    position: positionOf(row[6], row[7]),
    note: row[8],
    outcome: row[9],
    start: row[10],
    end: row[11],
    failures: row[12] === null ? [] : failureSchema.array().parse(JSON.parse(row[12])),
  };
}

/** Imported deployments and then visits, each in the order of entry, as they stood at one moment. */
export function listRecords({ db }: Project): FieldRecord[] {
  const rows = <Row>(columns: string, table: string): Row[] =>
    db.prepare<[], Row>(`SELECT ${columns} FROM ${table} ORDER BY id`).raw().all();
  return db.transaction(() => [
    ...rows<ImportRow>(IMPORT_COLUMNS, TABLES.imported).map(toImport),
    ...rows<VisitRow>(VISIT_COLUMNS, TABLES.visit).map(toVisit),
  ])();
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
