import { z } from 'zod';
import { planLabel } from '../../../src-shared/planning/plan-name.ts';
import {
  type Plan,
  type PlanContent,
  planIdSchema,
  planSchema,
  visitIdSchema,
} from '../../../src-shared/planning/plan.ts';
import type { Incoming } from '../../../src-shared/project/merge.ts';
import { siteIdSchema } from '../../../src-shared/project/site.ts';
import { say } from '../../../src-shared/text/message.ts';
import { dateOf } from '../../../src-shared/time/local-time.ts';
import { idGiver } from '../../store/merge/notes.ts';
import { insertPlan, planOrigins } from '../../store/plans.ts';
import type { Project } from '../../store/project.ts';
import { listRecords } from '../../store/records/records.ts';
import { listTasks, putTasks } from '../../store/tasks.ts';
import { currentPlanId, savedPlan, setCurrentPlan } from '../planning/saved-plans.ts';
import { arrivalOf, type Merging } from './arrivals.ts';
import type { MergedRecords } from './merge-records.ts';
import type { MergedSites } from './merge-sites.ts';

type Renumbering = ReadonlyMap<unknown, (id: number) => number>;

/** The schema shows where the ids are, so a field that is added to plans cannot be forgotten here. */
function renumbered(value: unknown, schema: unknown, renumbering: Renumbering): unknown {
  if (value === null || value === undefined) return value;
  const renumber = renumbering.get(schema);
  if (renumber) return renumber(value as number);
  if (schema instanceof z.ZodArray) {
    return (value as unknown[]).map((each) => renumbered(each, schema.element, renumbering));
  }
  if (schema instanceof z.ZodObject) {
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [
        key,
        renumbered(each, schema.shape[key], renumbering),
      ]),
    );
  }
  const inner = schema instanceof z.ZodType && 'innerType' in schema.def && schema.def.innerType;
  return inner ? renumbered(value, inner, renumbering) : value;
}

/** The id here for each of the other file's plans. Records need these before the plans can be saved. */
export function planIdsFor({ here, there }: Merging): Map<number, number> {
  const known = new Map(planOrigins(here).map(({ uuid, id }) => [uuid, id]));
  const newId = idGiver(here, 'plan');
  return new Map(planOrigins(there).map(({ uuid, id }) => [id, known.get(uuid) ?? newId()]));
}

/** Whether other work has been done since its last day. Between two rounds, no plan is in hand either. */
function isPast(project: Project, { id, days, madeAt }: Plan): boolean {
  const lastDay = days.at(-1)?.date ?? dateOf(madeAt);
  return listRecords(project).some(
    (each) => each.kind === 'visit' && each.planStop?.planId !== id && dateOf(each.at) > lastDay,
  );
}

/** Plans and tasks never change, so they are only added. */
export function mergePlans(
  { here, there }: Merging,
  planIds: ReadonlyMap<number, number>,
  sites: MergedSites,
  records: MergedRecords,
): Incoming {
  const siteIdOf = (id: number): number => sites.idOf('there', id);
  const cameras = new Map(listTasks(here).map((task) => [task.id, task.cameras]));
  putTasks(
    here,
    listTasks(there)
      .filter((task) => task.cameras > (cameras.get(task.id) ?? 0))
      .map((task) => ({ ...task, siteId: siteIdOf(task.siteId), ...records.knownHere(task) })),
  );

  const renumbering = new Map<unknown, (id: number) => number>([
    [siteIdSchema, siteIdOf],
    [planIdSchema, (id) => planIds.get(id) ?? id],
    [visitIdSchema, (id) => records.idOf({ kind: 'visit', id })],
  ]);
  const known = new Set(planOrigins(here).map(({ uuid }) => uuid));
  const names = planOrigins(there)
    .filter(({ uuid }) => !known.has(uuid))
    .map((origin) => {
      const content = renumbered(savedPlan(there, origin.id), planSchema, renumbering);
      const id = planIds.get(origin.id)!;
      return planLabel(insertPlan(here, content as PlanContent, { ...origin, id }));
    });

  const shown = planIds.get(currentPlanId(there) ?? 0);
  const isWanted = shown && names.length > 0 && currentPlanId(here) === null;
  if (isWanted && !isPast(here, savedPlan(here, shown))) setCurrentPlan(here, shown);
  return arrivalOf(
    names,
    () => 'added',
    (id) => say('plan.name', { id }),
  );
}
