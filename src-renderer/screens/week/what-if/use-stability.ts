import { computed, type Ref, shallowReactive, shallowRef, watch } from 'vue';
import {
  type MapView,
  stabilityApi,
  type StabilityPicture,
  type StabilityViews,
} from '../../../../src-shared/api/stability.ts';
import type { Plan } from '../../../../src-shared/planning/plan.ts';
import type { DropVerdict, MapQuestion } from '../../../../src-shared/planning/stability.ts';
import { type JobControls, useJob } from '../../../client/use-job.ts';
import type { ChangeForm } from './use-change-form.ts';

export interface Stability {
  found: { picture?: StabilityPicture; viewName?: MapView['name']; drops?: DropVerdict[] };
  /** The map, or while it is being made, what is known of it so far. */
  map: Readonly<Ref<StabilityViews | undefined>>;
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

  /** Stands for the answer that is awaited. A job that has been given up may still report for a while. */
  const wanted = shallowRef<symbol>();
  // Each poll brings the draft again, and drawing it anew would flicker.
  const draft = computed<StabilityViews | undefined>((last) => {
    const latest = wanted.value && mapJob.progress.draft;
    return JSON.stringify(latest) === JSON.stringify(last) ? last : latest;
  });
  const map = computed(() => found.picture ?? draft.value);
  const view = computed(() => {
    const { views = [] } = map.value ?? {};
    return views.find(({ name }) => name === found.viewName) ?? views[0];
  });

  async function show(): Promise<void> {
    const planId = plan.value!.id;
    const asked = (wanted.value = Symbol());
    const answer = question.value
      ? { picture: await mapJob.run({ planId, question: question.value }) }
      : { drops: await dropJob.run({ planId }) };
    if (asked === wanted.value) Object.assign(found, answer);
  }

  function hide(): void {
    mapJob.cancel();
    dropJob.cancel();
    wanted.value = undefined;
    Object.assign(found, { picture: undefined, viewName: undefined, drops: undefined });
  }

  watch(subject, hide);
  return {
    found,
    map,
    view,
    jobs: [mapJob, dropJob],
    canShow: computed(() => form.kind === 'remove' || question.value !== undefined),
    show,
    hide,
  };
}
