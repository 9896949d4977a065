<script setup lang="ts">
import type { Plan } from '../../../../src-shared/planning/plan.ts';
import JobProgress from '../../../components/JobProgress.vue';
import PanelNote from '../../../components/PanelNote.vue';
import { t, tell } from '../../../state/words.ts';
import AnswerCard from './AnswerCard.vue';
import ChangeFields from './ChangeFields.vue';
import StabilityCard from './StabilityCard.vue';
import { useTrials } from './use-trials.ts';

defineProps<{ plan?: Plan | null; isOutOfDate: boolean; isUnderWay: boolean }>();

const { trial, stability } = useTrials();
const { job, result } = trial;
const { found, map } = stability;
</script>

<template>
  <p v-if="isOutOfDate && (isUnderWay || plan?.repair)" class="hint">{{ t('whatIf.midWeek') }}</p>
  <p v-else-if="!plan || isOutOfDate" class="hint">{{ t('whatIf.needsPlan') }}</p>
  <div v-else class="stack panel">
    <ChangeFields :round="plan.round" :picker="trial" />
    <JobProgress :job="job" stoppable />
    <PanelNote v-if="result.refusal" :text="tell(result.refusal)" is-failure />
    <AnswerCard v-else-if="result.answer" :answer="result.answer" />
    <p v-else-if="!job.running && !map && !found.drops" class="hint">
      {{ t('whatIf.intro') }}
    </p>
    <StabilityCard :plan="plan" />
  </div>
</template>

<style scoped>
.panel {
  gap: 8px;
}
</style>
