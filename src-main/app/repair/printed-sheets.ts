import { z } from 'zod';
import {
  isSameDay,
  type Plan,
  planIdSchema,
  type Repair,
  type TeamDay,
} from '../../../src-shared/planning/plan.ts';
import { type Project, transact } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';

const sheetSchema = z.object({ planId: planIdSchema, team: z.int(), day: z.int() });
/** Only the new sheets of repairs: of no other is it asked. */
const printed = defineSetting(
  'printedSheets',
  z.object({ sheets: z.array(sheetSchema).default([]) }),
);
const MOST_SHEETS = 1_000;

function unprinted(project: Project, { id, repair }: Plan): TeamDay[] {
  const own = printed.read(project).sheets.filter(({ planId }) => planId === id);
  return repair?.reprint.filter((day) => !own.some((sheet) => isSameDay(sheet, day))) ?? [];
}

/** Without `teamDays`, the whole plan went to the printer or was saved for it. */
export function notePrinted(project: Project, plan: Plan, teamDays?: readonly TeamDay[]): void {
  transact(project, () => {
    const added = unprinted(project, plan)
      .filter((day) => teamDays?.some((other) => isSameDay(other, day)) ?? true)
      .map((day) => ({ planId: plan.id, ...day }));
    if (added.length === 0) return;
    const sheets = [...printed.read(project).sheets, ...added].slice(-MOST_SHEETS);
    printed.write(project, { sheets });
  });
}

/** What an earlier repair changed from `day` on, and the teams may not have in hand yet. */
export function sheetsOwed(
  project: Project,
  plan: Plan,
  day: number,
): Pick<Repair, 'reprint' | 'withdrawn'> {
  const ahead = (days: TeamDay[] = []): TeamDay[] => days.filter((each) => each.day >= day);
  return { reprint: ahead(unprinted(project, plan)), withdrawn: ahead(plan.repair?.withdrawn) };
}
