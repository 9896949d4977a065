<script setup lang="ts">
import FormField from './FormField.vue';
import NumberInput, { type NumberProps } from './inputs/NumberInput.vue';

const { hint, ...input } = defineProps<NumberProps & { hint?: string }>();
const emit = defineEmits<{ change: [value: number | null] }>();
</script>

<template>
  <FormField :label="input.label" :hint="hint">
    <NumberInput v-bind="input" @change="emit('change', $event)" />
  </FormField>
</template>
