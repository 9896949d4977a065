<script setup lang="ts">
import { ElButton } from 'element-plus';

defineProps<{
  text: string;
  /** The name of a button that deals with it. */
  action?: string;
  isFailure?: boolean;
}>();
const emit = defineEmits<{ act: [] }>();
</script>

<template>
  <div class="note" :class="{ failure: isFailure }" :role="isFailure ? 'alert' : 'status'">
    <p class="grow">{{ text }}</p>
    <ElButton v-if="action" size="small" @click="emit('act')">{{ action }}</ElButton>
    <div v-if="$slots.default" class="row answers"><slot /></div>
  </div>
</template>

<style scoped>
.note {
  --tone: var(--caution);

  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  padding: 5px 8px;
  border-left: 3px solid var(--tone);
  border-radius: 4px;
  background: color-mix(in srgb, var(--tone) 9%, var(--paper));
  font-size: 13px;
  overflow-wrap: anywhere;
}

.answers {
  width: 100%;
}

.failure {
  --tone: var(--bad);
}
</style>
