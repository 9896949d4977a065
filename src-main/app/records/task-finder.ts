import { v7 as newUuid } from 'uuid';
import { addDays, type IsoDate } from '../../../src-shared/calendar.ts';
import { dateOf } from '../../../src-shared/local-time.ts';
import { timeOf } from '../../../src-shared/record-words.ts';
import type { FieldRecord, Visit } from '../../../src-shared/records.ts';
import { MOST_CAMERAS_AT_SITE, openUnits } from '../../../src-shared/round.ts';
import { firstEditions, listPlans, type PlannedStop, plannedStops } from '../../store/plans.ts';
import type { Project } from '../../store/project.ts';
import { findTasks, putTasks } from '../../store/tasks.ts';
import { isOpen, isSkip, progressOf, type SavedTask, scopeOf } from '../../survey/progress.ts';
import { currentRound, skippedTasks } from '../planning/current-round.ts';
import { currentPlanId } from '../planning/saved-plans.ts';
import { loadSurvey } from './field-state.ts';
import { workKey } from './tasks.ts';

/** A visit that names no plan is looked for in these. */
const RECENT_PLANS = 100;
/** A team may set out early, but not by a whole round. */
const EARLY_DAYS = 6;

/** A task that a visit may answer, and the numbers of its cameras that have had work or a skip. */
interface Candidate {
  task: Omit<SavedTask, 'madeAt'> & { madeAt?: string };
  isOpen: boolean;
  done: Set<number>;
  skipped: Set<number>;
  /** For a task that only a skip tells of: that skip. */
  firstSkip?: Visit;
}

/** A task in a plan, or else in the round. */
interface Posting {
  candidate: Candidate;
  stop?: PlannedStop;
  start: IsoDate | null;
  /** Its start, or else the day on which it was planned. */
  since: IsoDate;
}

/** Finds the task that each visit answers, once, as the visit is saved. */
export class TaskFinder {
  readonly #project: Project;
  readonly #candidates = new Map<string, Candidate>();
  readonly #postings: Map<string, Posting[]>;
  readonly #datesAt: Map<number, FieldRecord[]>;
  readonly #currentPlanId: number | null;
  readonly #wanted: Set<string | undefined>;
  readonly #begunPlans: Set<number>;

