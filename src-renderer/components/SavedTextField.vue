<script setup lang="ts">
import { ElInput } from 'element-plus';
import { onBeforeUnmount, ref, watch } from 'vue';
import { LIMITS } from '../../src-shared/project/limits.ts';
import { say } from '../../src-shared/text/message.ts';
import { reasonOf, showError } from '../state/notices.ts';
import { t, tell } from '../state/words.ts';
import FormField from './FormField.vue';

// Text of the project's, which is saved when the user leaves the field or presses Enter.
const {
  value,
  isRequired,
  label,
  longest = LIMITS.nameLength,
  savesInPauses,
  onChange,
} = defineProps<{
  label: string;
  value: string;
  /** An emptied field then gets its text back. */
  isRequired?: boolean;
  longest?: number;
  /** For text of several lines. */
  rows?: number;
  placeholder?: string;
  /** For text that a preview shows. */
  savesInPauses?: boolean;
  /** If it rejects, the text stays in the field, marked as not saved. */
  onChange: (text: string) => unknown;
}>();

/** When text that was not saved gives way to the project's again. */
const emit = defineEmits<{ giveUp: [] }>();

const PAUSE_MILLISECONDS = 600;

const typed = ref(value);
const fault = ref('');
let isTyping = false;
let pause: number | undefined;

let isShown = true;
onBeforeUnmount(() => {
  isShown = false;
  if (fault.value) emit('giveUp');
});

function showSaved(): void {
  if (fault.value) emit('giveUp');
  [typed.value, fault.value, isTyping] = [value, '', false];
}

// The answer to an earlier change must not take away what has been typed since.
watch(
  () => value,
  () => isTyping || showSaved(),
);

async function save(text: string): Promise<void> {
  try {
    await onChange(text);
    fault.value = '';
  } catch (error) {
    const reason = reasonOf(error);
    if (isShown) fault.value = t('typed.notSaved', { fault: tell(reason) });
    else showError(say('typed.notChanged', { field: label, fault: reason }));
  }
}

function onInput(): void {
  isTyping = true;
  clearTimeout(pause);
  if (savesInPauses) pause = window.setTimeout(() => save(typed.value.trim()), PAUSE_MILLISECONDS);
}

async function commit(): Promise<void> {
  if (!isTyping) return;
  const text = typed.value.trim();
  isTyping = false;
  clearTimeout(pause);
  if (text === value || (isRequired && !text)) showSaved();
  else await save(text);
}
</script>

<template>
  <FormField :label="label" :fault="fault">
    <ElInput
      v-model="typed"
      :type="rows ? 'textarea' : 'text'"
      :rows="rows"
      :maxlength="longest"
      :placeholder="placeholder"
      :aria-invalid="fault !== ''"
      @input="onInput"
      @change="commit"
      @blur="commit"
    />
  </FormField>
</template>
