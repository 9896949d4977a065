import type { DueRound, SeasonState, ThisWeek } from '../../../src-shared/api/season.ts';
import { keyOf, type SiteOrder } from '../../../src-shared/planning/plan.ts';
import {
  dayCount,
  newTask,
  type Round,
  type Task,
  taskKey,
} from '../../../src-shared/planning/round.ts';
import type { Schedule, ScheduledTask, SeasonSettings } from '../../../src-shared/season/season.ts';
import { nightsWanted } from '../../../src-shared/season/site-rules.ts';
import { sum } from '../../../src-shared/sum.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { addDays, daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import type { Project } from '../../store/project.ts';
import { recordsRevision } from '../../store/records/records.ts';
import { workedSpans } from '../../survey/season/progress.ts';
import { currentRound } from '../planning/current-round.ts';
import { todayIn } from '../survey/field-state.ts';
import { withRecordedSpares } from '../survey/stock.ts';
import { dueSpares } from './due-spares.ts';
import { currentSchedule, seasonSettings } from './saved-season.ts';
import {
  asWalked,
  hasMissed,
  isBegun,
  isInHand,
  isOverturned,
  roundsLeft,
  roundUnderWay,
} from './season-account.ts';
import {
  camerasAtSite,
  camerasLeft,
  seasonBasis,
  type SeasonFacts,
  seasonFacts,
  workingAt,
} from './season-facts.ts';

export function thisWeek(project: Project): ThisWeek | null {
  const schedule = currentSchedule(project);
  if (!schedule) return null;
  const round = currentRound(project);
  const facts = seasonFacts(project, schedule, round);
  const { rounds, changes } = asWalked(project, schedule, facts);
  const [due] = roundsLeft(project, schedule, facts);
  const tasks = due?.tasks ?? [];
  const today = todayIn(project);
  // A round that was planned on a late day has its days from then.
  const inHand = due !== undefined && isInHand(round, due, schedule);
  const daysLate = due
    ? Math.max(0, daysBetween(inHand ? round.start! : due.date, today) - dayCount(round) + 1)
    : 0;
  const missed = new Set(
    changes.filter(({ reason }) => reason === 'notDone').map(({ siteId }) => siteId),
  );
  const settings = seasonSettings(project);
  const hasOldSettings = schedule.basis !== seasonBasis(project, settings, round);
  const isNews =
    schedule.recordsRevision !== recordsRevision(project) ||
    hasMissed(project, schedule, facts) ||
    (!hasOldSettings &&
      camerasLeft(settings.cameras, schedule.writtenOff, facts) !== schedule.cameras);
  const held = new Set(round.tasks.filter(({ device }) => !device).map(taskKey));
  const begun = due !== undefined && isBegun(facts, due);
  const { spares, stations = [] } = withRecordedSpares(project, round);
  const inRound = spares + sum(stations, (station) => station.spares ?? 0);
  const inSeason = sparesLeft(settings, schedule, facts);
  return {
    round: due
      ? {
          date: due.date,
          number: rounds.findIndex(({ date }) => date === due.date) + 1,
          tasks,
          base: due.base,
          stations: due.stations,
        }
      : null,
    roundCount: rounds.length,
    overdueSiteIds: [...new Set(tasks.map(({ siteId }) => siteId))].filter(
      (siteId) => daysLate > 0 || missed.has(siteId),
    ),
    daysLate,
    isWeekOver: due !== undefined && today >= addDays(due.date, schedule.everyDays),
    needsUpdate: isNews && !roundUnderWay(project, schedule, facts, round),
    isInHand: inHand,
    otherTasks: inHand && !begun ? held.symmetricDifference(new Set(tasks.map(keyOf))).size : 0,
    ...(inHand && !begun && inRound !== inSeason && { otherSpares: { inRound, inSeason } }),
    isBegun: begun,
    hasOldSettings,
    changes,
  };
}

/** The schedule's own plan of the Week screen's round, if that is the one that is due. */
export function scheduledDays(project: Project): SiteOrder[] | undefined {
  const [schedule, round] = [currentSchedule(project), currentRound(project)];
  const due = schedule && roundsLeft(project, schedule, seasonFacts(project, schedule, round))[0];
  return due && isInHand(round, due, schedule) ? due.days : undefined;
}

export function dueRound(project: Project): DueRound {
  const schedule = currentSchedule(project);
  const round = currentRound(project);
  const facts = schedule && seasonFacts(project, schedule, round);
  const due = facts && roundsLeft(project, schedule, facts)[0];
  if (!due) throw new Refusal('season.nothingToDo');
  const settings = seasonSettings(project);
  const today = todayIn(project);
  const start =
    today > due.date && today < addDays(due.date, schedule.everyDays) ? today : due.date;

  const taskFor = ({ siteId, task, ownKind }: ScheduledTask): Task => {
    if (task !== 'collect') return { ...newTask(siteId, task), ...(ownKind && { ownKind }) };
    const short = nightsWanted(settings, siteId) - camerasAtSite(facts, siteId).nightsBy(start);
    const cameras = facts.standingAt.get(siteId)?.length || 1;
    return { ...newTask(siteId, task), cameras, earliest: earliestDay(round, start, short) };
  };
  const spares = dueSpares(project, round, due, sparesLeft(settings, schedule, facts));
  return { start, ...spares, tasks: due.tasks.map(taskFor) };
}

function sparesLeft(
  { cameras }: SeasonSettings,
  { writtenOff }: Schedule,
  facts: SeasonFacts,
): number {
  const out = [...facts.standingAt.keys()].flatMap((siteId) => workingAt(facts, siteId)).length;
  return Math.max(0, camerasLeft(cameras, writtenOff, facts) - out);
}

/** In a round of several days, a camera that lacks a night or two waits for them. */
function earliestDay(round: Round, start: IsoDate, short: number): IsoDate | null {
  return short > 0 && short < dayCount(round) ? addDays(start, short) : null;
}

export function seasonState(project: Project): SeasonState {
  const schedule = currentSchedule(project);
  const today = todayIn(project);
  if (!schedule) return { schedule, today, isOutdated: false, worked: [] };
  const [settings, round] = [seasonSettings(project), currentRound(project)];
  const facts = seasonFacts(project, schedule, round);
  const worked = [...facts.deploymentsAt].flatMap(([siteId, deployments]) =>
    workedSpans(deployments, today).map((span) => ({ siteId, ...span })),
  );
  const outdatedBy =
    schedule.basis !== seasonBasis(project, settings, round)
      ? 'settings'
      : isOverturned(project, schedule, facts, { settings, round })
        ? 'record'
        : undefined;
  return {
    schedule: asWalked(project, schedule, facts),
    today,
    worked,
    isOutdated: outdatedBy !== undefined,
    outdatedBy,
    underWay: roundUnderWay(project, schedule, facts, round)?.date,
  };
}
