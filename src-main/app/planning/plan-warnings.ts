import { type Message, say } from '../../../src-shared/message.ts';
import type { PlanContent } from '../../../src-shared/plan.ts';
import { troubleMessage } from '../terrain/trouble.ts';

/** What the user should know before walking a plan, besides its undone tasks and broken rules. */
export function planWarnings({ troubles, days }: PlanContent): Message[] {
  const endsInDark = days.some(
    ({ limitSeconds, startClock, seconds, sunsetClock }) =>
      limitSeconds === null && sunsetClock !== null && startClock + seconds > sunsetClock,
  );
  return [
    ...troubles.map(({ site, ...trouble }) => troubleMessage(site, trouble)),
    ...(endsInDark ? [say('trip.endsInDark')] : []),
  ];
}
