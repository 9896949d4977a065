<script setup lang="ts">
import { ElButton } from 'element-plus';
import { reactive } from 'vue';
import {
  dateOf,
  hoursAndMinutes,
  isSurelyBefore,
  type LocalTime,
} from '../../../src-shared/local-time.ts';
import { Refusal } from '../../../src-shared/message.ts';
import { type ImportedDeployment, LONGEST_NOTE } from '../../../src-shared/records.ts';
import TypedField from '../../components/TypedField.vue';
import { t } from '../../state/words.ts';
import RecordDialog from './RecordDialog.vue';
import SiteSelect from './SiteSelect.vue';
import { spellPosition, typedPosition, typedStop, typedTime } from './visit-draft.ts';

const { record } = defineProps<{ record: ImportedDeployment }>();
const emit = defineEmits<{ close: [] }>();

interface TimeFields {
  date: string;
  time: string;
  was: LocalTime | null;
}

function fieldsOf(was: LocalTime | null): TimeFields {
  return { date: dateOf(was ?? ''), time: hoursAndMinutes(was ?? ''), was };
}

const timeFrom = ({ date, time, was }: TimeFields): LocalTime =>
  typedTime(date, time, undefined, was);

const form = reactive({
  ...record,
  start: fieldsOf(record.start),
  end: fieldsOf(record.end),
  stopped: record.stopped ?? '',
  position: spellPosition(record.position),
  failures: record.failures.map(({ from, to }) => ({ from: fieldsOf(from), to: fieldsOf(to) })),
});

function edited(): ImportedDeployment {
  const failures = form.failures
    .filter(({ from, to }) => from.date || to.date)
    .map(({ from, to }) => ({ from: timeFrom(from), to: timeFrom(to) }));
  if (failures.some(({ from, to }) => isSurelyBefore(to, from))) throw new Refusal('typed.failure');
  return {
    ...form,
    start: timeFrom(form.start),
    end: form.end.date ? timeFrom(form.end) : null,
    stopped: typedStop(form.stopped),
    position: typedPosition(form.position),
    failures,
  };
}
</script>

<template>
  <RecordDialog
    :title="t('record.correctImported', { id: record.deploymentId })"
    :record="record"
    :edited="edited"
    @close="emit('close')"
  >
    <SiteSelect v-model="form.siteId" class="double" />
    <TypedField v-model="form.camera" :label="t('visit.camera')" />
    <TypedField v-model="form.card" :label="t('visit.card')" />
    <TypedField v-model="form.start.date" type="date" :label="t('visit.start')" />
    <TypedField v-model="form.start.time" :label="t('visit.time')" />
    <TypedField v-model="form.end.date" type="date" :label="t('visit.end')" />
    <TypedField v-model="form.end.time" :label="t('visit.time')" />
    <template v-for="({ from, to }, index) in form.failures" :key="index">
      <TypedField v-model="from.date" type="date" :label="t('record.failureFrom')" />
      <TypedField v-model="from.time" :label="t('visit.time')" />
      <TypedField v-model="to.date" type="date" :label="t('record.failureTo')" />
      <TypedField v-model="to.time" :label="t('visit.time')" />
    </template>
    <div class="whole">
      <ElButton
        size="small"
        @click="form.failures.push({ from: fieldsOf(null), to: fieldsOf(null) })"
        >{{ t('record.addFailure') }}</ElButton
      >
    </div>
    <TypedField v-model="form.stopped" class="double" type="date" :label="t('visit.stopped')" />
    <TypedField
      v-model="form.position"
      class="double"
      :label="t('visit.position')"
      :hint="t('record.positionHint')"
    />
    <TypedField
      v-model="form.note"
      class="whole"
      :label="t('visit.note')"
      :longest="LONGEST_NOTE"
    />
  </RecordDialog>
</template>
