<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed } from 'vue';
import type { JobControls } from '../client/use-job.ts';
import { t, tell } from '../state/words.ts';

const { job } = defineProps<{
  job: JobControls;
  /** Offers Stop, for a search that has a best result so far. */
  stoppable?: boolean;
}>();

const text = computed(() => (job.progress.message ? tell(job.progress.message) : t('job.working')));
</script>

<template>
  <div v-if="job.running" class="card stack">
    <p role="status">{{ text }}</p>
    <div class="row">
      <progress class="grow" :value="job.progress.fraction" :aria-label="text" />
      <ElButton v-if="stoppable" size="small" @click="job.stop()">{{ t('job.stop') }}</ElButton>
      <ElButton size="small" @click="job.cancel()">{{ t('common.cancel') }}</ElButton>
    </div>
  </div>
</template>

<style scoped>
.card {
  text-align: left;
}
</style>
