import { isTaskStop, type Plan } from '../../../src-shared/planning/plan.ts';
import { stationIdsOf } from '../../../src-shared/planning/round-sites.ts';
import { isCameraTask, type Round, type Task } from '../../../src-shared/planning/round.ts';
import { suppliesFor, TASK_TRAITS } from '../../../src-shared/planning/task-kinds.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import {
  SUPPLIES,
  supplySettingsSchema,
  type SupplyState,
} from '../../../src-shared/records/supplies.ts';
import type { Schedule } from '../../../src-shared/season/season.ts';
import { sum } from '../../../src-shared/sum.ts';
import { distanceMetres } from '../../../src-shared/terrain/geo.ts';
import type { IsoDate } from '../../../src-shared/time/calendar.ts';
import { findPlan, latestPlanIds } from '../../store/plans.ts';
import type { Project } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { sitesById } from '../../store/sites.ts';
import { listSupplyEntries } from '../../store/supplies.ts';
import { tasksLeftIn } from '../../survey/progress.ts';
import { type StationsAround, stationsAround } from '../../survey/stock.ts';
import { recordedMoves, supplyLine, type SupplyMove } from '../../survey/supplies.ts';
import { currentRound } from '../planning/current-round.ts';
import { currentPlan } from '../planning/saved-plans.ts';
import { currentSchedule } from '../season/saved-season.ts';
import { roundsLeft } from '../season/season-account.ts';
import { seasonFacts } from '../season/season-facts.ts';
import { loadSurvey, todayIn } from '../survey/field-state.ts';
import { stationReader } from '../survey/stock.ts';
import { taskProgress } from '../survey/tasks.ts';

export const supplySettings = defineSetting('supplies', supplySettingsSchema);

interface RoundAhead {
  date: IsoDate | null;
  tasks: Pick<Task, 'siteId' | 'kind' | 'cameras'>[];
}

interface WorkAhead {
  round: Round;
  plan: Plan | null;
  schedule: Schedule | null;
}

/** What the app shows. One who plans on the command line has only the latest plan. */
function savedWork(project: Project): WorkAhead {
  const [round, schedule, [latest]] = [
    currentRound(project),
    currentSchedule(project),
    latestPlanIds(project),
  ];
  if (round.baseId !== null || !latest) return { round, plan: currentPlan(project), schedule };
  const plan = findPlan(project, latest)!;
  const tasks = tasksLeftIn(taskProgress(project, plan.round.tasks));
  return { round: { ...plan.round, tasks }, plan, schedule };
}

/** A schedule names sites, so a task there concerns all the cameras that stand there by then. */
function seasonAhead(project: Project, { round, schedule }: WorkAhead): RoundAhead[] {
  if (!schedule) return [];
  const facts = seasonFacts(project, schedule, round);
  const standing = new Map(facts.standingAt);
  return roundsLeft(project, schedule, facts).map(({ date, tasks }) => ({
    date,
    tasks: tasks.filter(isCameraTask).map(({ siteId, task: kind }) => {
      const { putsUp, leavesCamera } = TASK_TRAITS[kind];
      const cameras = (!putsUp && standing.get(siteId)?.length) || 1;
      if (!leavesCamera) standing.delete(siteId);
      return { siteId, kind, cameras };
    }),
  }));
}

/** Of tasks that are alternatives, only one is done. */
function roundAhead({ start, tasks }: Round): RoundAhead[] {
  const groups = Map.groupBy(tasks.filter(isCameraTask), (task) => task.group || task);
  return groups.size > 0
    ? [{ date: start, tasks: [...groups.values()].map(([first]) => first!) }]
    : [];
}

function plannedStations(plan: Plan | null): Map<number, StationsAround> {
  return new Map(
    plan?.days.flatMap(({ team, day, stops }) =>
      stops
        .filter(isTaskStop)
        .map(
          ({ siteId, number: stop }) =>
            [siteId, stationsAround(plan, { team, day, stop })] as const,
        ),
    ),
  );
}

function nearestAmong(
  stationIds: readonly number[],
  sites: ReadonlyMap<number, Site>,
): (siteId: number) => number | undefined {
  const stations = stationIds.flatMap((id) => sites.get(id) ?? []);
  const known = new Map<number, number | undefined>();
  return (siteId) => {
    const site = sites.get(siteId);
    if (site && !known.has(siteId)) {
      const metres = stations.map((station) => distanceMetres(site, station));
      known.set(siteId, stations[metres.indexOf(Math.min(...metres))]?.id);
    }
    return known.get(siteId);
  };
}

/** The cards and batteries of each station, now and through the season, or else through the round. */
export function supplyState(project: Project, work = savedWork(project)): SupplyState {
  const [entries, sites, today] = [
    listSupplyEntries(project),
    sitesById(project),
    todayIn(project),
  ];
  const { round, plan } = work;
  const [ofRound, counted] = [stationIdsOf(round), entries.map(({ siteId }) => siteId)];
  const stationIds = [...new Set([...ofRound, ...counted])].filter(
    (id) => sites.get(id)?.retired === false,
  );
  const nearest = nearestAmong(ofRound.length > 0 ? ofRound : stationIds, sites);

  /** A team packs at the station that it leaves, and unloads at the one where it next calls. */
  function atStations(
    move: SupplyMove,
    siteId: number,
    around?: StationsAround,
  ): (SupplyMove & { stationId?: number })[] {
    return [
      { ...move, returned: 0, stationId: around?.before ?? nearest(siteId) },
      { ...move, used: 0, stationId: around?.after ?? nearest(siteId) },
    ];
  }

  const aroundVisit = stationReader(project);
  const moves = entries[0] ? recordedMoves(loadSurvey(project), entries[0].date) : [];
  const past = Map.groupBy(
    moves.flatMap(({ record, ...move }) => atStations(move, record.siteId, aroundVisit(record))),
    ({ stationId }) => stationId,
  );

  const [season, planned] = [seasonAhead(project, work), plannedStations(plan)];
  const rounds = (season.length > 0 ? season : roundAhead(round)).map(({ date: due, tasks }) => {
    const date = due && due > today ? due : today;
    const all = tasks.flatMap(({ siteId, kind, cameras }) =>
      atStations({ date, ...suppliesFor(kind, cameras) }, siteId, planned.get(siteId)),
    );
    return { date, byStation: Map.groupBy(all, ({ stationId }) => stationId) };
  });

  const { rechargeable } = supplySettings.read(project);
  const lines = stationIds.flatMap((siteId) => {
    const ahead = rounds.map(({ date, byStation }) => {
      const own = byStation.get(siteId) ?? [];
      return {
        date,
        used: sum(own, ({ used }) => used),
        returned: sum(own, ({ returned }) => returned),
      };
    });
    const own = {
      entries: entries.filter((entry) => entry.siteId === siteId),
      past: past.get(siteId) ?? [],
    };
    return SUPPLIES.map((supply) => {
      const isUsedAgain = supply === 'cards' || rechargeable;
      return { siteId, ...supplyLine({ supply, isUsedAgain, ...own, ahead, today }) };
    });
  });
  const last = rounds.at(-1)?.date;
  return {
    lines,
    ahead: last ? { of: season.length > 0 ? 'season' : 'round', last } : null,
    entries: entries.toReversed(),
  };
}
