import type { Round } from '../../../src-shared/planning/round.ts';
import type { ScheduledRound } from '../../../src-shared/season/season.ts';
import type { Project } from '../../store/project.ts';
import { stockAt } from '../survey/stock.ts';

/** Each station gets what the schedule's plan takes from it. The others stay where the record has them. */
export function dueSpares(
  project: Project,
  round: Round,
  due: ScheduledRound,
  total: number,
): Pick<Round, 'spares' | 'stations'> {
  if (!round.stations) return { spares: total };
  let left = total;
  function take(wanted = 0): number {
    const share = Math.max(0, Math.min(wanted, left));
    left -= share;
    return share;
  }
  const needed = round.stations.map(({ siteId }) =>
    take(due.stations?.find((each) => each.siteId === siteId)?.spares),
  );
  const atBase = take(due.base?.spares ?? left);
  const unstated = round.stations.map(({ siteId }) => ({ siteId, spares: null }));
  const recorded = stockAt(project, { ...round, stations: unstated }).stations?.slice(1);
  const stations = round.stations.map((station, at) => ({
    ...station,
    spares: needed[at]! + take((recorded?.[at]!.spares ?? 0) - needed[at]!),
  }));
  return { spares: atBase + left, stations };
}
