import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Message } from '../../../src-shared/message.ts';
import type { Plan } from '../../../src-shared/plan.ts';
import { PLAN_FILE_KINDS } from '../../../src-shared/sheets.ts';
import { writeWhole } from '../../store/durable-file.ts';
import type { Project } from '../../store/project.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { planJson } from '../planning/plan-json.ts';
import { type PlanFile, planFile, type SheetOptions } from './plan-file.ts';

/** Writes the route sheets, the files for devices and `plan.json`, and returns the warnings. */
export async function writePlanFolder(
  project: Project,
  plan: Plan,
  folder: string,
  options: SheetOptions,
  job: Job,
): Promise<Message[]> {
  // All are made before any is written, so that a refusal leaves no mix of two plans.
  const files: PlanFile[] = [];
  for (const kind of PLAN_FILE_KINDS) files.push(await planFile(project, plan, kind, options, job));
  const json = { name: 'plan.json', bytes: `${JSON.stringify(planJson(plan), null, 2)}\n` };
  throwIfCancelled(job);
  mkdirSync(folder, { recursive: true });
  for (const { name, bytes } of [...files, json]) {
    writeWhole(join(folder, name), (draft) => writeFileSync(draft, bytes));
  }
  return files.flatMap(({ warnings }) => warnings);
}
