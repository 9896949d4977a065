import { gzipSync } from 'node:zlib';
import {
  type Plan,
  type PlanContent,
  planSchema,
  type PlanSummary,
  taskStops,
} from '../../src-shared/plan.ts';
import type { Project } from './project.ts';
import { parseSaved } from './saved-json.ts';

/** Plans are compressed, as every edit saves one and their paths are bulky. */
export function insertPlan({ db }: Project, content: PlanContent, madeAt: string): Plan {
  const { lastInsertRowid } = db
    .prepare(
      `INSERT INTO plan (made_at, start, by_hand, task_count, travel_seconds, json_gzip)
       VALUES (?, ?, ?, ?, ?, ?)`,
    )
    .run(
      madeAt,
      content.round.start,
      Number(content.byHand),
      taskStops(content).length,
      content.travelSeconds,
      gzipSync(JSON.stringify(planSchema.parse(content))),
    );
  return { ...content, id: Number(lastInsertRowid), madeAt };
}

export function findPlan({ db }: Project, id: number): Plan | undefined {
  const row = db
    .prepare<[number], { madeAt: string; gzip: Buffer }>(
      'SELECT made_at AS madeAt, json_gzip AS gzip FROM plan WHERE id = ?',
    )
    .get(id);
  if (!row) return undefined;
  const content = parseSaved(planSchema, row.gzip);
  return { ...content, id, madeAt: row.madeAt };
}

/** Its id is never given out again. */
export function deletePlan({ db }: Project, id: number): void {
  db.prepare('DELETE FROM plan WHERE id = ?').run(id);
}

/** The newest first. */
export function listPlans({ db }: Project): PlanSummary[] {
  return db
    .prepare<[], Omit<PlanSummary, 'byHand'> & { byHand: number }>(
      `SELECT id, made_at AS madeAt, start, by_hand AS byHand, task_count AS taskCount,
              travel_seconds AS travelSeconds
       FROM plan ORDER BY id DESC`,
    )
    .all()
    .map((row) => ({ ...row, byHand: row.byHand === 1 }));
}
