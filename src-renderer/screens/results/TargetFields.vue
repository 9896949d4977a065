<script setup lang="ts">
import { ElInputNumber } from 'element-plus';
import { recordsApi } from '../../../src-shared/api/records.ts';
import { say } from '../../../src-shared/message.ts';
import type { SurveyTarget } from '../../../src-shared/records.ts';
import { call } from '../../client/call.ts';
import FormField from '../../components/FormField.vue';
import { remember } from '../../state/history.ts';
import { t } from '../../state/words.ts';
import DateField from '../week/round/DateField.vue';

const { target } = defineProps<{ target: SurveyTarget }>();

async function change(patch: Partial<SurveyTarget>): Promise<void> {
  const [before, after] = [target, { ...target, ...patch }];
  const redo = (): Promise<void> => call(recordsApi.setTarget, after);
  await redo();
  remember({
    what: say('results.editTarget'),
    undo: () => call(recordsApi.setTarget, before),
    redo,
  });
}
</script>

<template>
  <FormField :label="t('results.targetNights')" :hint="t('results.targetHint')">
    <ElInputNumber
      :model-value="target.nights"
      :min="1"
      :max="3650"
      :precision="0"
      :controls="false"
      @change="$event && change({ nights: $event })"
    />
  </FormField>
  <FormField :label="t('results.graceDays')">
    <ElInputNumber
      :model-value="target.graceDays"
      :min="1"
      :max="365"
      :precision="0"
      :controls="false"
      @change="$event && change({ graceDays: $event })"
    />
  </FormField>
  <DateField
    :label="t('results.since')"
    :hint="t('results.sinceHint')"
    :value="target.since"
    @change="change({ since: $event })"
  />
</template>
