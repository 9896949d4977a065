import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '../../../src-shared/planning/plan.ts';
import { PHONE_FOLDER, PLAN_FILE_KINDS } from '../../../src-shared/planning/sheets.ts';
import { distinctMessages, type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import { isBlankStopsCsv } from '../../formats/devices/stops-csv.ts';
import { removeFile } from '../../store/durable-file.ts';
import type { Project } from '../../store/project.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { writeTogether } from '../export/out-folder.ts';
import { planJson } from '../planning/plan-json.ts';
import { type FileSet, type PlanFile, planFile, type SheetOptions } from './plan-file.ts';

const DAY_MAP = /^team-\d+-day-\d+\.pdf$/;

/** Writes the route sheets, the files for devices, `plan.json` and any files for phones. Returns the warnings. */
export async function writePlanFolder(
  project: Project,
  plan: Plan,
  folder: string,
  options: SheetOptions,
  job: Job,
  phone?: FileSet,
): Promise<Message[]> {
  const files: PlanFile[] = [];
  for (const kind of PLAN_FILE_KINDS) files.push(await planFile(project, plan, kind, options, job));
  const json = { name: 'plan.json', bytes: `${JSON.stringify(planJson(plan), null, 2)}\n` };
  const kept = await filledStopsCopy(folder);
  throwIfCancelled(job);
  const inPhoneFolder = phone?.files.map(({ name, bytes }) => ({
    name: join(PHONE_FOLDER, name),
    bytes,
  }));
  if (inPhoneFolder?.length) mkdirSync(join(folder, PHONE_FOLDER), { recursive: true });
  // The last takes its place first, so the copy is safe before its original goes.
  writeTogether(folder, [...files, json, ...(inPhoneFolder ?? []), ...kept]);
  const warnings = [...files, ...kept, ...(phone ? [phone] : [])].flatMap((each) => each.warnings);
  return [...distinctMessages(warnings), ...earlierPhoneFiles(join(folder, PHONE_FOLDER), phone)];
}

/** The day maps of an earlier plan go if new files have come. Otherwise they stay, with a warning. */
function earlierPhoneFiles(folder: string, phone?: FileSet): Message[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const written = new Set(phone?.files.map(({ name }) => name));
  const earlier = readdirSync(folder).filter((name) => DAY_MAP.test(name) && !written.has(name));
  if (written.size === 0) return earlier.length > 0 ? [say('phones.earlierFiles', { folder })] : [];
  for (const name of earlier) removeFile(join(folder, name));
  return [];
}

async function holdsWork(path: string): Promise<boolean> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  try {
    return !(await isBlankStopsCsv(path));
  } catch (error) {
    // What cannot be read as a plan's table is somebody's own.
    if (error instanceof Refusal) return true;
    throw error;
  }
}

/** A copy of the folder's `stops.csv` if it is filled in: it may be the only record of a round. */
async function filledStopsCopy(
  folder: string,
): Promise<Pick<PlanFile, 'name' | 'bytes' | 'warnings'>[]> {
  const path = join(folder, 'stops.csv');
  if (!(await holdsWork(path))) return [];
  let name = 'stops-earlier.csv';
  for (let copy = 2; existsSync(join(folder, name)); copy++) name = `stops-earlier-${copy}.csv`;
  const warnings = [say('plan.keptStops', { file: join(folder, name) })];
  return [{ name, bytes: readFileSync(path), warnings }];
}
