import { Refusal } from '../../../src-shared/message.ts';
import type { PlanContent } from '../../../src-shared/plan.ts';
import { newTask, type Round, type TaskKind } from '../../../src-shared/round.ts';
import {
  type MapLeg,
  type MapQuestion,
  type MapSummary,
  UNSAVED_SITE_ID,
} from '../../../src-shared/stability.ts';
import { NO_WAY } from '../../../src-shared/walking.ts';
import type { Floating } from '../../solver/stability/floating.ts';
import { dayWith } from '../../solver/stability/patch.ts';
import type { KeptSlot } from '../../solver/stability/slots.ts';
import {
  BREAKS,
  HOLDS,
  UNKNOWN,
  type Verdicts,
  verdictsAt,
} from '../../solver/stability/verdicts.ts';
import type { WeekProblem } from '../../solver/week/problem.ts';
import type { Project } from '../../store/project.ts';
import type { Grid } from '../../terrain/grid.ts';
import type { Job } from '../../workers/job.ts';
import { orderOfDay } from '../planning/day-orders.ts';
import type { PreparedRound } from '../planning/prepare-round.ts';
import { cameraShortage } from '../planning/trip-cameras.ts';
import { weekProblem } from '../planning/week-problem.ts';
import { taskAt } from './change-round.ts';
import { gatherEvidence, type StudyLimits } from './gather-evidence.ts';
import { groundAround } from './map-ground.ts';
import { prepareOld } from './prepare-old.ts';

/** Each cell is weighed against each pair of stops, so a long round gets fewer cells. */
const CELLS = { most: 250_000, least: 2_500, timesPairs: 4e8 };
/** A proof may take this many times the round's search time. */
const PROOF_TIME_FACTOR = 10;

export interface StabilityMap extends Omit<Verdicts, 'isExact'> {
  grid: Grid;
  summary: MapSummary;
  /** What `slots` point to. Null where the stop is left undone. */
  legs: (MapLeg | null)[];
}

/** The time to a cell says nothing of where to park for it, or of the dose on the way. */
export function canMap({ teams, leastExposure }: Round): boolean {
  return !leastExposure && teams.every((team) => team.vehicleCameras === null);
}

/** The round with one more task, at a place to which there is as yet no way. */
function withNewTask({ round, travel, days, broken }: PreparedRound, kind: TaskKind): WeekProblem {
  const old = travel.placeCount;
  const placeCount = old + 1;
  const walkSeconds = new Int32Array(placeCount ** 2).fill(NO_WAY);
  for (let from = 0; from < old; from++) {
    walkSeconds.set(travel.walkSeconds.subarray(from * old, (from + 1) * old), from * placeCount);
  }
  const tasks = [...round.tasks, newTask(UNSAVED_SITE_ID, kind)];
  return weekProblem({ ...round, tasks }, { placeCount, walkSeconds }, days, broken);
}

function floatingFor(
  project: Project,
  prepared: PreparedRound,
  plan: PlanContent,
  question: MapQuestion,
): Floating {
  const { round, problem, places } = prepared;
  const orders = plan.days.map((day) => orderOfDay(prepared, day));
  const old = {
    orders,
    lowerBoundSeconds: plan.lowerBoundSeconds,
    isProven: plan.status === 'optimal',
  };
  if (question.kind === 'move') {
    const task = taskAt(project, round, question.siteId);
    if (!dayWith(orders, task) || problem.oneOf?.flat().includes(task)) {
      throw new Refusal('stability.cannotFloat', { site: places[task + 1]!.site });
    }
    return { ...old, week: problem, task };
  }
  const week = withNewTask(prepared, question.task);
  const task = round.tasks.length;
  const done = [...problem.tasks.keys()].filter((each) => dayWith(orders, each));
  const shortage = !week.baseCalls && cameraShortage(week, [...done, task]);
  if (shortage) throw shortage;
  return { ...old, week, task };
}

function sharesOf(verdicts: Uint8Array): MapSummary['shares'] {
  const count = (wanted: number): number => verdicts.filter((verdict) => verdict === wanted).length;
  const [holds, breaks, unknown] = [count(HOLDS), count(BREAKS), count(UNKNOWN)];
  const total = Math.max(1, holds + breaks + unknown);
  return { holds: holds / total, breaks: breaks / total, unknown: unknown / total };
}

/** For each cell near a plan: whether the plan can be patched, and still be the best, for a stop there. */
export async function stabilityMap(
  project: Project,
  plan: PlanContent,
  question: MapQuestion,
  options: Partial<StudyLimits> & { mostCells?: number },
  job: Job,
): Promise<StabilityMap> {
  if (!canMap(plan.round)) throw new Refusal('stability.onFootOnly');
  const prepared = await prepareOld(project, plan, job);
  const { places } = prepared;
  const floating = floatingFor(project, prepared, plan, question);
  const {
    mostCells = Math.max(CELLS.least, Math.min(CELLS.most, CELLS.timesPairs / places.length ** 2)),
    searchSeconds = plan.round.searchSeconds,
    proofSeconds = PROOF_TIME_FACTOR * searchSeconds,
  } = options;

  const { grid, spots, ...extent } = await groundAround(
    project,
    places,
    { walk: plan.walk, mostCells },
    job,
  );
  const evidence = await gatherEvidence(floating, spots, { proofSeconds, searchSeconds }, job);
  const { isExact, ...cells } = verdictsAt(spots, evidence);
  const legOf = ({ team, day, from, to }: KeptSlot): MapLeg | null =>
    team < 0
      ? null
      : { team: team + 1, day: day + 1, from: places[from]!.site, to: places[to]!.site };
  const { keeps } = evidence;
  return {
    ...cells,
    grid,
    legs: evidence.kept.map(legOf),
    summary: {
      ...extent,
      keeps,
      isExact,
      cellMetres: grid.cellWidth,
      shares: sharesOf(cells.verdicts),
    },
  };
}
