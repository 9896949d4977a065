<script setup lang="ts" generic="Value">
import { computed, useTemplateRef, watch } from 'vue';
import { failedChanges } from '../client/call.ts';

// A native select, which works best with keyboards and screen readers.
const chosen = defineModel<Value>({ required: true });
const { choices } = defineProps<{ choices: readonly { value: Value; label: string }[] }>();

const index = computed({
  get: () => choices.findIndex(({ value }) => value === chosen.value),
  set: (next) => (chosen.value = choices[next]!.value),
});

const select = useTemplateRef('select');
watch(failedChanges, () => (select.value!.selectedIndex = index.value), { flush: 'post' });
</script>

<template>
  <select ref="select" v-model="index" class="native-input">
    <option v-for="({ label }, position) in choices" :key="position" :value="position">
      {{ label }}
    </option>
  </select>
</template>

<style scoped>
select {
  max-width: 100%;
  text-overflow: ellipsis;
}
</style>
