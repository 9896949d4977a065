<script setup lang="ts">
import { computed } from 'vue';
import MapLegend from '../../../map/MapLegend.vue';
import { teamColour } from '../../../map/plan-look.ts';
import { t } from '../../../state/words.ts';
import { useTrials } from './use-trials.ts';
import { OTHER_PLAN_COLOUR } from './verdict-look.ts';

const { result } = useTrials().trial;

const plans = computed(() => [
  { colour: teamColour(1), label: t(`whatIf.${result.shown}Plan`), shape: 'line' as const },
  {
    colour: OTHER_PLAN_COLOUR,
    label: t(result.shown === 'best' ? 'whatIf.patchedPlan' : 'whatIf.bestPlan'),
    shape: 'dashes' as const,
  },
]);
</script>

<template>
  <MapLegend
    v-if="result.answer?.patched && result.answer.order === 'breaks'"
    :title="t('whatIf.plans')"
    :entries="plans"
  />
</template>
