import { computed, nextTick, type Ref, shallowReactive, watch } from 'vue';
import { patrolApi } from '../../../../src-shared/api/patrol.ts';
import { planningApi } from '../../../../src-shared/api/planning.ts';
import { sitesApi } from '../../../../src-shared/api/sites.ts';
import type { StabilityPicture } from '../../../../src-shared/api/stability.ts';
import type { DropOut, Patrol, PatrolTrial } from '../../../../src-shared/patrol/patrol.ts';
import type { Change, MapQuestion } from '../../../../src-shared/planning/stability.ts';
import { type Message, Refusal, say } from '../../../../src-shared/text/message.ts';
import { call } from '../../../client/call.ts';
import { type JobControls, useJob } from '../../../client/use-job.ts';
import { editing, remember } from '../../../state/history.ts';
import { useRound } from '../round/use-round.ts';
import { type ChangePicker, useChangeForm } from '../what-if/use-change-form.ts';
import { keep } from './use-patrol.ts';

interface Findings {
  answer?: PatrolTrial;
  shown: 'patched' | 'best';
  picture?: StabilityPicture;
  /** An index into the picture's views. */
  view: number;
  refusal?: Message;
}

export interface FlightTrial extends ChangePicker {
  found: Findings;
  jobs: JobControls[];
  /** What a map would be about. Undefined if the form does not allow one. */
  question: Readonly<Ref<MapQuestion | undefined>>;
  showMap(): Promise<void>;
  dropOut(dropOut: DropOut): Promise<void>;
  /** Puts away the answer, and what was asked. */
  clear(): void;
  adopt(chosen: Patrol): Promise<void>;
}

/** The new site, the round and the flights are one step to undo. */
async function adoptChange(old: Patrol, change: Change, chosen: Patrol): Promise<void> {
  const before = await call(planningApi.round, {});
  const { patrol, site } = await call(patrolApi.adopt, { change, patrol: chosen });
  const after = await call(planningApi.round, {});
  remember({
    what: say('whatIf.adopted'),
    async undo() {
      await Promise.all([call(planningApi.saveRound, before), keep(old)]);
      if (site) await call(sitesApi.delete, { ids: [site.id] });
    },
    async redo() {
      if (site) await call(sitesApi.save, { sites: [site] });
      await Promise.all([call(planningApi.saveRound, after), keep(patrol)]);
    },
  });
}

/** Tries changes on `patrol`, which is undefined while none can be tried. */
export function useFlightTrial(patrol: Readonly<Ref<Patrol | undefined>>): FlightTrial {
  const { round } = useRound();
  const picker = useChangeForm(() => round.value);
  const { form, change } = picker;
  const [whatIf, loss, map] = [
    useJob(patrolApi.whatIf),
    useJob(patrolApi.dropOut),
    useJob(patrolApi.map),
  ];
  const found = shallowReactive<Findings>({ shown: 'patched', view: 0 });
  const question = computed((): MapQuestion | undefined => {
    if (form.kind === 'add') return { kind: 'add', task: 'check' };
    return form.kind === 'move' && form.siteId ? { kind: 'move', siteId: form.siteId } : undefined;
  });
  /** Counts the questions of each kind, so that a late answer to an earlier one is let go. */
  const asked = { answer: 0, picture: 0 };

  function drop(kind: keyof typeof asked): void {
    asked[kind]++;
    for (const job of kind === 'answer' ? [whatIf, loss] : [map]) job.cancel();
    Object.assign(found, { [kind]: undefined, refusal: undefined });
  }

  async function ask<Kind extends keyof typeof asked>(
    kind: Kind,
    run: () => Promise<Findings[Kind]>,
  ): Promise<void> {
    drop(kind);
    const own = asked[kind];
    try {
      const result = await run();
      if (own === asked[kind]) found[kind] = result;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (own === asked[kind]) found.refusal = error.reason;
    }
  }

  function clear(): void {
    picker.forget();
    drop('answer');
  }

  watch([patrol, () => form.kind], () => [clear(), drop('picture')]);
  watch(
    () => JSON.stringify(question.value),
    () => drop('picture'),
  );
  watch(
    () => found.answer,
    () => (found.shown = 'patched'),
  );
  watch(
    () => JSON.stringify(change.value),
    () =>
      change.value && patrol.value
        ? ask('answer', () => whatIf.run({ change: change.value! }))
        : drop('answer'),
  );

  return {
    ...picker,
    found,
    jobs: [whatIf, loss, map],
    question,
    clear,
    showMap: () => ask('picture', () => map.run({ question: question.value! })),
    async dropOut(dropOut) {
      clear();
      drop('picture');
      // The emptied form must have had its say, or it would cancel this.
      await nextTick();
      await ask('answer', () => loss.run(dropOut));
    },
    async adopt(chosen) {
      const [old, made] = [patrol.value, change.value];
      if (!old || !made) return;
      clear();
      await editing(() => adoptChange(old, made, chosen));
    },
  };
}
