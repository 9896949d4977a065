<script setup lang="ts">
import { ElInputNumber } from 'element-plus';
import FormField from './FormField.vue';

const { step = 1, whole } = defineProps<{
  label: string;
  value: number | null;
  min: number;
  max?: number;
  step?: number;
  whole?: boolean;
  /** What an empty field means. */
  placeholder?: string;
  hint?: string;
}>();
const emit = defineEmits<{ change: [value: number | null] }>();
</script>

<template>
  <FormField :label="label" :hint="hint">
    <ElInputNumber
      :model-value="value"
      :aria-label="label"
      :min="min"
      :max="max"
      :step="step"
      :precision="whole ? 0 : undefined"
      :placeholder="placeholder"
      :value-on-clear="placeholder === undefined ? value : null"
      :controls="false"
      align="left"
      @change="emit('change', $event ?? null)"
    />
  </FormField>
</template>
