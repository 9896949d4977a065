<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, shallowRef, watch } from 'vue';
import { seasonApi, type SeasonState } from '../../../src-shared/api/season.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { useJob } from '../../client/use-job.ts';
import JobProgress from '../../components/JobProgress.vue';
import PanelNote from '../../components/PanelNote.vue';
import { editing } from '../../state/history.ts';
import { reasonOf } from '../../state/notices.ts';
import { t, tell, words } from '../../state/words.ts';
import { useRound } from '../week/round/use-round.ts';
import { planUndoably } from './plan-undoably.ts';
import { useSeason } from './use-season.ts';

defineProps<{
  state: SeasonState;
  /** A search that is under way shows its progress either way. */
  isOffered: boolean;
}>();
const emit = defineEmits<{ planned: [] }>();

const rounds = useRound();
const season = useSeason();
const job = useJob(seasonApi.plan);
const hasBase = computed(() => rounds.round.value.baseId !== null);

/** It names settings to change, so it stays beside them until one is. */
const refusal = shallowRef<Message>();
watch(
  () => JSON.stringify([rounds.round.value, season.value.value]),
  () => (refusal.value = undefined),
);

const plan = (keep: boolean): Promise<void> => editing(() => search(keep), job.cancel);

async function search(keep: boolean): Promise<void> {
  await Promise.all([rounds.saved(), season.saved()]);
  refusal.value = undefined;
  const isPlanned = await planUndoably(job, { keep }, say('season.plan')).catch(
    (error: unknown) => void (refusal.value = reasonOf(error)),
  );
  if (isPlanned) emit('planned');
}
</script>

<template>
  <JobProgress v-if="job.running" :job="job" stoppable />
  <template v-else-if="isOffered">
    <PanelNote v-if="state.outdatedBy" :text="t(`season.outdated.${state.outdatedBy}`)" />
    <div class="row">
      <ElButton class="grow" type="primary" size="large" :disabled="!hasBase" @click="plan(false)">
        {{ t('season.plan') }}
      </ElButton>
      <p v-if="!hasBase" class="hint">{{ t('plan.needsBase') }}</p>
      <ElButton
        v-else-if="state.isOutdated"
        size="large"
        :title="t('season.adjustHint')"
        @click="plan(true)"
      >
        {{ t('season.adjust') }}
      </ElButton>
    </div>
    <p v-if="state.underWay" class="hint">
      {{ t('season.underWay', { date: words.date(state.underWay) }) }}
    </p>
    <PanelNote v-if="refusal" is-failure :text="tell(refusal)" />
  </template>
</template>
