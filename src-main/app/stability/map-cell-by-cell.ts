import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { say } from '../../../src-shared/text/message.ts';
import type { FloatingTask } from '../../solver/analysis/stability/floating.ts';
import type { Placement, SpotAnswer } from '../../solver/analysis/stability/spot-answer.ts';
import { UNKNOWN } from '../../solver/analysis/stability/verdicts.ts';
import { isBetter } from '../../solver/model/aims.ts';
import { Random } from '../../solver/random.ts';
import type { Project } from '../../store/project.ts';
import { cellCount, type Grid } from '../../terrain/grid.ts';
import { gridProjection } from '../../terrain/projection.ts';
import type { Job } from '../../workers/job.ts';
import { runTask, THREAD_COUNT } from '../../workers/run-task.ts';
import { answerSpots } from '../../workers/tasks/stability.ts';
import { workingGrid } from '../area/load-area.ts';
import type { PreparedRound } from '../planning/prepare-round.ts';
import type { Cells, MapLimits, MapMethod } from './map-method.ts';
import { windowAround } from './map-window.ts';
import { shareOut, telling } from './share-out.ts';
import { travelAround } from './travel-around.ts';

export const CELLS = { most: 900, least: 64 };
/** So few are planned before a thread would have started. */
const CELLS_WITHOUT_THREADS = 24;
const STEPS_PER_SECOND = 7_000;
/** The search at a cell where no proof is in reach. */
const SEARCH_STEPS = 250;
/** A proof at some cells takes longer than the one that was tried. */
const PROOF_MARGIN = 10;
/** With a vehicle most do, since a stop far from the plan's own gives it more ways to drive. */
const DRIVEN_FACTOR = 3;

export const UNANSWERED: SpotAnswer = {
  verdict: UNKNOWN,
  fit: undefined,
  extraSeconds: 0,
  isExact: false,
};

/** As many as the threads can plan in about the round's search time. */
function affordableCells(
  taskCount: number,
  searchSteps: number,
  { searchSeconds }: MapLimits,
): number {
  const patchSteps = taskCount ** 2 / 10;
  const cells = (searchSeconds * STEPS_PER_SECOND * THREAD_COUNT) / (searchSteps + patchSteps);
  return Math.max(CELLS.least, Math.min(CELLS.most, cells));
}

export function centresOf(grid: Grid): LonLat[] {
  const { toLonLat } = gridProjection(grid);
  return Array.from({ length: cellCount(grid) }, (_, cell) =>
    toLonLat({ x: (cell % grid.columns) + 0.5, y: Math.floor(cell / grid.columns) + 0.5 }),
  );
}

export function cellsOf(answers: SpotAnswer[]): Cells {
  const rank = ({ day, team, position }: Placement): number[] => [day, team, position];
  const keyOf = (fit: Placement | undefined): string => (fit ? rank(fit).join() : '');
  const distinct = new Map(answers.flatMap(({ fit }) => (fit ? [[keyOf(fit), fit] as const] : [])));
  const fits = [...distinct.values()].sort((a, b) => (isBetter(rank(a), rank(b)) ? -1 : 1));
  return {
    keeps: 'order',
    fits,
    verdicts: Uint8Array.from(answers, ({ verdict }) => verdict),
    slots: Int32Array.from(answers, ({ fit }) => fits.indexOf(distinct.get(keyOf(fit))!)),
    extraSeconds: Float32Array.from(answers, ({ extraSeconds }) => extraSeconds),
    isExact: answers.every(({ isExact }) => isExact),
  };
}

/**
 * A coarse map for any week at all, which is planned again for the centre of each cell, with its
 * own parking place and doses. `proofSteps` is what a proof of the week takes, if it has one.
 */
export async function mapCellByCell(
  project: Project,
  prepared: PreparedRound,
  { proofSteps, ...limits }: MapLimits & { proofSteps: number | undefined },
  job: Job,
): Promise<MapMethod> {
  const affordable = affordableCells(
    prepared.round.tasks.length,
    proofSteps ? proofSteps * (prepared.problem.roads ? DRIVEN_FACTOR : 1) : SEARCH_STEPS,
    limits,
  );
  const mostCells = Math.min(limits.mostCells, affordable);
  const { grid, stride, isCropped } = windowAround(
    workingGrid(project)!,
    prepared.places,
    mostCells,
  );
  const centres = centresOf(grid);
  const around = await travelAround(
    project,
    prepared,
    centres,
    telling(job, say('stability.timing')),
  );
  const steps = SEARCH_STEPS + PROOF_MARGIN * (proofSteps ?? 0);

  async function cellsFor(floating: FloatingTask): Promise<Cells> {
    // In any order, so that a map that is stopped early is still about all the ground.
    const items = new Random(1).shuffle([...centres.keys()]);
    const deadline = Date.now() + 1000 * limits.proofSeconds;
    const progress = telling(job, say('stability.cellByCell'));
    const answers = new Map(
      await shareOut({ items, deadline }, job, (queue) => {
        const input = { ...queue, floating, around, steps };
        return items.length <= CELLS_WITHOUT_THREADS
          ? answerSpots(input, progress)
          : runTask('stability', 'answerSpots', input, progress);
      }),
    );
    return cellsOf(centres.map((_, cell) => answers.get(cell) ?? UNANSWERED));
  }
  return { grid, stride, isCropped, isCellByCell: true, cellsFor };
}
