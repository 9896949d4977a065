<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed } from 'vue';
import { designsApi } from '../../../../src-shared/api/designs.ts';
import { costText } from '../../../../src-shared/season/cost-words.ts';
import type { CostRates } from '../../../../src-shared/season/cost.ts';
import { designTitle } from '../../../../src-shared/season/design-words.ts';
import type { RankedDesign } from '../../../../src-shared/season/designs.ts';
import {
  precisionMeaning,
  precisionWarnings,
} from '../../../../src-shared/season/precision-words.ts';
import { say } from '../../../../src-shared/text/message.ts';
import { call } from '../../../client/call.ts';
import WarningList from '../../../components/WarningList.vue';
import { editing, remember } from '../../../state/history.ts';
import { goTo } from '../../../state/navigation.ts';
import { useProject } from '../../../state/project.ts';
import { t, tell, words } from '../../../state/words.ts';
import { usePicture } from './use-picture.ts';

const { design } = defineProps<{ design: RankedDesign; rates: CostRates }>();
defineEmits<{ showSchedule: [] }>();

const { siteById } = useProject();
const { state, job, isOwn } = usePicture();
const isInUse = computed(() => isOwn(design) && state.value?.isInUse && !job.running);
const warnings = computed(() => {
  const { isLate, unservedIds, revisited: count, species } = design;
  const sites = unservedIds.map((id) => siteById.value.get(id)?.name ?? '');
  return [
    ...(isLate ? [say('picture.endsLate')] : []),
    ...(sites.length > 0 ? [say('picture.unserved', { sites })] : []),
    ...(count > 0 ? [say('picture.revisited', { count })] : []),
    ...species.flatMap(precisionWarnings),
  ];
});

async function choose({ nights, droppedIds }: RankedDesign): Promise<void> {
  const { before, after } = await call(designsApi.choose, { nights, droppedIds });
  // The second of a double click changes nothing, and is no step to take back.
  if (JSON.stringify(before) === JSON.stringify(after)) return;
  remember({
    what: say('picture.choice'),
    undo: () => call(designsApi.restore, before),
    redo: () => call(designsApi.restore, after),
  });
}
</script>

<template>
  <section class="card stack" :aria-label="tell(designTitle(design))">
    <div role="status">
      <h2>{{ tell(designTitle(design)) }}</h2>
      <p>{{ costText(design.cost, rates, words) }}</p>
      <p v-if="design.end">{{ t('picture.ends', { end: words.date(design.end) }) }}</p>
    </div>
    <div v-if="isInUse" class="row">
      <strong class="in-use">{{ t('picture.inUse') }}</strong>
      <ElButton type="primary" @click="goTo('week')">{{ t('season.toWeek') }}</ElButton>
      <ElButton @click="$emit('showSchedule')">{{ t('picture.toSchedule') }}</ElButton>
    </div>
    <div v-else class="row">
      <ElButton type="primary" :disabled="job.running" @click="editing(() => choose(design))">
        {{ t('picture.use') }}
      </ElButton>
      <p class="hint grow">{{ t(job.running ? 'picture.stopFirst' : 'picture.useHint') }}</p>
    </div>
    <p v-for="(each, index) in design.species" :key="index">{{ tell(precisionMeaning(each)) }}</p>
    <WarningList :warnings="warnings" />
  </section>
</template>

<style scoped>
.card {
  gap: 8px;
  overflow-wrap: anywhere;
}

.in-use {
  width: 100%;
  color: var(--good);
}
</style>
