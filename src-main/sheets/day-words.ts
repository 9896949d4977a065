import type { Plan, PlanDay, PlanStop } from '../../src-shared/plan.ts';
import { teamName } from '../../src-shared/team.ts';
import type { Wording } from '../../src-shared/wording.ts';

const DAY_SECONDS = 86_400;

export function teamOf(plan: Plan, { team }: PlanDay, wording: Wording): string {
  return wording.tell(teamName(plan.round.teams, team));
}

/** A trip with no limit on its hours may run past midnight: "01:30 +1 d". */
export function clockTime(secondsAfterMidnight: number, wording: Wording): string {
  const days = Math.floor((secondsAfterMidnight + 30) / DAY_SECONDS);
  const time = wording.clock(Math.max(0, secondsAfterMidnight));
  return days > 0 ? wording.t('sheets.laterDay', { time, days }) : time;
}

/** Rounded down, so that the printed minute is never too late. */
export function deadline(secondsAfterMidnight: number, wording: Wording): string {
  return clockTime(60 * Math.floor(secondsAfterMidnight / 60), wording);
}

/** "Collect", or "Collect 2 cameras" at a site that has several. */
export function taskOf({ task, cameras }: PlanStop, wording: Wording): string {
  const name = wording.t(`task.${task}`);
  return cameras > 1 ? wording.t('sheets.taskCameras', { task: name, cameras }) : name;
}
