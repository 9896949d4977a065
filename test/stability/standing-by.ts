import { askForGlance, standBy } from '../../src-main/app/stability/glance.ts';
import { withProject } from '../../src-main/store/open-project.ts';
import type { Project } from '../../src-main/store/project.ts';
import { newSignal, requestCancel } from '../../src-main/workers/job.ts';
import type { PlanContent } from '../../src-shared/planning/plan.ts';
import type { Change } from '../../src-shared/planning/stability.ts';

/** A job that stands by for a plan, on a connection of its own. Use it with `await using`. */
export async function standingBy({ path }: Project, plan: PlanContent) {
  const { promise, resolve, reject } = Promise.withResolvers<string | undefined>();
  const signal = newSignal();
  const ended = withProject(path, (project) =>
    standBy(project, plan, { signal, report: ({ draft }) => resolve(draft) }),
  ).catch(reject);
  const address = (await promise)!;
  return {
    glance: (change: Change, milliseconds: number) =>
      askForGlance(address, { change, milliseconds }),
    async [Symbol.asyncDispose]() {
      requestCancel(signal);
      await ended;
    },
  };
}
