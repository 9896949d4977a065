import { gzipSync } from 'node:zlib';
import type Database from 'better-sqlite3';
import {
  type OldPlan,
  oldPlan,
  type OldRecord,
  oldSetting,
  type OldTask,
  uuidFrom,
} from './format-1.ts';

interface NewTask {
  id: string;
  siteId: number;
  kind: string;
  cameras: number;
  lastVisitId: number;
  madeAt: string;
  done: number;
}

const keyOf = (siteId: number, kind: string): string => `${siteId} ${kind}`;

/**
 * Format 1 has no ids for tasks. They are given by playing plans and visits in the order of entry:
 * a task that nobody has begun is the same task in the next plan.
 */
class TaskIds {
  readonly all: NewTask[] = [];
  readonly skipped = new Set<string>();
  /** For each plan, its first edition and the tasks of all its editions. */
  readonly #editions = new Map<number, { first: number; tasks: Map<string, NewTask> }>();
  readonly #plansSince = new Map<string, number>();
  readonly #latest = new Map<string, NewTask>();
  #lastVisitId = 0;

  firstEditionOf(planId: number): number | undefined {
    return this.#editions.get(planId)?.first;
  }

  meetTask({ siteId, kind, cameras }: OldTask, madeAt: string): NewTask {
    const known = this.#latest.get(keyOf(siteId, kind));
    if (known?.done === 0) return Object.assign(known, { cameras, lastVisitId: this.#lastVisitId });
    const id = uuidFrom('task', siteId, kind, madeAt, known?.id);
    const task = { id, siteId, kind, cameras, lastVisitId: this.#lastVisitId, madeAt, done: 0 };
    this.all.push(task);
    this.#latest.set(keyOf(siteId, kind), task);
    return task;
  }

  /** An edit shares `recordsSince` with the plan that it comes from, and a repair names it. */
  meetPlan({ id, madeAt, content }: OldPlan): void {
    const { recordsSince = madeAt, repair } = content;
    const parent = this.#plansSince.get(recordsSince) ?? repair?.planId ?? id;
    const edition = this.#editions.get(parent) ?? { first: id, tasks: new Map<string, NewTask>() };
    this.#editions.set(id, edition);
    this.#plansSince.set(recordsSince, id);
    if (edition.first !== id) content.firstEdition = edition.first;

    const past = (repair?.past ?? []).flatMap(({ tasks }) => tasks);
    for (const task of content.round.tasks) {
      const key = keyOf(task.siteId, task.kind);
      if (!edition.tasks.has(key)) edition.tasks.set(key, this.meetTask(task, madeAt));
      task.id = edition.tasks.get(key)!.id;
      const done = past
        .filter((each) => keyOf(each.siteId, each.task) === key)
        .reduce((sum, { camerasDone }) => sum + camerasDone, 0);
      if (done > 0) task.doneUnits = Array.from({ length: done }, (_, index) => index + 1);
    }
  }

  meetVisit(visit: OldRecord): void {
    const { siteId, task: kind = '', planStop, outcome, enteredAt = '' } = visit;
    const latest = this.#latest.get(keyOf(siteId, kind));
    let task = planStop && this.#editions.get(planStop.planId)?.tasks.get(keyOf(siteId, kind));
    if (latest && latest.done < latest.cameras) task ??= latest;
    this.#lastVisitId = visit.id;
    if (outcome === 'skipped') {
      task ??= this.meetTask({ siteId, kind, cameras: 1 }, enteredAt);
      this.skipped.add(task.id);
    } else if (task) task.done++;
    visit.taskId = task?.id;
  }
}

function savePlan(db: Database.Database, { id, madeAt, content }: OldPlan): void {
  db.prepare('UPDATE plan SET uuid = ?, first_edition = ?, json_gzip = ? WHERE id = ?').run(
    uuidFrom('plan', id, madeAt),
    content.firstEdition,
    gzipSync(JSON.stringify(content)),
    id,
  );
  const taskIds = new Map(content.round.tasks.map((task) => [task.siteId, task.id]));
  const insert = db.prepare('INSERT INTO planned_stop VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)');
  for (const { team, day, date, stops } of content.days) {
    for (const { number, siteId, site, task, cameras, lon, lat } of stops) {
      if (number === null) continue;
      const taskId = taskIds.get(siteId) ?? '';
      insert.run(id, team, day, date, number, taskId, siteId, site, task, cameras, lon, lat);
    }
  }
}

function saveSetting(db: Database.Database, name: string, value: object): void {
  db.prepare('REPLACE INTO setting (name, json) VALUES (?, ?)').run(name, JSON.stringify(value));
}

/** Typed lines named no plan, and go to the one that was shown. The date of a day did name one. */
function migrateDrafts(db: Database.Database, ids: TaskIds, lastPlanId = 0): void {
  const drafts = oldSetting<{ drafts?: Record<string, object> }>(db, 'visitDrafts')?.drafts;
  if (!drafts) return;
  const shown = oldSetting<{ id: number | null }>(db, 'plan')?.id ?? lastPlanId;
  const byPlan: Record<number, Record<string, object>> = {};
  for (const [key, draft] of Object.entries(drafts)) {
    const [, planId = shown, teamDay] = /^day (\d+) (.+)$/.exec(key) ?? [];
    (byPlan[ids.firstEditionOf(+planId) ?? 0] ??= {})[teamDay ? `day ${teamDay}` : key] = draft;
  }
  saveSetting(db, 'visitDrafts', { byPlan });
}

/** Gives ids to the tasks of the plans and of the round, and sets the `taskId` of `visits`. */
export function migrateTasks(db: Database.Database, visits: readonly OldRecord[]): void {
  const ids = new TaskIds();
  const plans = db
    .prepare<[], { id: number; at: string }>('SELECT id, made_at AS at FROM plan ORDER BY id DESC')
    .all();
  const lastPlanId = plans[0]?.id;
  let round = oldSetting<{ tasks: OldTask[]; lastVisitId: number }>(db, 'round');

  function catchUpWith(visit?: OldRecord): void {
    while (plans.length > 0 && (!visit || plans.at(-1)!.at <= visit.enteredAt!)) {
      const plan = oldPlan(db, plans.pop()!.id);
      ids.meetPlan(plan);
      savePlan(db, plan);
    }
    if (!round || (visit && visit.id <= round.lastVisitId)) return;
    const { lastVisitId, ...rest } = round;
    const madeAt = visits.findLast(({ id }) => id <= lastVisitId)?.enteredAt ?? '';
    const tasks = round.tasks.map((task) => ({ ...task, id: ids.meetTask(task, madeAt).id }));
    const leftOut = [...ids.skipped].filter((id) => !tasks.some((task) => task.id === id));
    saveSetting(db, 'round', { ...rest, tasks, leftOut });
    round = null;
  }

  for (const visit of visits) {
    catchUpWith(visit);
    ids.meetVisit(visit);
  }
  catchUpWith();

  const insert = db.prepare(`
    INSERT INTO task (uuid, site_id, task, cameras, last_visit_id, made_at, made_by)
    VALUES (:id, :siteId, :kind, :cameras, :lastVisitId, :madeAt, '')`);
  for (const task of ids.all) insert.run(task);
  migrateDrafts(db, ids, lastPlanId);
}
