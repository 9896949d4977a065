<script setup lang="ts">
import FormField from './FormField.vue';

const text = defineModel<string>({ required: true });
const { type = 'text', longest = 200 } = defineProps<{
  label: string;
  hint?: string;
  type?: 'text' | 'email';
  longest?: number;
}>();
</script>

<template>
  <FormField :label="label" :hint="hint">
    <input
      v-model="text"
      class="native-input"
      :type="type"
      :maxlength="longest"
      autocomplete="off"
    />
  </FormField>
</template>
