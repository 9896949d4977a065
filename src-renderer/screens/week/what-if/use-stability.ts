import { computed, type Ref, shallowReactive, watch } from 'vue';
import {
  type MapView,
  stabilityApi,
  type StabilityPicture,
} from '../../../../src-shared/api/stability.ts';
import type { Plan } from '../../../../src-shared/planning/plan.ts';
import type { DropVerdict, MapQuestion } from '../../../../src-shared/planning/stability.ts';
import { type JobControls, useJob } from '../../../client/use-job.ts';
import type { ChangeForm } from './use-change-form.ts';

export interface Stability {
  found: { picture?: StabilityPicture; viewName?: MapView['name']; drops?: DropVerdict[] };
  view: Readonly<Ref<MapView | undefined>>;
  jobs: JobControls[];
  canShow: Readonly<Ref<boolean>>;
  show(): Promise<void>;
  hide(): void;
}

/** The answer to the form's kind of change for every spot, or for every stop, at once. */
export function useStability(plan: Readonly<Ref<Plan | undefined>>, form: ChangeForm): Stability {
  const mapJob = useJob(stabilityApi.map);
  const dropJob = useJob(stabilityApi.drops);
  const found = shallowReactive<Stability['found']>({});
  const question = computed((): MapQuestion | undefined => {
    if (form.kind === 'add') return { kind: 'add', task: form.task };
    return form.kind === 'move' && form.siteId ? { kind: 'move', siteId: form.siteId } : undefined;
  });
  const subject = computed(() => JSON.stringify([plan.value?.id, form.kind, question.value]));

  async function show(): Promise<void> {
    const planId = plan.value!.id;
    const asked = subject.value;
    const answer = question.value
      ? { picture: await mapJob.run({ planId, question: question.value }) }
      : { drops: await dropJob.run({ planId }) };
    if (asked === subject.value)
      Object.assign(found, answer, { viewName: answer.picture?.views[0]?.name });
  }

  function hide(): void {
    mapJob.cancel();
    dropJob.cancel();
    Object.assign(found, { picture: undefined, drops: undefined });
  }

  watch(subject, hide);
  return {
    found,
    view: computed(() => found.picture?.views.find(({ name }) => name === found.viewName)),
    jobs: [mapJob, dropJob],
    canShow: computed(() => form.kind === 'remove' || question.value !== undefined),
    show,
    hide,
  };
}
