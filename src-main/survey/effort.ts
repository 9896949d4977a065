import { addDays, daysBetween, type IsoDate } from '../../src-shared/calendar.ts';
import {
  dateOf,
  hasTimeOfDay,
  inTimeOrder,
  type LocalTime,
  secondsBetween,
  startOfDay,
  wallClock,
} from '../../src-shared/local-time.ts';
import type { Failure } from '../../src-shared/records.ts';
import type { Deployment, Period } from '../../src-shared/survey.ts';

const DAY_SECONDS = 86_400;

type Timeline = Pick<Deployment, 'start' | 'failures' | 'stopped'>;

const precedes = (a: LocalTime, b: LocalTime): boolean => wallClock(a) < wallClock(b);
const earlier = (a: LocalTime, b: LocalTime): LocalTime => (precedes(b, a) ? b : a);
const later = (a: LocalTime, b: LocalTime): LocalTime => (precedes(a, b) ? b : a);

/** Given by dates, a failure runs from 00:00 on its first day to 00:00 after its last. */
export function failurePeriod({ from, to }: Failure): Period {
  return {
    from: hasTimeOfDay(from) ? from : startOfDay(from),
    to: hasTimeOfDay(to) ? to : startOfDay(addDays(to, 1)),
  };
}

/** When the camera did not work, up to `end`: in order, apart, and within the deployment. */
export function deadPeriods({ start, failures, stopped }: Timeline, end: LocalTime): Period[] {
  const all = stopped ? [...failures, { from: stopped, to: end }] : failures;
  const periods: Period[] = [];
  for (const failure of inTimeOrder(all, ({ from }) => from)) {
    const from = later(start, failure.from);
    const to = earlier(end, failure.to);
    if (!precedes(from, to)) continue;
    const last = periods.at(-1);
    if (last && !precedes(last.to, from)) last.to = later(last.to, to);
    else periods.push({ from, to });
  }
  return periods;
}

/** When the camera worked, up to `end`. A deployment of no length is one stretch of no length. */
export function workingStretches(deployment: Timeline, end: LocalTime): Period[] {
  const dead = deadPeriods(deployment, end);
  if (dead.length === 0) return [{ from: deployment.start, to: later(deployment.start, end) }];
  const starts = [deployment.start, ...dead.map(({ to }) => to)];
  return starts
    .map((from, index) => ({ from, to: dead[index]?.from ?? end }))
    .filter(({ from, to }) => precedes(from, to));
}

/** The end date minus the start date of each working stretch, leaving out nights before `since`. */
export function workingNights(deployment: Timeline, end: LocalTime, since?: IsoDate): number {
  let nights = 0;
  for (const { from, to } of workingStretches(deployment, end)) {
    nights += Math.max(0, daysBetween(dateOf(later(from, since ?? from)), dateOf(to)));
  }
  return nights;
}

/** The share of each day that the camera worked, for every date from its start to `end`. */
export function effortByDay(deployment: Timeline, end: LocalTime): Map<IsoDate, number> {
  const stretches = workingStretches(deployment, end);
  const shares = new Map<IsoDate, number>();
  for (let date = dateOf(deployment.start); date <= dateOf(end);) {
    const next = addDays(date, 1);
    let seconds = 0;
    for (const { from, to } of stretches) {
      const overlap = secondsBetween(later(from, startOfDay(date)), earlier(to, startOfDay(next)));
      seconds += Math.max(0, overlap);
    }
    shares.set(date, seconds / DAY_SECONDS);
    date = next;
  }
  return shares;
}
