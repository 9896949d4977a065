<script setup lang="ts">
import { t } from '../state/words.ts';
import FormField from './FormField.vue';
import { readClock } from './inputs/read-typed.ts';
import ValueInput from './inputs/ValueInput.vue';

/** Times of day are `07:45`, as on the sheets. */
defineProps<{ label: string; value: string | null }>();
const emit = defineEmits<{ change: [time: string | null] }>();
</script>

<template>
  <FormField :label="label">
    <ValueInput
      :label="label"
      :text="value ?? ''"
      :read="readClock"
      :placeholder="t('typed.clockPattern')"
      @change="emit('change', $event)"
    />
  </FormField>
</template>
