<script setup lang="ts">
import { ElButton } from 'element-plus';
import { ref } from 'vue';
import type { Backups } from '../../src-shared/backup.ts';
import { instantLabel } from '../state/labels.ts';
import { t, words } from '../state/words.ts';

defineProps<{ backups: Backups; disabled?: boolean }>();
/** Emitted once the user has confirmed. */
const emit = defineEmits<{ restore: [name: string] }>();

const asking = ref<string>();

function confirm(name: string): void {
  asking.value = undefined;
  emit('restore', name);
}
</script>

<template>
  <div class="stack">
    <p v-if="backups.backups.length === 0">{{ t('backup.none') }}</p>
    <ul v-else class="plain-list">
      <li v-for="{ name, madeAt, occasion, bytes } in backups.backups" :key="name" class="row">
        <span class="grow">
          {{ instantLabel(madeAt) }}
          <span class="hint"
            >· {{ t(`backup.occasion.${occasion}`) }} ·
            {{ t('backup.size', { megabytes: words.number(bytes / 1e6, 1) }) }}</span
          >
        </span>
        <ElButton
          size="small"
          :disabled="disabled"
          :aria-label="t('backup.restoreFrom', { time: instantLabel(madeAt) })"
          :aria-expanded="asking === name"
          @click="asking = name"
          >{{ t('backup.restore') }}</ElButton
        >
        <div v-if="asking === name" class="card row question">
          <p role="alert">{{ t('backup.confirm', { time: instantLabel(madeAt) }) }}</p>
          <ElButton type="primary" size="small" @click="confirm(name)">{{
            t('backup.restore')
          }}</ElButton>
          <ElButton size="small" @click="asking = undefined">{{ t('common.cancel') }}</ElButton>
        </div>
      </li>
    </ul>
    <p class="hint">{{ t('backup.where', { folder: backups.folder }) }}</p>
  </div>
</template>

<style scoped>
li {
  padding: 4px 0;
  border-bottom: 1px solid var(--rule);
}

.question {
  width: 100%;
}

p {
  overflow-wrap: anywhere;
}
</style>
