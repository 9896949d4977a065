<script setup lang="ts" generic="Value extends string | number">
import { ElSelectV2 } from 'element-plus';
import FormField from './FormField.vue';

// For one choice of thousands: typing narrows the list, and only the lines in sight are drawn.
const chosen = defineModel<Value>();
defineProps<{ label: string; placeholder: string; choices: { value: Value; label: string }[] }>();
</script>

<template>
  <FormField :label="label">
    <ElSelectV2
      v-model="chosen"
      :options="choices"
      :aria-label="label"
      :placeholder="placeholder"
      filterable
      default-first-option
    />
  </FormField>
</template>
