import { datesOf } from '../../../src-shared/planning/round.ts';
import { type FloatingTask, withOwnPlace } from '../../solver/analysis/stability/floating.ts';
import { fromBase, type Reformulation } from '../../solver/analysis/stability/from-base.ts';
import { type Evidence, someSpots, type Spots } from '../../solver/analysis/stability/slots.ts';
import { HOLDS, NO_PLAN, verdictsAt } from '../../solver/analysis/stability/verdicts.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import type { PreparedRound } from '../planning/prepare-round.ts';
import { closedDays } from '../terrain/closed-days.ts';
import { gatherEvidence, type StudyLimits } from './gather-evidence.ts';
import { groundAround } from './map-ground.ts';
import type { Cells, MapLimits, MapMethod } from './map-method.ts';
import { thinned } from './map-window.ts';

/** Each cell is weighed against each pair of stops, so a long round gets fewer cells. */
const CELLS = { most: 250_000, least: 2_500, timesPairs: 4e8 };
/** Few enough to be judged and painted in a moment. */
const DRAFT_CELLS = 10_000;

/** Some of the spots, and who is to hear what is known of them so far. */
interface MapDrafts {
  spots: Spots;
  report(cells: Cells): void;
}

function cellsFrom(recast: Reformulation, spots: Spots, evidence: Evidence): Cells {
  const { verdicts, ...cells } = verdictsAt(spots, evidence);
  const fits = evidence.kept.map(({ team, day, from, to }) =>
    team < 0 ? null : { team, day, from: recast.oldPlace(from), to: recast.oldPlace(to) },
  );
  // Where the best plan leaves the stop undone, there is no order to hold.
  verdicts.forEach((verdict, cell) => {
    if (verdict === HOLDS && !fits[cells.slots[cell]!]) verdicts[cell] = NO_PLAN;
  });
  return { ...cells, verdicts, fits, keeps: evidence.keeps };
}

export async function cellsBySlots(
  given: FloatingTask,
  around: Spots,
  limits: StudyLimits,
  job: Job,
  drafts?: MapDrafts,
): Promise<Cells> {
  const floating = withOwnPlace(given);
  const recast = fromBase(floating.week);
  const spots = recast.spots(around);
  const evidence = await gatherEvidence(
    { ...floating, week: recast.week, orders: recast.orders(floating.orders) },
    spots,
    limits,
    job,
    drafts && ((known) => drafts.report(cellsFrom(recast, recast.spots(drafts.spots), known))),
  );
  return cellsFrom(recast, spots, evidence);
}

/** A fine map, on which each plan is scored for all the cells at once. It is for teams on foot. */
export async function mapBySlots(
  project: Project,
  { places, walk: given, round, closures }: PreparedRound,
  limits: MapLimits,
  job: Job,
): Promise<MapMethod> {
  const affordable = Math.max(CELLS.least, CELLS.timesPairs / places.length ** 2);
  const mostCells = Math.min(limits.mostCells, CELLS.most, affordable);
  const walk = { ...given, closedIds: closedDays(project, datesOf(round), closures)[0]!.closedIds };
  const { spots, ...extent } = await groundAround(project, places, { walk, mostCells }, job);
  const { cells, ...coarse } = thinned(extent, DRAFT_CELLS);
  const cellsFor: MapMethod['cellsFor'] = (floating, onDraft) => {
    const drafts = onDraft && {
      spots: someSpots(spots, cells),
      report: (known: Cells) => onDraft(coarse, known),
    };
    return cellsBySlots(floating, spots, limits, job, drafts);
  };
  return { ...extent, isCellByCell: false, cellsFor };
}
