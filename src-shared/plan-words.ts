import { addDays, type IsoDate } from './calendar.ts';
import { type Message, say } from './message.ts';
import type { PlanContent, PlanViolation, UndoneTask } from './plan.ts';
import type { Wording } from './wording.ts';

export function undoneReason(plan: Pick<PlanContent, 'base'>, { reason }: UndoneTask): Message {
  return say(`undone.${reason}`, { base: plan.base.site });
}

/** "Mon 4 May", or "Day 1" in a round with no date. */
export function dayName(start: IsoDate | null, day: number, wording: Wording): string {
  if (!start) return wording.t('plan.day', { day });
  return wording.date(addDays(start, day - 1), {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
  });
}

export function describeViolation(violation: PlanViolation, wording: Wording): string {
  const { cause, amount, other } = violation;
  const time = wording.duration(60 * Math.ceil(amount / 60));
  return wording.t(`violation.${cause}`, { count: amount, time, other });
}

/** The gap is rounded up, so that "at most" stays true. */
export function describeBound(travelSeconds: number, lowerBoundSeconds: number): Message {
  if (lowerBoundSeconds <= 0) return say('verdict.unproven');
  const tenths = Math.ceil((1000 * (travelSeconds - lowerBoundSeconds)) / lowerBoundSeconds);
  return say('verdict.within', { percent: Math.max(1, tenths) / 10 });
}

/** How good the plan is known to be. */
export function planVerdict(plan: PlanContent): Message {
  if (plan.byHand) return say('verdict.byHand', { count: plan.violations.length });
  if (plan.status !== 'optimal') return describeBound(plan.travelSeconds, plan.lowerBoundSeconds);
  return say(plan.days.length > 1 ? 'verdict.best' : 'verdict.shortest');
}

/** What the plan saves over going to the nearest possible stop each time, if it is a minute. */
export function planSaving(plan: PlanContent, wording: Wording): Message | undefined {
  const { nearestFirstSeconds: baseline, travelSeconds } = plan;
  if (baseline === null || baseline - travelSeconds < 60) return undefined;
  return say('verdict.saving', {
    time: wording.duration(baseline - travelSeconds),
    percent: Math.round((1000 * (baseline - travelSeconds)) / baseline) / 10,
  });
}
