import {
  failureSchema,
  type FieldRecord,
  type ImportedDeployment,
  planStopSchema,
  type Visit,
} from '../../../src-shared/records.ts';
import { parseSaved } from '../saved-json.ts';

// Rows are read as arrays, which takes half the time of objects. These give the order of the cells.
export const VISIT_COLUMNS = `id, deployment_id, site_id, camera, card, stopped, lon, lat, note, outcome,
  task, local_time, removed_camera, battery, clock_error_minutes, left_broken, plan_stop_json,
  entered_at`;
export const IMPORT_COLUMNS = `id, deployment_id, site_id, camera, card, stopped, lon, lat, note, outcome,
  local_start, local_end, failures_json`;

type Text = string | null;
type Real = number | null;
type Common = [number, string, number, string, string, Text, Real, Real, string];
export type VisitRow = [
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
export type ImportRow = [...Common, ImportedDeployment['outcome'], string, Text, Text];
const IMPORT_CELLS: ImportRow['length'] = 13;

const failuresSchema = failureSchema.array();

function commonCells(record: FieldRecord): Common {
  const { id, deploymentId, siteId, camera, card, stopped, position, note } = record;
  const { lon = null, lat = null } = position ?? {};
  return [id, deploymentId, siteId, camera, card, stopped, lon, lat, note];
}

export function visitRow(visit: Visit): VisitRow {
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

export function importRow(record: ImportedDeployment): ImportRow {
  const { outcome, start, end, failures } = record;
  const failuresJson = failures.length > 0 ? JSON.stringify(failures) : null;
  return [...commonCells(record), outcome, start, end, failuresJson];
}

/** Each record is one literal: spreading the common fields into it doubles the time of a read. */
export function toRecord(row: VisitRow | ImportRow): FieldRecord {
  const [id, deploymentId, siteId, camera, card, stopped, lon, lat, note] = row;
  const position = lon === null || lat === null ? null : { lon, lat };
  if (row.length === IMPORT_CELLS) {
    return {
      kind: 'imported',
      id,
      deploymentId,
      siteId,
      camera,
      card,
      stopped,
      position,
      note,
      outcome: row[9],
      start: row[10],
      end: row[11],
      failures: row[12] === null ? [] : parseSaved(failuresSchema, row[12]),
    };
  }
  return {
    kind: 'visit',
    id,
    deploymentId,
    siteId,
    camera,
    card,
    stopped,
    position,
    note,
    outcome: row[9],
    task: row[10],
    at: row[11],
    removedCamera: row[12],
    battery: row[13],
    clockErrorMinutes: row[14],
    leftBroken: row[15] === 1,
    planStop: row[16] === null ? null : parseSaved(planStopSchema, row[16]),
    enteredAt: row[17],
  };
}
