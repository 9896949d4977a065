<script setup lang="ts">
import { Close } from '@element-plus/icons-vue';
import { ElButton } from 'element-plus';
import { computed, defineAsyncComponent } from 'vue';
import FoldedSection from '../../../components/FoldedSection.vue';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import MarkButtons from './MarkButtons.vue';
import { type Mark, withMark } from './task-edits.ts';
import { useRound } from './use-round.ts';

const { siteIds } = defineProps<{
  siteIds: number[];
  /** Folds the task away, where the slot has what the user came for. */
  isFolded: boolean;
}>();
const emit = defineEmits<{ close: [] }>();

const TaskDetails = defineAsyncComponent(() => import('./TaskDetails.vue'));

const { siteById } = useProject();
const { round, change } = useRound();

const only = computed(() => (siteIds.length === 1 ? siteById.value.get(siteIds[0]!) : undefined));
const title = computed(() => only.value?.name ?? t('round.selected', { count: siteIds.length }));
const tasks = computed(() => {
  const chosen = new Set(siteIds);
  return round.value.tasks.filter((task) => chosen.has(task.siteId));
});
const sharedMark = computed((): Mark | undefined => {
  const kind = tasks.value[0]?.kind;
  if (!kind) return 'none';
  const alike = tasks.value.filter((task) => task.kind === kind);
  return alike.length === siteIds.length ? kind : undefined;
});

const mark = (next: Mark): Promise<void> =>
  change({ tasks: withMark(round.value.tasks, siteIds, next) });
</script>

<template>
  <section class="card stack selection" :aria-label="title">
    <div class="row">
      <h2 class="grow">{{ title }}</h2>
      <ElButton
        v-if="only && !isFolded && only.id !== round.baseId"
        size="small"
        @click="change({ baseId: only.id })"
      >
        {{ t('round.makeBase') }}
      </ElButton>
      <ElButton
        text
        size="small"
        :icon="Close"
        :aria-label="t('common.close')"
        @click="emit('close')"
      />
    </div>
    <slot />
    <MarkButtons
      v-if="!isFolded"
      :label="t('round.taskAt', { site: title })"
      :pressed="sharedMark"
      @press="mark"
    />
    <FoldedSection
      v-if="tasks.length > 0 || isFolded"
      :title="t(isFolded ? 'plan.task' : 'round.details')"
    >
      <MarkButtons
        v-if="isFolded"
        :label="t('round.taskAt', { site: title })"
        :pressed="sharedMark"
        @press="mark"
      />
      <TaskDetails v-if="tasks.length > 0" :tasks="tasks" />
    </FoldedSection>
  </section>
</template>

<style scoped>
.selection {
  gap: 8px;
  width: 340px;
  max-width: 100%;
  max-height: calc(100cqh - 36px);
  overflow-y: auto;
  box-shadow: 0 2px 10px #0003;
}

h2 {
  overflow-wrap: anywhere;
}
</style>
