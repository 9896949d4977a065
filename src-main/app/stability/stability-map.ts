import type { PlanContent } from '../../../src-shared/planning/plan.ts';
import { aimOf } from '../../../src-shared/planning/round.ts';
import type { MapLeg, MapQuestion, MapSummary } from '../../../src-shared/planning/stability.ts';
import type { FloatingTask } from '../../solver/analysis/stability/floating.ts';
import { fromBase } from '../../solver/analysis/stability/from-base.ts';
import { splitModelOf } from '../../solver/analysis/stability/split-model.ts';
import { proofSteps } from '../../solver/analysis/stability/spot-answer.ts';
import { BREAKS, HOLDS, UNKNOWN, type Verdicts } from '../../solver/analysis/stability/verdicts.ts';
import { hasTreks } from '../../solver/model/nights.ts';
import { cameraShortage, isPlainTrip, singleRoute } from '../../solver/model/trip.ts';
import type { Project } from '../../store/project.ts';
import type { Grid } from '../../terrain/grid.ts';
import type { Job } from '../../workers/job.ts';
import type { PosedRound } from '../planning/pose-round.ts';
import { floatingFor } from './floating-task.ts';
import { mapBySlots } from './map-by-slots.ts';
import { mapCellByCell } from './map-cell-by-cell.ts';
import type { Cells, MapLimits, MapMethod } from './map-method.ts';
import type { Extent } from './map-window.ts';
import { posePlan } from './pose-plan.ts';

/** A proof may take this many times the round's search time. */
export const PROOF_TIME_FACTOR = 10;
/** With a longer proof at each cell, even the coarsest map would take too long. */
const MOST_PROOF_STEPS = 2_000;

export interface StabilityMap extends Omit<Verdicts, 'isExact'> {
  grid: Grid;
  summary: MapSummary;
  /** What `slots` point to. Null where the stop is left undone. */
  legs: (MapLeg | null)[];
}

interface MapOptions extends Partial<MapLimits> {
  /** Told now and then of a coarser map, of what is known so far. It claims nothing that is not proven. */
  onDraft?: (map: StabilityMap) => void;
}

/**
 * What slots can say of a week. They know nothing of parking, doses, nights, waits or rests, and the
 * exact methods take for granted that a trip does all that can be reached.
 */
function slotsFor({ week, task }: FloatingTask): 'exact' | 'sampled' | 'nothing' {
  const hasFixedDays =
    !hasTreks(week) &&
    !week.otherDays?.length &&
    !(week.restSeconds && week.baseCalls) &&
    week.teams.every(({ lifts }) => !lifts) &&
    week.tasks.every(({ hours, device }) => !hours && device === undefined);
  if (week.roads || week.exposure || !hasFixedDays) return 'nothing';
  const recast = fromBase(week).week;
  if (isPlainTrip(recast)) return singleRoute(recast)?.tasks.includes(task) ? 'exact' : 'nothing';
  const split = week.teams.length > 1 ? splitModelOf(week, task) : undefined;
  if (!split) return 'sampled';
  return cameraShortage(week, [...split.tasks, task]) ? 'nothing' : 'exact';
}

/** A fine map where that is exact or nothing can be proven anyway, and otherwise a coarse one. */
function methodFor(
  project: Project,
  old: PosedRound,
  floating: FloatingTask,
  limits: MapLimits,
  job: Job,
): Promise<MapMethod> {
  const slots = slotsFor(floating);
  if (slots === 'exact') return mapBySlots(project, old, limits, job);
  const steps = proofSteps(floating.week, MOST_PROOF_STEPS);
  return slots === 'sampled' && steps === undefined
    ? mapBySlots(project, old, limits, job)
    : mapCellByCell(project, old, { ...limits, proofSteps: steps }, job);
}

export function sharesOf(verdicts: Uint8Array): MapSummary['shares'] {
  const count = (wanted: number): number => verdicts.filter((verdict) => verdict === wanted).length;
  const [holds, breaks, unknown] = [count(HOLDS), count(BREAKS), count(UNKNOWN)];
  const total = Math.max(1, holds + breaks + unknown);
  return { holds: holds / total, breaks: breaks / total, unknown: unknown / total };
}

function mapOf(
  { places, pastDays, round }: PosedRound,
  extent: Extent & Pick<MapSummary, 'isCellByCell'>,
  cells: Cells,
): StabilityMap {
  const { grid, stride, isCropped, isCellByCell } = extent;
  const { fits, keeps, isExact, ...byCell } = cells;
  const legs = fits.map(
    (fit) =>
      fit && {
        team: fit.team + 1,
        day: pastDays + fit.day + 1,
        from: places[fit.from]!.site,
        to: places[fit.to]!.site,
      },
  );
  const shares = sharesOf(cells.verdicts);
  const cellMetres = grid.cellWidth;
  // A map of the split is by the busiest team, which is all that a fair split answers for.
  const isFair = aimOf(round) === 'fair';
  const ignoresTravel =
    keeps === 'split' ? !isFair : isFair && !isCellByCell && round.teams.length > 1;
  const summary = {
    stride,
    isCropped,
    keeps,
    isExact,
    isCellByCell,
    ignoresTravel,
    cellMetres,
    shares,
  };
  return { ...byCell, grid, legs, summary };
}

/** Searches the terrain around a plan, and can then map any plan of its round on that same ground. */
export async function mapMaker(
  project: Project,
  old: PosedRound,
  plan: PlanContent,
  question: MapQuestion,
  options: MapOptions,
  job: Job,
): Promise<(plan: PlanContent) => Promise<StabilityMap>> {
  const {
    onDraft,
    mostCells = Infinity,
    searchSeconds = plan.round.searchSeconds,
    proofSeconds = PROOF_TIME_FACTOR * searchSeconds,
  } = options;
  const floatingIn = (each: PlanContent): FloatingTask => floatingFor(project, old, each, question);
  const limits = { mostCells, searchSeconds, proofSeconds };
  const method = await methodFor(project, old, floatingIn(plan), limits, job);
  const report =
    onDraft &&
    ((extent: Extent, cells: Cells) => onDraft(mapOf(old, { ...method, ...extent }, cells)));
  return async (each) => mapOf(old, method, await method.cellsFor(floatingIn(each), report));
}

/** For each cell near a plan: whether the plan can be patched, and still be the best, for a stop there. */
export async function stabilityMap(
  project: Project,
  plan: PlanContent,
  question: MapQuestion,
  options: MapOptions,
  job: Job,
): Promise<StabilityMap> {
  const draw = await mapMaker(
    project,
    await posePlan(project, plan, job),
    plan,
    question,
    options,
    job,
  );
  return draw(plan);
}
