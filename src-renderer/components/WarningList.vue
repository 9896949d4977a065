<script setup lang="ts">
import { ElButton } from 'element-plus';
import type { Message } from '../../src-shared/message.ts';
import PanelNote from '../screens/week/PanelNote.vue';
import { t, tell } from '../state/words.ts';

const { warnings = [], onClose } = defineProps<{
  warnings?: readonly Message[];
  /** With a listener, the list has a button to put it away. */
  onClose?: () => void;
}>();

const MOST_SHOWN = 50;
</script>

<template>
  <div v-if="warnings.length > 0" class="stack">
    <PanelNote
      v-for="(warning, index) in warnings.slice(0, MOST_SHOWN)"
      :key="index"
      :text="tell(warning)"
    />
    <p v-if="warnings.length > MOST_SHOWN" class="hint">
      {{ t('common.more', { count: warnings.length - MOST_SHOWN }) }}
    </p>
    <ElButton v-if="onClose" size="small" @click="onClose()">{{ t('common.close') }}</ElButton>
  </div>
</template>

<style scoped>
.stack {
  gap: 4px;
}

.el-button {
  align-self: start;
}
</style>
