import { computed, type Ref, shallowRef, watch } from 'vue';
import { patrolApi } from '../../../../src-shared/api/patrol.ts';
import type { Patrol } from '../../../../src-shared/patrol/patrol.ts';
import { type Message, say } from '../../../../src-shared/text/message.ts';
import { call } from '../../../client/call.ts';
import { type JobControls, useJob } from '../../../client/use-job.ts';
import { useQuery } from '../../../client/use-query.ts';
import { editing, remember } from '../../../state/history.ts';
import { reasonOf } from '../../../state/notices.ts';
import { useRound } from '../round/use-round.ts';
import { useFlying } from './use-flying.ts';

export interface PatrolPlanner {
  /** Undefined until the project has answered. */
  patrol: Readonly<Ref<Patrol | null | undefined>>;
  isOutOfDate: Readonly<Ref<boolean>>;
  job: JobControls;
  /** Why no flights could be planned. It stays until the round or the settings change. */
  refusal: Readonly<Ref<Message | undefined>>;
  /** Resolves to the new patrol, if there is one. */
  plan(): Promise<Patrol | undefined>;
}

export const keep = (patrol: Patrol | null): Promise<void> => call(patrolApi.keep, { patrol });

export function usePatrol(): PatrolPlanner {
  const [rounds, flying] = [useRound(), useFlying()];
  const state = useQuery(patrolApi.state, {});
  const patrol = useQuery(
    patrolApi.saved,
    () => state.value && {},
    () => state.value?.revision,
  );
  const job = useJob(patrolApi.plan);
  const refusal = shallowRef<Message>();
  watch(
    () => JSON.stringify([rounds.round.value, flying.value.value]),
    () => (refusal.value = undefined),
  );

  async function plan(): Promise<Patrol | undefined> {
    await Promise.all([rounds.saved(), flying.saved()]);
    refusal.value = undefined;
    try {
      const earlier = await call(patrolApi.saved, {});
      const made = await job.run({});
      if (made)
        remember({
          what: say('patrol.planned'),
          undo: () => keep(earlier),
          redo: () => keep(made),
        });
      return made;
    } catch (error) {
      refusal.value = reasonOf(error);
      return undefined;
    }
  }

  const isOutOfDate = computed(() => state.value?.isOutOfDate ?? false);
  return { patrol, isOutOfDate, job, refusal, plan: () => editing(plan, job.cancel) };
}
