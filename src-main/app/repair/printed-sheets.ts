import { z } from 'zod';
import {
  isSameDay,
  type Plan,
  planIdSchema,
  type Repair,
  type TeamDay,
} from '../../../src-shared/planning/plan.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import { isoDateSchema } from '../../../src-shared/time/calendar.ts';
import { type Project, transact } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';

const sheetSchema = z.object({ planId: planIdSchema, team: z.int(), day: z.int() });
const printed = defineSetting(
  'printedSheets',
  z.object({
    /** Only the new sheets of repairs: of no other is it asked. */
    sheets: z.array(sheetSchema).default([]),
    /** The first day of the round that was last printed. */
    start: isoDateSchema.nullable().default(null),
  }),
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
    const sheets = [...printed.read(project).sheets, ...added].slice(-MOST_SHEETS);
    printed.write(project, { sheets, start: plan.round.start });
  });
}

export function isPrinted(project: Project, { start }: Round): boolean {
  return start !== null && printed.read(project).start === start;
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
