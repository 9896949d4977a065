import { isSiteClosed } from '../../../src-shared/planning/closures.ts';
import { keyOf } from '../../../src-shared/planning/plan.ts';
import { dayCount, type Round } from '../../../src-shared/planning/round.ts';
import { TASK_TRAITS } from '../../../src-shared/planning/task-kinds.ts';
import {
  type Cadence,
  dateOfRound,
  dateOfTask,
  lastDayOf,
  roundOn,
  type Schedule,
  type ScheduledRound,
  type SeasonSettings,
} from '../../../src-shared/season/season.ts';
import { sum } from '../../../src-shared/sum.ts';
import type { WalkingOverrides } from '../../../src-shared/terrain/walking.ts';
import { addDays, type IsoDate } from '../../../src-shared/time/calendar.ts';
import type { Project } from '../../store/project.ts';
import type { SiteCameras } from '../../survey/season/site-cameras.ts';
import { closuresInForce } from '../terrain/closures.ts';
import {
  camerasAfter,
  delayOf,
  isPastChanged,
  leftOf,
  roundUnderWay,
  withoutSkips,
} from './season-account.ts';
import {
  camerasAtSite,
  camerasLeft,
  seasonBasis,
  type SeasonFacts,
  seasonFacts,
} from './season-facts.ts';

export interface SeasonRequest {
  settings: SeasonSettings & { start: IsoDate };
  /** Gives the base, the teams and their days. */
  round: Round;
  walk?: WalkingOverrides;
  seed?: number;
  /** The same season as it was planned before. Its past rounds stay, and with `keep`, all else that can. */
  before?: Schedule | undefined;
  keep?: boolean;
  /** No round is planned that would be over before this date, and none counts as under way until then. */
  notBefore?: IsoDate | undefined;
  /** The schedule's, where it takes the place of another. */
  firstStart?: IsoDate;
  /** Leaves out what other means would make of the season. */
  isQuick?: boolean;
}

/** The part of a season that is still to be planned. Round 0 of `cadence` is its first. */
export interface RestOfSeason extends Pick<SeasonRequest, 'settings' | 'round' | 'keep'> {
  walk: WalkingOverrides;
  cadence: Cadence;
  facts: SeasonFacts;
  cameras: number;
  writtenOff: string[];
  /** The rounds that stay as they are: past ones, and then the one that is under way. */
  kept: ScheduledRound[];
  /** What is left of that one. It is taken to be done as planned. */
  pending: ScheduledRound | undefined;
  /** What will then stand at a site. */
  camerasAt: (siteId: number) => SiteCameras;
  /** Nothing that the earlier schedule rests on has changed, but for the rounds that have been walked. */
  isUnchanged: boolean;
  /** What else an earlier schedule still had to do. */
  earlier: ScheduledRound[];
}

/** Nights count from here, even if the first round has since been put later. */
function seasonSince({ settings, before }: Pick<SeasonRequest, 'settings' | 'before'>): IsoDate {
  const since = before?.since ?? before?.start ?? settings.start;
  return since < settings.start ? since : settings.start;
}

/** What is left of the round under way, and can still be done. */
function pendingOf(
  project: Project,
  request: SeasonRequest,
  facts: SeasonFacts,
  cameras: number,
): ScheduledRound | undefined {
  const { before, round, settings, notBefore } = request;
  const due = before && roundUnderWay(project, before, facts, round);
  if (!due || (notBefore && notBefore >= addDays(due.date, dayCount(round)))) return undefined;
  const delay = delayOf(facts, due, before.everyDays);
  const left = { ...due, days: due.days?.map((each) => ({ ...each, day: each.day + delay })) };
  const closures = closuresInForce(project, settings.closures);
  const after = camerasAfter(facts, [left]);
  const tasks = left.tasks.filter(
    (task) => after(task.siteId) && !isSiteClosed(closures, task.siteId, dateOfTask(left, task)),
  );
  const at = camerasAfter(facts, [{ ...left, tasks }]);
  const siteIds = new Set([...facts.standingAt.keys(), ...tasks.map(({ siteId }) => siteId)]);
  const lacking = sum([...siteIds], (id) => at(id)!.working) - cameras;
  const puttingUp = tasks.filter(({ task }) => TASK_TRAITS[task].putsUp);
  const beyondStock = puttingUp.reverse().slice(0, Math.max(0, lacking));
  const possible = tasks.filter((task) => !beyondStock.includes(task));
  return possible.length > 0 ? { ...left, tasks: possible } : undefined;
}

export function restOfSeason(project: Project, request: SeasonRequest): RestOfSeason {
  const { settings, round, before, keep, notBefore, walk = {} } = request;
  const facts = seasonFacts(
    project,
    { ...settings, since: seasonSince(request), rounds: before?.rounds },
    round,
  );
  const writtenOff =
    before?.writtenOff.filter((name) => facts.outOfUse.includes(name)) ?? facts.outOfUse;
  const cameras = camerasLeft(settings.cameras, writtenOff, facts);
  const pending = pendingOf(project, request, facts, cameras);
  const firstAfter = (date: IsoDate | undefined, days: number): number =>
    date ? roundOn(settings, addDays(date, days)) + 1 : 0;
  const first = Math.max(
    facts.nextRound,
    firstAfter(notBefore, -dayCount(round)),
    firstAfter(pending && lastDayOf(pending), 0),
  );
  const cadence = { start: dateOfRound(settings, first), everyDays: settings.everyDays };

  const all = before?.rounds ?? [];
  const pendingKeys = new Set(pending?.tasks.map(keyOf));
  const isPending = ({ date }: ScheduledRound): boolean => date === pending?.date;
  const earlier = all
    .filter(({ date }) => date >= before!.plannedFrom || date >= cadence.start)
    .map((each) => leftOf(facts, each, all, true))
    .map((each) =>
      isPending(each)
        ? { ...each, tasks: each.tasks.filter((task) => !pendingKeys.has(keyOf(task))) }
        : each,
    );
  const kept = all
    .filter(({ date }) => (pending ? date <= pending.date : date < cadence.start))
    .map((each) => {
      if (!isPending(each)) return each;
      const putOff = new Set(earlier.find(isPending)?.tasks.map(keyOf));
      const { tasks } = withoutSkips(facts, each, all);
      return { ...each, tasks: tasks.filter((task) => !putOff.has(keyOf(task))) };
    });

  const after = camerasAfter(facts, pending ? [pending] : []);
  return {
    settings,
    round,
    keep,
    walk,
    cadence,
    facts,
    cameras,
    writtenOff,
    kept,
    pending,
    camerasAt: (siteId) => after(siteId) ?? camerasAtSite(facts, siteId),
    earlier,
    isUnchanged:
      before?.cameras === cameras &&
      before.basis === seasonBasis(project, settings, round) &&
      !isPastChanged(before, facts),
  };
}
