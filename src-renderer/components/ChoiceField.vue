<script setup lang="ts" generic="Value">
import ChoiceSelect from './ChoiceSelect.vue';
import FormField from './FormField.vue';

const chosen = defineModel<Value>({ required: true });
defineProps<{
  label: string;
  hint?: string;
  choices: readonly { value: Value; label: string }[];
}>();
</script>

<template>
  <FormField :label="label" :hint="hint">
    <ChoiceSelect v-model="chosen" :choices="choices" />
  </FormField>
</template>
