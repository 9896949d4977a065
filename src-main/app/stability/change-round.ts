import type { Closure } from '../../../src-shared/planning/closures.ts';
import { isTaskStop, type PlanContent } from '../../../src-shared/planning/plan.ts';
import { stationIdsOf } from '../../../src-shared/planning/round-sites.ts';
import { newTask, type Round } from '../../../src-shared/planning/round.ts';
import { type Change, type Spot, UNSAVED_SITE_ID } from '../../../src-shared/planning/stability.ts';
import { LIMITS } from '../../../src-shared/project/limits.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import type { Edit } from '../../solver/analysis/stability/patch.ts';
import type { Project } from '../../store/project.ts';
import { listSites } from '../../store/sites.ts';
import type { RoundFacts } from '../planning/round-facts.ts';
import { refuseTakenNames } from '../sites/add-sites.ts';
import { closuresInForce } from '../terrain/closures.ts';

export interface ChangedRound {
  /** Its `basis` is still the old round's. */
  facts: RoundFacts;
  edit: Edit;
  /** All the old round's tasks that are dropped or moved. `edit` names the first. */
  tasks: number[];
}

function savedSite(project: Project, id: number): Site {
  const site = listSites(project).find((each) => each.id === id);
  if (!site) throw new Refusal('whatIf.siteGone');
  return site;
}

function refuseStation(round: Round, { id, name }: Site): void {
  if (!stationIdsOf(round).includes(id)) return;
  throw new Refusal(id === round.baseId ? 'whatIf.isBase' : 'whatIf.isStation', { site: name });
}

function freeSite(project: Project, { round }: RoundFacts, spot: Spot): Site {
  if (typeof spot !== 'number') {
    refuseTakenNames(listSites(project), [spot]);
    return { ...spot, id: UNSAVED_SITE_ID, notes: '', retired: false };
  }
  const site = savedSite(project, spot);
  const named = { site: site.name };
  refuseStation(round, site);
  if (round.tasks.some((task) => task.siteId === spot)) throw new Refusal('whatIf.inRound', named);
  if (site.retired) throw new Refusal('whatIf.retired', named);
  return site;
}

export function tasksAt(project: Project, round: Round, siteId: number): number[] {
  const tasks = [...round.tasks.keys()].filter((task) => round.tasks[task]!.siteId === siteId);
  if (tasks.length > 0) return tasks;
  const site = savedSite(project, siteId);
  refuseStation(round, site);
  throw new Refusal('whatIf.notInRound', { site: site.name });
}

/** The tasks at one site are done at another, and the rules of order follow them. */
function withSiteSwapped(round: Round, oldId: number, newId: number): Round {
  const swap = (id: number): number => (id === oldId ? newId : id);
  const tasks = round.tasks.map((task) => ({
    ...task,
    siteId: swap(task.siteId),
    after: task.after.map(swap),
  }));
  return { ...round, tasks };
}

/** A plan's stops and undone tasks, with one site in the place of another. */
export function withSiteId(plan: PlanContent, oldId: number, newId: number): PlanContent {
  const swap = (id: number): number => (id === oldId ? newId : id);
  return {
    ...plan,
    days: plan.days.map((day) => ({
      ...day,
      stops: day.stops.map((stop) =>
        isTaskStop(stop) || stop.task === 'tent' ? { ...stop, siteId: swap(stop.siteId!) } : stop,
      ),
    })),
    undone: plan.undone.map((task) => ({ ...task, siteId: swap(task.siteId) })),
    clusters: plan.clusters.map((ids) => ids.map(swap)),
  };
}

function withoutSite(facts: RoundFacts, siteId: number): RoundFacts {
  const { round, sites } = facts;
  const tasks = round.tasks
    .filter((task) => task.siteId !== siteId)
    .map((each) => ({ ...each, after: each.after.filter((id) => id !== siteId) }));
  const others = sites.filter((_, place) => round.tasks[place - 1]?.siteId !== siteId);
  return { ...facts, round: { ...round, tasks }, sites: others };
}

/** Makes a change in a round, or refuses one that makes no sense there. Nothing is saved. */
export function changeRound(project: Project, facts: RoundFacts, change: Change): ChangedRound {
  const { round, sites } = facts;
  // A spot that is not yet saved may lie in a closed zone.
  const closuresWith = (site: Site): Closure[] => closuresInForce(project, facts.closures, [site]);
  if (change.kind === 'add') {
    const site = freeSite(project, facts, change.spot);
    const tasks = [...round.tasks, newTask(site.id, change.task)];
    if (tasks.length > LIMITS.roundStops) {
      throw new Refusal('round.tooManyStops', { count: tasks.length, limit: LIMITS.roundStops });
    }
    return {
      facts: {
        ...facts,
        round: { ...round, tasks },
        sites: sites.toSpliced(tasks.length, 0, site),
        closures: closuresWith(site),
      },
      edit: { kind: 'add', task: round.tasks.length },
      tasks: [],
    };
  }
  const tasks = tasksAt(project, round, change.siteId);
  const edit = { kind: change.kind, task: tasks[0]! };
  if (change.kind === 'remove') return { facts: withoutSite(facts, change.siteId), edit, tasks };
  const site = freeSite(project, facts, change.spot);
  const moved = withSiteSwapped(round, change.siteId, site.id);
  const others = sites.map((own, place) => (tasks.includes(place - 1) ? site : own));
  const closures = closuresWith(site);
  return { facts: { ...facts, round: moved, sites: others, closures }, edit, tasks };
}
