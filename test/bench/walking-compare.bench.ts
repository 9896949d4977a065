// The terrain work of Compare plans, for a trip of 20 stops on 4 million cells.
import { planRound } from '../../src-main/app/planning/plan-round.ts';
import { keepAsCurrentPlan } from '../../src-main/app/planning/saved-plans.ts';
import { traceLegs, traceTogether } from '../../src-main/app/planning/trace-legs.ts';
import { findAlternatives } from '../../src-main/app/week/find-alternatives.ts';
import { Random } from '../../src-main/solver/random.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import type { PlanContent } from '../../src-shared/planning/plan.ts';
import { roundSchema } from '../../src-shared/planning/round.ts';
import { at, CELL, projectOn } from '../walking/fixtures.ts';
import { landscape } from './landscape.ts';
import { report, timed } from './measure.ts';

const SIZE = 2000;

const project = projectOn({ size: SIZE, ...landscape });
const random = new Random(1);
const coordinate = () => random.next() * SIZE * CELL;
const [base, ...sites] = insertSites(
  project,
  Array.from({ length: 21 }, (_, site) => ({
    name: `S${site}`,
    ...at([coordinate(), coordinate()]),
  })),
);
const tasks = sites.map(({ id }) => ({ siteId: id, kind: 'check' }));
const round = roundSchema.parse({ baseId: base!.id, tasks, searchSeconds: 2 });
const plan = keepAsCurrentPlan(project, await planRound(project, round, {}, quietJob()));
const compared = await timed(() => findAlternatives(project, plan, quietJob()));
report(`Compare plans, which offers ${compared.result.length}`, `${compared.seconds.toFixed(1)} s`);

const untraced = compared.result.map(({ plan: each }): PlanContent => ({
  ...each,
  days: each.days.map((day) => ({
    ...day,
    stops: day.stops.map((stop) => ({
      ...stop,
      leg: stop.leg && { ...stop.leg, offPathShare: undefined },
    })),
  })),
}));
async function fromNoPaths(trace: () => Promise<unknown>) {
  project.db.exec('DELETE FROM walking_path');
  return `${(await timed(trace)).seconds.toFixed(2)} s`;
}
report(
  'their paths, a plan at a time',
  await fromNoPaths(async () => {
    for (const each of untraced) await traceLegs(project, each, quietJob());
  }),
);
report(
  'their paths, together',
  await fromNoPaths(() => traceTogether(project, untraced, quietJob())),
);
