<script setup lang="ts">
import { type IsoDate, isoDateSchema } from '../../src-shared/calendar.ts';
import FormField from './FormField.vue';

defineProps<{ label: string; value: IsoDate | null; hint?: string }>();
const emit = defineEmits<{ change: [date: IsoDate | null] }>();

const EARLIEST = '1900-01-01';

// A year is typed digit by digit, and the field reports 0002, 0020 and 0202 on the way.
function onChange({ target }: Event): void {
  const { value, validity } = target as HTMLInputElement;
  if (value === '' && !validity.badInput) emit('change', null);
  else if (value >= EARLIEST && isoDateSchema.safeParse(value).success) emit('change', value);
}
</script>

<template>
  <FormField :label="label" :hint="hint">
    <input
      type="date"
      class="native-input"
      :value="value"
      :min="EARLIEST"
      max="9999-12-31"
      @change="onChange"
    />
  </FormField>
</template>
