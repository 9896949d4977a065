<script setup lang="ts">
import { computed } from 'vue';
import type { SurveyTarget } from '../../../src-shared/records.ts';
import type { SiteState } from '../../../src-shared/survey.ts';
import { t } from '../../state/words.ts';

const { states, siteCount, target } = defineProps<{
  /** Of the sites in the survey that have had a camera. */
  states: readonly SiteState[];
  siteCount: number;
  target: SurveyTarget;
}>();

const sum = (nightsOf: (state: SiteState) => number): number =>
  states.reduce((total, state) => total + nightsOf(state), 0);

/** Nights past the target at one site do not make up for those lacking at another. */
const share = computed(
  () =>
    sum(({ nights }) => Math.min(nights, target.nights)) / (target.nights * Math.max(1, siteCount)),
);
const finished = computed(() => states.filter(({ nights }) => nights >= target.nights).length);
</script>

<template>
  <div class="card stack">
    <h2>{{ t('results.trapNights', { count: sum(({ nights }) => nights) }) }}</h2>
    <progress :value="share" :aria-label="t('results.share', { share })" />
    <p>
      {{ t('results.share', { share }) }}
      {{ t('results.finished', { finished, sites: siteCount, nights: target.nights }) }}
    </p>
  </div>
</template>

<style scoped>
.stack {
  gap: 6px;
}

progress {
  width: 100%;
}
</style>
