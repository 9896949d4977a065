import { MOST_SITES_MAPPED } from '../../../src-shared/patrol/patrol.ts';
import { metresPerSecond } from '../../../src-shared/patrol/settings.ts';
import { type MapQuestion, UNSAVED_SITE_ID } from '../../../src-shared/planning/stability.ts';
import { sum } from '../../../src-shared/sum.ts';
import { Refusal, say } from '../../../src-shared/text/message.ts';
import { NO_PLAN } from '../../solver/analysis/stability/verdicts.ts';
import { Random } from '../../solver/random.ts';
import type { Project } from '../../store/project.ts';
import { cellAt, cellCount } from '../../terrain/grid.ts';
import { gridProjection } from '../../terrain/projection.ts';
import type { Job } from '../../workers/job.ts';
import { runTask, THREAD_COUNT } from '../../workers/run-task.ts';
import type { TimedAnswer } from '../../workers/tasks/patrol.ts';
import { workingGrid } from '../area/load-area.ts';
import { tasksAt } from '../stability/change-round.ts';
import { CELLS, cellsOf, centresOf, UNANSWERED } from '../stability/map-cell-by-cell.ts';
import { type Extent, windowAround } from '../stability/map-window.ts';
import { shareOut, telling } from '../stability/share-out.ts';
import { PROOF_TIME_FACTOR, sharesOf, type StabilityMap } from '../stability/stability-map.ts';
import { posePatrol, sortiesOf, targetOf } from './pose-patrol.ts';
import type { FlownRound } from './try-changes.ts';

/** So many cells are tried first, to learn how many the time allows. */
const TRIAL_CELLS = 6;
/** At each cell. Where no proof is in reach, a short search can still show that the order breaks. */
const STEPS = { proof: 15_000, search: 1_500 };
/** The map takes about this many times the round's search time. */
const TIME_FACTOR = 2;

/** For each cell near a patrol: whether its order is still the best with a site at the cell's centre. */
export async function patrolMap(
  project: Project,
  { round, patrol }: FlownRound,
  question: MapQuestion,
  job: Job,
): Promise<StabilityMap> {
  const posed = posePatrol(project, round, patrol.settings);
  const { problem, base, places } = posed;
  if (places.length > MOST_SITES_MAPPED)
    throw new Refusal('patrol.tooManyToMap', { count: places.length, limit: MOST_SITES_MAPPED });
  const whole = workingGrid(project)!;
  const all = [base, ...places];
  if (all.every((place) => cellAt(whole, gridProjection(whole).toGrid(place)) === undefined))
    throw new Refusal('patrol.offTerrain', { site: base.site });
  if (question.kind === 'move') tasksAt(project, round, question.siteId);
  const moved =
    question.kind === 'move' ? places.findIndex(({ siteId }) => siteId === question.siteId) : -1;
  const given = {
    problem,
    sorties: sortiesOf(posed, patrol),
    site: moved < 0 ? places.length : moved,
    metresPerSecond: metresPerSecond(patrol.settings),
  };
  const deadline = Date.now() + 1000 * PROOF_TIME_FACTOR * Math.max(1, round.searchSeconds);

  async function answersFor(
    mostCells: number,
    steps: number,
    mostAnswers?: number,
  ): Promise<{ extent: Extent; answers: TimedAnswer[] }> {
    const extent = windowAround(whole, all, mostCells);
    const targets = centresOf(extent.grid).map((centre) =>
      targetOf(posed, { ...centre, siteId: UNSAVED_SITE_ID }),
    );
    // In any order, so that a map that is stopped early is still about all the ground.
    const items = new Random(1).shuffle([...targets.keys()]).slice(0, mostAnswers);
    const progress = telling(job, say('stability.cellByCell'));
    const answers = await shareOut({ items, deadline }, job, (queue) =>
      runTask('patrol', 'answerFlightSpots', { ...queue, ...given, targets, steps }, progress),
    );
    return { extent, answers };
  }
  const trial = (await answersFor(CELLS.least, STEPS.proof, TRIAL_CELLS)).answers;
  const isProvable = trial.some(([, { verdict, isExact }]) => isExact && verdict !== NO_PLAN);
  const isHopeless = !isProvable && trial.some(([, { isExact }]) => !isExact);
  const milliseconds =
    (1 + sum(trial, ([, , taken]) => taken) / TRIAL_CELLS) / (isHopeless ? 3 : 1);
  const affordable = (1000 * TIME_FACTOR * round.searchSeconds * THREAD_COUNT) / milliseconds;
  const { extent, answers } = await answersFor(
    Math.max(CELLS.least, Math.min(CELLS.most, affordable)),
    isHopeless ? STEPS.search : STEPS.proof,
  );

  const { grid, stride, isCropped } = extent;
  const byCell = new Map(answers.map(([cell, answer]) => [cell, answer]));
  const { fits, keeps, isExact, ...cells } = cellsOf(
    Array.from({ length: cellCount(grid) }, (_, cell) => byCell.get(cell) ?? UNANSWERED),
  );
  return {
    ...cells,
    grid,
    legs: fits.map(
      (fit) => fit && { team: 1, day: 1, from: all[fit.from]!.site, to: all[fit.to]!.site },
    ),
    summary: {
      keeps,
      isExact,
      stride,
      isCropped,
      isCellByCell: true,
      ignoresTravel: false,
      cellMetres: grid.cellWidth,
      shares: sharesOf(cells.verdicts),
    },
  };
}