  /** `records` are those that the project will have, and `visits` the ones to be asked about. */
  constructor(project: Project, records: readonly FieldRecord[], visits: readonly Visit[]) {
    const [survey, round, plans] = [loadSurvey(project), currentRound(project), listPlans(project)];
    this.#project = project;
    this.#currentPlanId = currentPlanId(project);
    this.#datesAt = Map.groupBy(
      records.filter(({ outcome }) => outcome !== 'skipped'),
      ({ siteId }) => siteId,
    );
    const editions = firstEditions(project);
    const begun = new Set(survey.visits.map(({ planStop }) => editions.get(planStop?.planId ?? 0)));
    this.#begunPlans = new Set(
      [...editions].flatMap(([id, first]) => (begun.has(first) ? id : [])),
    );

    const planIds = new Set(plans.slice(0, RECENT_PLANS).map(({ id }) => id)).add(
      this.#currentPlanId ?? 0,
    );
    for (const { planStop } of visits) planIds.add(planStop?.planId ?? 0);
    const stops = plannedStops(project, [...planIds]);
    const loose = [
      ...round.tasks.map(({ id }) => ({ taskId: id!, start: round.start })),
      ...skippedTasks(project).map(({ id }) => ({ taskId: id!, start: null })),
    ];
    const current = stops.filter(({ planId }) => planId === this.#currentPlanId);
    this.#wanted = new Set([...loose, ...current].map(({ taskId }) => taskId));

    const ids = new Set([...stops, ...loose, ...visits].flatMap(({ taskId }) => taskId ?? []));
    for (const progress of progressOf(survey, [...findTasks(project, ids).values()], scopeOf)) {
      const { task, done, visits: answers } = progress;
      const skipped = new Set(answers.filter(isSkip).map(({ planStop }) => planStop?.unit ?? 1));
      this.#candidates.set(task.id, {
        task,
        isOpen: isOpen(progress),
        done: new Set(done.keys()),
        skipped,
      });
    }
    const planById = new Map(plans.map((plan) => [plan.id, plan]));
    const postings = [
      ...stops.map((stop) => {
        const { start, madeAt } = planById.get(stop.planId)!;
        return { taskId: stop.taskId, stop, start, since: start ?? dateOf(madeAt) };
      }),
      ...loose.map((each) => ({ ...each, since: each.start ?? '' })),
    ].flatMap(({ taskId, ...posting }): Posting[] => {
      const candidate = this.#candidates.get(taskId);
      return candidate ? [{ ...posting, candidate }] : [];
    });
    this.#postings = Map.groupBy(postings, ({ candidate: { task } }) =>
      workKey(task.siteId, task.kind),
    );
  }

  /** The visit with its task, and with its stop if that task is in a plan. */
  answered(visit: Visit): Visit {
    const postings = this.#postings.get(workKey(visit.siteId, visit.task)) ?? [];
    const named = this.#named(visit, postings);
    if (named && (visit.planStop ?? !named.stop)) {
      const planStop = named.stop &&
        visit.planStop && { ...visit.planStop, planId: named.stop.planId };
      this.#note(named.candidate, visit);
      return { ...visit, taskId: named.candidate.task.id, planStop: planStop ?? null };
    }
    const posting = named ?? this.#likeliest(visit, postings) ?? this.#skipped(visit);
    if (!posting) return { ...visit, taskId: null };
    const { candidate, stop } = posting;
    const unit = this.#note(candidate, { ...visit, planStop: null });
    const planStop = stop
      ? { planId: stop.planId, team: stop.team, day: stop.day, stop: stop.stop, unit }
      : null;
    return { ...visit, taskId: candidate.task.id, planStop };
  }

  /** Saves the tasks that only a skip tells of. */
  saveNewTasks(): void {
    const made = [...this.#candidates.values()].filter(({ firstSkip }) => firstSkip);
    putTasks(
      this.#project,
      made.map(({ task }) => task),
    );
  }

  /** By the task's id, or on an older sheet by the number of the plan. */
  #named({ taskId, planStop, siteId, task }: Visit, postings: Posting[]): Posting | undefined {
    const candidate = this.#candidates.get(taskId ?? '');
    const onPlan = ({ stop }: Posting): boolean =>
      stop !== undefined && stop.planId === planStop?.planId;
    if (candidate?.task.siteId !== siteId || candidate.task.kind !== task)
      return postings.find(onPlan);
    const own = postings.filter((posting) => posting.candidate === candidate);
    return (
      own.find(onPlan) ?? own.findLast(({ stop }) => stop) ?? { candidate, start: null, since: '' }
    );
  }

  /** Among the open tasks of its site and kind, that of the plan which was in use on its date. */
  #likeliest(visit: Visit, postings: Posting[]): Posting | undefined {
    const date = dateOf(visit.at);
    const fitting = postings.filter(
      ({ candidate, start }) =>
        (start === null || start <= addDays(date, EARLY_DAYS)) && this.#fits(candidate, visit),
    );
    const planned = new Set(fitting.flatMap(({ stop, candidate }) => (stop ? candidate : [])));
    const rank = ({ candidate, stop, since }: Posting): number[] => {
      const planId = stop?.planId ?? 0;
      const isAwaited =
        this.#begunPlans.has(planId) && candidate.skipped.size + candidate.done.size === 0;
      const hasBegun = Boolean(since) && since <= date;
      const flags = [isAwaited, planId === this.#currentPlanId].map(Number);
      const isWanted = this.#wanted.has(candidate.task.id);
      return [
        Number(isWanted && (hasBegun || !stop || since === '')),
        hasBegun ? Date.parse(since) : 0,
        Number(isWanted),
        ...flags,
        planId,
      ];
    };
    return fitting
      .filter(({ stop, candidate }) => stop ?? !planned.has(candidate))
      .map((posting) => ({ posting, rank: rank(posting) }))
      .sort((a, b) => b.rank.map((value, at) => value - a.rank[at]!).find(Boolean) ?? 0)[0]
      ?.posting;
  }

  #fits({ task, isOpen, done, firstSkip }: Candidate, visit: Visit): boolean {
    if (!isOpen || done.size >= task.cameras) return false;
    if (firstSkip) {
      const isSameDay = dateOf(firstSkip.at) === dateOf(visit.at);
      const isOtherCamera = firstSkip.camera && visit.camera && firstSkip.camera !== visit.camera;
      return isSkip(visit) || !isSameDay || !isOtherCamera;
    }
    // Old history answers nothing: the site was visited again before the task was set.
    const [date, setOn] = [dateOf(visit.at), dateOf(task.madeAt ?? '')];
    const dates = (this.#datesAt.get(visit.siteId) ?? []).map((record) => dateOf(timeOf(record)));
    return !dates.some((other) => other > date && other < setOn);
  }

  /** A skip says that there was a task, though no plan or round has it. */
  #skipped(visit: Visit): Posting | undefined {
    if (!isSkip(visit)) return undefined;
    const { id: lastVisitId, siteId, task: kind } = visit;
    const task = { id: newUuid(), siteId, kind, cameras: 1, lastVisitId };
    const candidate = {
      task,
      isOpen: true,
      done: new Set<number>(),
      skipped: new Set<number>(),
      firstSkip: visit,
    };
    const [posting, key] = [{ candidate, start: null, since: '' }, workKey(siteId, kind)];
    this.#candidates.set(task.id, candidate);
    this.#postings.set(key, [
      ...(this.#postings.get(key) ?? []).filter(
        (each) => each.candidate.done.size < each.candidate.task.cameras,
      ),
      posting,
    ]);
    return posting;
  }

  /** Gives the visit one of the task's cameras: its own, one not yet told of, or a skipped one. */
  #note({ task, done, skipped, firstSkip }: Candidate, visit: Visit): number {
    const isPartner =
      firstSkip && skipped.size > 0 && isSkip(visit) && dateOf(firstSkip.at) === dateOf(visit.at);
    if (isPartner) task.cameras = Math.min(task.cameras + 1, MOST_CAMERAS_AT_SITE);
    const open = openUnits(task).filter((unit) => !done.has(unit));
    const unit = visit.planStop?.unit ?? open.find((each) => !skipped.has(each)) ?? open[0] ?? 1;
    (isSkip(visit) ? skipped : done).add(unit);
    return unit;
  }
}
