import { cautionTotals } from '../../../src-shared/planning/caution-words.ts';
import type { PlanContent } from '../../../src-shared/planning/plan.ts';
import { darkRiskNote, sureObstacle } from '../../../src-shared/planning/range-words.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import type { Project } from '../../store/project.ts';
import { unwalkedNote } from '../area/concerns.ts';
import { changedGroundNote } from '../terrain/learned-ground.ts';
import { troubleMessage } from '../terrain/trouble.ts';
import { closedSinceNote, closureNotes } from './closure-notes.ts';
import { darkDates } from './daylight.ts';
import { undatedWarnings } from './round-travel.ts';

/** What the user should know before walking a plan, besides its undone tasks and broken rules. */
export function planWarnings(project: Project, plan: PlanContent): Message[] {
  const { troubles, days, undone, round, base } = plan;
  const endsInDark = days.some(
    ({ limitSeconds, startClock, seconds, sunsetClock }) =>
      limitSeconds === null && sunsetClock !== null && startClock + seconds > sunsetClock,
  );
  const { nightsAway, hutIds, tents } = round;
  const dates = darkDates(round, base);
  const cautions = cautionTotals(days);
  return [
    ...closedSinceNote(project, plan),
    ...troubles.map(({ site, ...trouble }) => troubleMessage(site, trouble)),
    ...(cautions.length > 0 ? [say('caution.inPlan', { cautions })] : []),
    ...(undone.some(({ reason }) => reason === 'noWay') ? unwalkedNote(project) : []),
    ...(endsInDark ? [say('trip.endsInDark')] : []),
    ...[sureObstacle(round), darkRiskNote(plan)].filter((note) => note !== undefined),
    ...(nightsAway && !hutIds && !tents ? [say('round.nightsNoBeds')] : []),
    ...(!nightsAway && (hutIds || tents) ? [say('round.bedsNoNights')] : []),
    ...(dates.length > 0 ? [say('round.noDaylight', { dates })] : []),
    ...changedGroundNote(project, plan.walk),
    ...undatedWarnings(project, round),
    ...closureNotes(project, round),
  ];
}
