<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed } from 'vue';
import { planningApi } from '../../../../src-shared/api/planning.ts';
import type { Plan } from '../../../../src-shared/plan.ts';
import { useQuery } from '../../../client/use-query.ts';
import ChoiceSelect from '../../../components/ChoiceSelect.vue';
import { t, words } from '../../../state/words.ts';
import { useRound } from '../round/use-round.ts';
import { usePlan } from './use-plan.ts';

defineProps<{ plan: Plan; isOutOfDate: boolean }>();

const { choose } = usePlan();
const { change } = useRound();
const plans = useQuery(planningApi.plans, {});

const choices = computed(() =>
  (plans.value ?? []).map(({ id, madeAt, start, taskCount, travelSeconds, byHand }) => ({
    value: id,
    label: t('plan.listed', {
      id,
      date: words.value.date(start ?? localDate(madeAt)),
      count: taskCount,
      time: words.value.duration(travelSeconds),
      byHand: byHand ? 'yes' : 'no',
    }),
  })),
);

function localDate(instant: string): string {
  const made = new Date(instant);
  return new Date(made.getTime() - 60_000 * made.getTimezoneOffset()).toISOString().slice(0, 10);
}
</script>

<template>
  <ChoiceSelect
    :model-value="plan.id"
    :choices="choices"
    :aria-label="t('plan.shown')"
    @update:model-value="choose"
  />
  <p class="hint">{{ t('plan.search', { seed: plan.seed, steps: plan.steps }) }}</p>
  <ElButton v-if="isOutOfDate" @click="change(plan.round)">{{ t('plan.useRound') }}</ElButton>
</template>
