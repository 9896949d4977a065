<script setup lang="ts">
import { computed } from 'vue';
import type { SiteTarget } from '../../../src-shared/api/season.ts';
import type { SurveyTarget } from '../../../src-shared/records/records.ts';
import type { SiteState } from '../../../src-shared/records/survey.ts';
import { sum } from '../../../src-shared/sum.ts';
import { t, words } from '../../state/words.ts';

const { states, retired, targets, target } = defineProps<{
  /** Of the sites in the survey that have had a camera. */
  states: readonly SiteState[];
  /** Their nights count in the total, as in the exports, but not towards the target. */
  retired: readonly SiteState[];
  targets: readonly SiteTarget[];
  target: SurveyTarget;
}>();

const nightsOf = (some: readonly SiteState[]): number => sum(some, ({ nights }) => nights);

/** All that makes the total differ from the sum of an export, or from what the target counts. */
const remarks = computed(() => [
  ...(target.since ? [t('results.countedFrom', { date: words.value.date(target.since) })] : []),
  ...(nightsOf(retired) > 0 ? [t('results.atRetired', { count: nightsOf(retired) })] : []),
  ...([...states, ...retired].some(({ standing }) => standing.length > 0)
    ? [t('results.upToToday')]
    : []),
]);

/** Nights past the target at one site do not make up for those lacking at another. */
const share = computed(
  () =>
    sum(targets, ({ nights, wanted }) => Math.min(nights, wanted)) /
    (sum(targets, ({ wanted }) => wanted) || 1),
);
const finished = computed(() =>
  t(
    targets.every(({ wanted }) => wanted === target.nights)
      ? 'results.finished'
      : 'results.finishedOwn',
    {
      finished: targets.filter(({ nights, wanted }) => nights >= wanted).length,
      sites: targets.length,
      nights: target.nights,
    },
  ),
);
</script>

<template>
  <div class="card stack">
    <h2>{{ t('results.trapNights', { count: nightsOf(states) + nightsOf(retired) }) }}</h2>
    <progress :value="share" :aria-label="t('results.share', { share })" />
    <p>{{ t('results.share', { share }) }}</p>
    <p>{{ finished }}</p>
    <p v-if="remarks.length > 0" class="hint">{{ remarks.join(' ') }}</p>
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
