<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue';
import { words } from '../../state/words.ts';
import { type NumberRange, readNumber, spellNumber } from './read-typed.ts';
import ValueInput from './ValueInput.vue';

export interface NumberProps extends NumberRange {
  label: string;
  value: number | null;
  /** Of the arrow keys. */
  step?: number;
  /** What an emptied field means. Without it, the field keeps its number. */
  placeholder?: string;
}

const { value, min, max, step = 1, whole, placeholder } = defineProps<NumberProps>();
const emit = defineEmits<{ change: [value: number | null] }>();

const input = useTemplateRef('input');

function change(next: number | null): void {
  if (next !== value && (next !== null || placeholder !== undefined)) emit('change', next);
}

async function stepBy(steps: number): Promise<void> {
  input.value!.commit();
  await nextTick();
  const next = value === null ? min : Number((value + steps * step).toPrecision(12));
  change(Math.min(max ?? Infinity, Math.max(min, next)));
}
</script>

<template>
  <ValueInput
    ref="input"
    role="spinbutton"
    :inputmode="whole ? 'numeric' : 'decimal'"
    :label="label"
    :text="value === null ? '' : spellNumber(value, words)"
    :read="(typed) => readNumber(typed, { min, max, whole }, words)"
    :placeholder="placeholder"
    :aria-valuenow="value"
    :aria-valuemin="min"
    :aria-valuemax="max"
    @change="change"
    @keydown.up.prevent="stepBy(1)"
    @keydown.down.prevent="stepBy(-1)"
  />
</template>
