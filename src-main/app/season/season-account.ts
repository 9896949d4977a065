import { createHash } from 'node:crypto';
import { keyOf } from '../../../src-shared/planning/plan.ts';
import { dayCount, type Round, type Task, taskKey } from '../../../src-shared/planning/round.ts';
import type { RecordedVisit } from '../../../src-shared/records/records.ts';
import {
  type Cadence,
  dateOfTask,
  roundOn,
  type Schedule,
  type ScheduledRound,
  type SeasonSettings,
} from '../../../src-shared/season/season.ts';
import { nightsWanted, roleOf } from '../../../src-shared/season/site-rules.ts';
import { addDays, daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { dateOf } from '../../../src-shared/time/local-time.ts';
import type { Project } from '../../store/project.ts';
import { recordsRevision } from '../../store/records/records.ts';
import { activeSiteIds } from '../../store/sites.ts';
import { isOpen, isSkip, progressOf, recordsAt, type TaskProgress } from '../../survey/progress.ts';
import { afterTask, type SiteCameras } from '../../survey/season/site-cameras.ts';
import { isPrinted } from '../repair/printed-sheets.ts';
import { todayIn } from '../survey/field-state.ts';
import { camerasAtSite, camerasLeft, type SeasonFacts, seasonSites } from './season-facts.ts';

// A schedule set beside the record: what of it is done, what is left, and whether that still holds.

type ScheduledProgress = TaskProgress<Pick<Task, 'siteId' | 'kind' | 'cameras' | 'ownKind'>>;

const indexes = new WeakMap<readonly ScheduledRound[], Map<string, IsoDate[]>>();

/** By the key of a task, the dates of the rounds that have it. */
function datesAsked(rounds: readonly ScheduledRound[]): Map<string, IsoDate[]> {
  if (!indexes.has(rounds)) {
    const dates = new Map<string, IsoDate[]>();
    for (const { date, tasks } of rounds)
      for (const key of tasks.map(keyOf)) dates.set(key, [...(dates.get(key) ?? []), date]);
    indexes.set(rounds, dates);
  }
  return indexes.get(rounds)!;
}

/**
 * A schedule's tasks have no ids until they are taken into a round, so dates say what answers them:
 * any such work from the round's date until the schedule asks for it again.
 */
function progressIn(
  facts: SeasonFacts,
  { date, tasks }: ScheduledRound,
  all: readonly ScheduledRound[],
): ScheduledProgress[] {
  const { survey, standingAt, opensOn } = facts;
  const from = opensOn(date);
  const scopes = new Map(
    tasks.map((task) => {
      const { siteId, task: kind, ownKind } = task;
      const again = datesAsked(all)
        .get(keyOf(task))
        ?.find((other) => other > date);
      const until = again && opensOn(again);
      const isNews = ({ at }: RecordedVisit): boolean =>
        dateOf(at) >= from && (!until || dateOf(at) < until);
      const isAnswer = (visit: RecordedVisit): boolean => visit.task === kind && isNews(visit);
      // A collection is of all the cameras that stood there.
      const stood = (): number =>
        recordsAt(survey, siteId).visits.filter((visit) => isAnswer(visit) && !isSkip(visit))
          .length + (standingAt.get(siteId) ?? []).filter(({ placedOn }) => placedOn < date).length;
      const cameras = (kind === 'collect' && stood()) || 1;
      return [
        { siteId, kind, ownKind, cameras },
        { isAnswer, isNews },
      ];
    }),
  );
  return progressOf(survey, [...scopes.keys()], (work) => scopes.get(work)!);
}

function withTasks(
  facts: SeasonFacts,
  round: ScheduledRound,
  all: readonly ScheduledRound[],
  isKept: (progress: ScheduledProgress) => boolean,
): ScheduledRound {
  const progress = progressIn(facts, round, all);
  return { ...round, tasks: round.tasks.filter((_, index) => isKept(progress[index]!)) };
}

const isAhead = (each: ScheduledProgress): boolean => isOpen(each) && !each.isSkipped;
const isWalked = ({ done }: ScheduledProgress): boolean => done.size > 0;
const hasTasks = ({ tasks }: ScheduledRound): boolean => tasks.length > 0;

/** One of `all` rounds without what is done or void. A skipped task stays only if `withSkipped`. */
export function leftOf(
  facts: SeasonFacts,
  round: ScheduledRound,
  all: readonly ScheduledRound[],
  withSkipped: boolean,
): ScheduledRound {
  return withTasks(facts, round, all, withSkipped ? isOpen : isAhead);
}

/** With what is done or still ahead, and not what was skipped. */
export function withoutSkips(
  facts: SeasonFacts,
  round: ScheduledRound,
  all: readonly ScheduledRound[],
): ScheduledRound {
  return withTasks(facts, round, all, (each) => isWalked(each) || isAhead(each));
}

export const isBegun = ({ lastDate, opensOn }: SeasonFacts, { date }: ScheduledRound): boolean =>
  lastDate >= opensOn(date);

/** By how many days the Week screen has put a round later, within its own week. */
export function delayOf(
  { inHand }: SeasonFacts,
  { date }: ScheduledRound,
  everyDays: number,
): number {
  const days = inHand ? daysBetween(date, inHand.from) : 0;
  return days > 0 && days < everyDays ? days : 0;
}

/** The rounds that have not passed. One has once it is begun and its week is over, or the next is begun. */
function roundsAhead(
  project: Project,
  { rounds, plannedFrom, everyDays }: Schedule,
  facts: SeasonFacts,
): ScheduledRound[] {
  const today = todayIn(project);
  return rounds.filter((round, index) => {
    const [end] = [addDays(round.date, everyDays), rounds[index + 1]?.date].sort();
    // One that set out late has all its days, though they run into the next week.
    const isOnItsDays = delayOf(facts, round, everyDays) > 0 && today <= facts.inHand!.to;
    const isOver = !isOnItsDays && (today >= end! || facts.lastDate >= facts.opensOn(end!));
    return round.date >= plannedFrom && !(isBegun(facts, round) && isOver);
  });
}

/** What is left of each round. The first is under way, or else it is the next. */
export function roundsLeft(
  project: Project,
  schedule: Schedule,
  facts: SeasonFacts,
): ScheduledRound[] {
  const active = activeSiteIds(project);
  return roundsAhead(project, schedule, facts)
    .map((round) => leftOf(facts, round, schedule.rounds, false))
    .map((round) => ({ ...round, tasks: round.tasks.filter(({ siteId }) => active.has(siteId)) }))
    .filter(hasTasks);
}

/** Whether the Week screen's round is this one, though the user may have changed some of it. */
export function isInHand(
  { start, tasks }: Round,
  due: ScheduledRound,
  { everyDays }: Cadence,
): boolean {
  const keys = new Set(tasks.map(taskKey));
  const held = due.tasks.filter((task) => keys.has(keyOf(task)));
  return (
    start !== null &&
    roundOn({ start: due.date, everyDays }, start) === 0 &&
    2 * held.length > due.tasks.length
  );
}

/** What is left of the round that teams are walking: one that is begun, printed, or past its first day. */
export function roundUnderWay(
  project: Project,
  schedule: Schedule,
  facts: SeasonFacts,
  round: Round,
): ScheduledRound | undefined {
  const [due] = roundsLeft(project, schedule, facts);
  if (!due || isBegun(facts, due)) return due;
  const today = todayIn(project);
  const isOut = today > due.date || isPrinted(project, round);
  const isInTime = today < addDays(due.date, schedule.everyDays);
  return isOut && isInTime && isInHand(round, due, schedule) ? due : undefined;
}

/** The schedule as screens and exports give it: past rounds with what was done, and no site that is gone. */
export function asWalked(project: Project, schedule: Schedule, facts: SeasonFacts): Schedule {
  const active = activeSiteIds(project);
  const isActive = ({ siteId }: { siteId: number }): boolean => active.has(siteId);
  const rounds = schedule.rounds.map((round) =>
    round.date < schedule.plannedFrom
      ? withTasks(facts, round, schedule.rounds, isWalked)
      : { ...round, tasks: round.tasks.filter(isActive) },
  );
  const { unserved, changes } = schedule;
  return {
    ...schedule,
    rounds: rounds.filter(hasTasks),
    unserved: unserved.filter(isActive),
    changes: changes.filter(isActive),
  };
}

/** Whether a round has passed with tasks that the schedule has not put elsewhere. */
export function hasMissed(project: Project, schedule: Schedule, facts: SeasonFacts): boolean {
  const ahead = new Set(roundsAhead(project, schedule, facts));
  const active = activeSiteIds(project);
  return schedule.rounds
    .filter((round) => round.date >= schedule.plannedFrom && !ahead.has(round))
    .some((round) =>
      leftOf(facts, round, schedule.rounds, true).tasks.some(({ siteId }) => active.has(siteId)),
    );
}

/** By site, what will stand there after `rounds`; undefined where some task of theirs cannot be done. */
export function camerasAfter(
  facts: SeasonFacts,
  rounds: readonly ScheduledRound[],
  dateFor: (round: ScheduledRound, task: ScheduledRound['tasks'][number]) => IsoDate = dateOfTask,
): (siteId: number) => SiteCameras | undefined {
  const changed = new Map<number, SiteCameras | undefined>();
  const at = (siteId: number): SiteCameras | undefined =>
    changed.has(siteId) ? changed.get(siteId) : camerasAtSite(facts, siteId);
  for (const round of rounds) {
    for (const task of round.tasks) {
      const before = at(task.siteId);
      changed.set(task.siteId, before && afterTask(before, task.task, dateFor(round, task)));
    }
  }
  return at;
}

function digestBefore({ survey }: SeasonFacts, until: IsoDate): string {
  const past = survey.visits
    .filter(({ at }) => at < until)
    .map(({ siteId, task, at, outcome, stopped }) =>
      [siteId, task, dateOf(at), outcome, stopped].join(),
    );
  return createHash('sha256').update(past.sort().join(';')).digest('base64url');
}

/** The part of the record on which a schedule that is planned from that date rests. */
export function pastOf(facts: SeasonFacts, plannedFrom: IsoDate): Schedule['past'] {
  const until = [addDays(plannedFrom, -1), facts.lastDate].sort().at(-1)!;
  return { until, digest: digestBefore(facts, until) };
}

/** Whether a correction or a late sheet has changed that part. The schedule may hold, and yet be too long. */
export function isPastChanged({ past }: Schedule, facts: SeasonFacts): boolean {
  return past !== undefined && past.digest !== digestBefore(facts, past.until);
}

/** Whether the record has something that the schedule did not foresee, such as a failure or a skip. */
export function isOverturned(
  project: Project,
  schedule: Schedule,
  facts: SeasonFacts,
  { settings, round }: { settings: SeasonSettings; round: Round },
): boolean {
  if (camerasLeft(settings.cameras, schedule.writtenOff, facts) !== schedule.cameras) return true;
  if (hasMissed(project, schedule, facts)) return true;
  if (schedule.recordsRevision === recordsRevision(project)) return false;
  if (isPastChanged(schedule, facts)) return true;
  const ahead = roundsAhead(project, schedule, facts);
  if (
    ahead.some(
      (each) => withoutSkips(facts, each, schedule.rounds).tasks.length < each.tasks.length,
    )
  )
    return true;

  // A camera that lacks a night can wait for a later day of its round.
  const lastDay = ({ date }: ScheduledRound): IsoDate => addDays(date, dayCount(round) - 1);
  const at = camerasAfter(facts, roundsLeft(project, schedule, facts), (each, task) =>
    task.task === 'collect' ? lastDay(each) : dateOfTask(each, task),
  );
  const unserved = new Set(schedule.unserved.map(({ siteId }) => siteId));
  const end = addDays(schedule.rounds.at(-1)?.date ?? schedule.start, 2 * schedule.everyDays);
  return seasonSites(project, settings, round).some(({ id }) => {
    if (unserved.has(id)) return false;
    const site = at(id);
    if (!site || (site.broken > 0 && site.working === 0)) return true;
    if (roleOf(settings, id) === 'permanent') return site.working === 0;
    return site.working > 0 || site.nightsBy(end) < nightsWanted(settings, id);
  });
}
