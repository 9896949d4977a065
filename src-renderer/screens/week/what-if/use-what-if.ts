import { type Ref, shallowReactive, watch } from 'vue';
import { planningApi } from '../../../../src-shared/api/planning.ts';
import { sitesApi } from '../../../../src-shared/api/sites.ts';
import { stabilityApi } from '../../../../src-shared/api/stability.ts';
import type { Plan, PlanContent } from '../../../../src-shared/planning/plan.ts';
import type { Round } from '../../../../src-shared/planning/round.ts';
import type { Change, WhatIf } from '../../../../src-shared/planning/stability.ts';
import { type Message, Refusal, say } from '../../../../src-shared/text/message.ts';
import { call } from '../../../client/call.ts';
import { type JobControls, useJob } from '../../../client/use-job.ts';
import { editing, remember } from '../../../state/history.ts';
import { type ChangePicker, useChangeForm } from './use-change-form.ts';

export interface Trial extends ChangePicker {
  result: { answer?: WhatIf; refusal?: Message; shown: 'patched' | 'best' };
  job: JobControls;
  adopt(chosen: PlanContent): Promise<void>;
}

/** Asks about a change as soon as it is complete. `plan` is undefined while none can be tried. */
export function useWhatIf(plan: Readonly<Ref<Plan | undefined>>): Trial {
  const job = useJob(stabilityApi.whatIf);
  const picker = useChangeForm(() => plan.value?.round);
  const result = shallowReactive<Trial['result']>({ shown: 'patched' });
  const { change } = picker;

  async function ask(): Promise<void> {
    const asked = change.value;
    Object.assign(result, { answer: undefined, refusal: undefined });
    if (!plan.value || !asked) return job.cancel();
    try {
      const answer = await job.run({ planId: plan.value.id, change: asked });
      if (asked === change.value)
        Object.assign(result, { answer, shown: answer?.patched ? 'patched' : 'best' });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (asked === change.value) result.refusal = error.reason;
    }
  }

  watch(() => plan.value?.id, picker.forget, { flush: 'sync' });
  watch(change, ask);

  /** The answer goes at once, so that it cannot be adopted twice while the new plan is on its way. */
  async function adopt(chosen: PlanContent): Promise<void> {
    const { answer } = result;
    if (!answer) return;
    result.answer = undefined;
    try {
      await editing(() => adoptChange(plan.value!, change.value!, chosen));
    } catch (error) {
      result.answer = answer;
      throw error;
    }
  }
  return { ...picker, result, job, adopt };
}

async function restore(round: Round, planId: number): Promise<void> {
  await call(planningApi.saveRound, round);
  await call(planningApi.setCurrentPlan, { id: planId });
}

/** The new site, the round and the plan are one step to undo. */
async function adoptChange(old: Plan, change: Change, chosen: PlanContent): Promise<void> {
  const round = await call(planningApi.round, {});
  const { plan, site } = await call(stabilityApi.adopt, { planId: old.id, change, plan: chosen });
  const changed = await call(planningApi.round, {});
  remember({
    what: say('whatIf.adopted'),
    async undo() {
      await restore(round, old.id);
      if (site) await call(sitesApi.delete, { ids: [site.id] });
    },
    async redo() {
      if (site) await call(sitesApi.save, { sites: [site] });
      await restore(changed, plan.id);
    },
  });
}
