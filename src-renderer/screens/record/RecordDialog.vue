<script setup lang="ts">
import { ElButton } from 'element-plus';
import { ref, shallowRef } from 'vue';
import type { Message } from '../../../src-shared/message.ts';
import { type FieldRecord, LONGEST_NOTE } from '../../../src-shared/records.ts';
import FormDialog from '../../components/FormDialog.vue';
import TypedField from '../../components/TypedField.vue';
import { reasonOf } from '../../state/notices.ts';
import { t } from '../../state/words.ts';
import { correctRecord } from './record-edits.ts';

// The frame of a form that corrects `record`, or else adds one.
const { record, edited, add } = defineProps<{
  title: string;
  record?: FieldRecord;
  /** The record as the form has it now. It throws what is wrong with the form. */
  edited: () => FieldRecord;
  add?: () => Promise<void>;
}>();
const emit = defineEmits<{ close: [] }>();

const reason = ref('');
const fault = shallowRef<Message>();
/** Repeats the change that met an objection, and overrules it. */
const insist = shallowRef<() => Promise<void>>();

async function attempt(work: () => Promise<void>): Promise<void> {
  fault.value = insist.value = undefined;
  try {
    await work();
    if (!fault.value) emit('close');
  } catch (error) {
    fault.value = reasonOf(error);
  }
}

function change(after: () => FieldRecord | null, despiteConflicts = false): Promise<void> {
  return attempt(async () => {
    const objection = await correctRecord(
      { before: record!, after: after() },
      reason.value,
      despiteConflicts,
    );
    if (!objection) return;
    fault.value = objection;
    insist.value = () => change(after, true);
  });
}
</script>

<template>
  <FormDialog
    :title="title"
    :width="680"
    :action="t('common.save')"
    :refusal="fault"
    @submit="record ? change(edited) : attempt(add!)"
    @close="emit('close')"
  >
    <div class="fields"><slot /></div>
    <TypedField
      v-if="record"
      v-model="reason"
      :label="t('record.reason')"
      :longest="LONGEST_NOTE"
    />
    <template #buttons
      ><ElButton v-if="insist" type="warning" plain @click="insist()">{{
        t('record.anyway')
      }}</ElButton>
      <span class="grow" />
      <ElButton v-if="record" type="danger" plain @click="change(() => null)">{{
        t('common.delete')
      }}</ElButton>
    </template></FormDialog
  >
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  align-items: start;
  gap: 10px;
}

.fields > :deep(.double) {
  grid-column: span 2;
}
</style>
