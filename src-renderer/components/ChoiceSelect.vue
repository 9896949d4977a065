<script setup lang="ts" generic="Value">
import { computed } from 'vue';

// The system's own list: it is the best known to keyboards and screen readers, and needs no popup.
const chosen = defineModel<Value>({ required: true });
const { choices } = defineProps<{ choices: readonly { value: Value; label: string }[] }>();

const index = computed({
  get: () => choices.findIndex(({ value }) => value === chosen.value),
  set: (next) => (chosen.value = choices[next]!.value),
});
</script>

<template>
  <select v-model="index">
    <option v-for="({ label }, position) in choices" :key="position" :value="position">
      {{ label }}
    </option>
  </select>
</template>

<style scoped>
select {
  max-width: 100%;
  height: 32px;
  padding: 0 6px;
  border: 1px solid var(--el-border-color);
  border-radius: var(--el-border-radius-base);
  background: var(--paper);
  color: inherit;
  font: inherit;
}
</style>
