import type Database from 'better-sqlite3';
import {
  type OldCorrection,
  oldCorrections,
  type OldRecord,
  oldRecords,
  uuidFrom,
} from './format-1.ts';
import { TABLES, VIEWS } from './schema.ts';
import { migrateTasks } from './tasks.ts';

const COLUMNS = `uuid, record, replaces, action, deleted, made_at, made_by, reason, task_id, kind, id,
  deployment_id, site_id, camera, card, outcome, local_time, stopped, lon, lat, note, local_end,
  failures_json, task, removed_camera, battery, clock_error_minutes, left_broken, waiting,
  entered_at, plan_id, team, day, stop, unit`;

const keyOf = ({ kind, id }: OldRecord): string => `${kind} ${id}`;

/** From `kind` on. */
function cellsOf(record: OldRecord): unknown[] {
  const { kind, id, deploymentId, siteId, camera, card, outcome, stopped, position, note } = record;
  const { at, start, end, failures, task, removedCamera, battery, planStop: on } = record;
  return [
    ...[kind, id, deploymentId, siteId, camera, card, outcome, at ?? start, stopped],
    ...[
      position?.lon,
      position?.lat,
      note,
      end,
      failures?.length ? JSON.stringify(failures) : null,
    ],
    ...[task, removedCamera, battery, record.clockErrorMinutes],
    ...(kind === 'visit' ? [Number(record.leftBroken), 0] : [null, null]),
    ...[record.enteredAt, on?.planId, on?.team, on?.day, on?.stop, on?.unit],
  ];
}

/** Each record as it was first entered, and then the log of corrections, become its versions. */
function migrateRecords(db: Database.Database, records: OldRecord[], log: OldCorrection[]): void {
  const insert = db.prepare(
    `INSERT INTO record_version (${COLUMNS}) VALUES (${COLUMNS.replace(/\w+/g, '?')})`,
  );
  const present = new Map(records.map((record) => [keyOf(record), record]));
  const heads = new Map<string, { record: string; uuid: string }>();

  function add(version: OldRecord, correction?: OldCorrection): void {
    const [last, now] = [heads.get(keyOf(version)), present.get(keyOf(version))];
    const cells = cellsOf(version);
    const uuid = uuidFrom('record', last?.uuid, correction?.madeAt, cells);
    const record = last?.record ?? uuid;
    const deleted = correction?.after === null;
    const action = !correction ? 'add' : deleted ? 'delete' : 'correct';
    const { madeAt = version.enteredAt, reason = '' } = correction ?? {};
    const taskId = now?.siteId === version.siteId && now.task === version.task ? now.taskId : null;
    insert.run(
      uuid,
      record,
      last?.uuid,
      action,
      Number(deleted),
      madeAt,
      '',
      reason,
      taskId,
      cells,
    );
    heads.set(keyOf(version), { record, uuid });
  }

  const originals = new Map(present);
  for (const { before, after } of log.toReversed()) {
    originals.set(keyOf((before ?? after)!), (before ?? after)!);
  }
  for (const original of originals.values()) add(original);
  for (const correction of log) add((correction.after ?? correction.before)!, correction);
}

export function toFormat2(db: Database.Database): void {
  db.exec(TABLES);
  db.function('uuid_from', { varargs: true, deterministic: true }, uuidFrom);
  db.exec(`
    UPDATE site SET uuid = uuid_from('site', name);
    UPDATE area_feature SET uuid = uuid_from('feature', id, kind, geometry);`);
  const records = oldRecords(db);
  migrateTasks(
    db,
    records.filter(({ kind }) => kind === 'visit'),
  );
  migrateRecords(db, records, oldCorrections(db));
  db.exec('DROP TABLE visit; DROP TABLE imported_deployment; DROP TABLE correction');
  db.exec(VIEWS);
}
