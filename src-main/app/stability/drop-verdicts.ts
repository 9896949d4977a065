import { type PlanContent, type TaskStop, taskStops } from '../../../src-shared/planning/plan.ts';
import type { DropVerdict } from '../../../src-shared/planning/stability.ts';
import { say } from '../../../src-shared/text/message.ts';
import { fromBase } from '../../solver/analysis/stability/from-base.ts';
import { verdictName } from '../../solver/analysis/stability/verdicts.ts';
import { dayWith } from '../../solver/model/orders.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { runTask, THREAD_COUNT } from '../../workers/run-task.ts';
import { tasksAt } from './change-round.ts';
import { posePlan } from './pose-plan.ts';
import { shareOut, telling } from './share-out.ts';

/** All the stops together may take this many times the round's search time. */
const TIME_FACTOR = 3;

/** For each site that can still be changed, in the order of the plan: whether the order holds without it. */
export async function dropVerdicts(
  project: Project,
  plan: PlanContent,
  job: Job,
): Promise<DropVerdict[]> {
  const old = await posePlan(project, plan, job);
  const recast = fromBase(old.problem);
  const orders = recast.orders(old.orders);
  const planned = { week: recast.week, orders, lowerBoundSeconds: plan.lowerBoundSeconds };
  const tasksOf = ({ siteId }: TaskStop): number[] => tasksAt(project, plan.round, siteId);
  const stops = [...Map.groupBy(taskStops(plan), ({ siteId }) => siteId).values()]
    .map(([first]) => first!)
    .filter((stop) => !tasksOf(stop).some((task) => dayWith(old.problem.pinnedDays ?? [], task)));
  const [items, sites] = [[...stops.keys()], stops.map(tasksOf)];
  const milliseconds =
    (1000 * TIME_FACTOR * plan.round.searchSeconds * THREAD_COUNT) / items.length;
  const progress = telling(job, say('stability.dropping'));
  const verdicts = new Map(
    await shareOut({ items, deadline: Infinity }, job, (queue) =>
      runTask('stability', 'judgeDrops', { ...queue, planned, sites, milliseconds }, progress),
    ),
  );
  return stops.map(({ siteId, site }, index) => ({
    siteId,
    site,
    verdict: verdictName(verdicts.get(index)),
  }));
}
