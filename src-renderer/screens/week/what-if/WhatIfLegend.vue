<script setup lang="ts">
import { computed } from 'vue';
import { VERDICTS } from '../../../../src-shared/stability.ts';
import MapLegend from '../../../map/MapLegend.vue';
import { teamColour } from '../../../map/plan-look.ts';
import { t, tell } from '../../../state/words.ts';
import { useTrials } from './use-trials.ts';
import { OTHER_PLAN_COLOUR, VERDICT_LOOKS } from './verdict-look.ts';

const { trial, stability } = useTrials();
const { result } = trial;
const { view, found } = stability;

const plans = computed(() => [
  { colour: teamColour(1), label: t(`whatIf.${result.shown}Plan`), shape: 'line' as const },
  {
    colour: OTHER_PLAN_COLOUR,
    label: t(result.shown === 'best' ? 'whatIf.patchedPlan' : 'whatIf.bestPlan'),
    shape: 'dashes' as const,
  },
]);
const drops = computed(() =>
  VERDICTS.filter((verdict) => found.drops?.some((drop) => drop.verdict === verdict)).map(
    (verdict) => {
      const { sign, colour } = VERDICT_LOOKS[verdict];
      return { colour, label: `${sign} ${t(`whatIf.order.${verdict}`)}`, shape: 'dot' as const };
    },
  ),
);
</script>

<template>
  <MapLegend
    v-if="result.answer?.patched && result.answer.order === 'breaks'"
    :title="t('whatIf.plans')"
    :entries="plans"
  />
  <MapLegend
    v-if="view"
    :title="t(`stability.view.${view.name}`)"
    :entries="view.legend.map(({ colour, label }) => ({ colour, label: tell(label) }))"
  />
  <MapLegend v-if="drops.length > 0" :title="t('stability.ifDropped')" :entries="drops" />
</template>
