<script setup lang="ts">
import { ElButton } from 'element-plus';
import { shallowRef } from 'vue';
import type { z } from 'zod';
import { recordsApi } from '../../../src-shared/api/records.ts';
import { DATE_ORDERS } from '../../../src-shared/import.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import { recordedMessage } from '../../../src-shared/record-words.ts';
import { rememberSaved } from './record-edits.ts';
import { chooseFiles, TABLE_FILES, upload } from '../../client/files.ts';
import { useJob } from '../../client/use-job.ts';
import JobProgress from '../../components/JobProgress.vue';
import PanelNote from '../../components/PanelNote.vue';
import { reasonOf, showNotice } from '../../state/notices.ts';
import { t, tell } from '../../state/words.ts';

const emit = defineEmits<{ recorded: [warnings: Message[]] }>();

type Request = z.input<typeof recordsApi.recordFile.input>;

interface Trouble {
  message: Message;
  /** Each tries again with the answer filled in. */
  answers: { label: string; request: Request }[];
}

const job = useJob(recordsApi.recordFile);
let file = '';
const trouble = shallowRef<Trouble>();

/** Where the command line would name an option, the screen offers buttons. */
function troubleFrom(reason: Message, request: Request): Trouble {
  const { key, values = {} } = reason;
  if (key === 'date.ambiguous' || key === 'date.notInOrder') {
    const answers = DATE_ORDERS.map((dateOrder) => ({
      label: t(`common.order.${dateOrder}`),
      request: { ...request, dateOrder },
    }));
    return { message: say('record.whichOrder', values), answers };
  }
  if (key === 'table.whichSheet') {
    const answers = (values.names as string[]).map((sheet) => ({
      label: sheet,
      request: { ...request, sheet },
    }));
    return { message: say('record.whichSheet'), answers };
  }
  if ((values.fault as Message | undefined)?.key === 'entry.differs') {
    const message = say('record.fileDiffers', values);
    return {
      message,
      answers: [{ label: t('record.correctFromFile'), request: { ...request, correct: true } }],
    };
  }
  return { message: reason, answers: [] };
}

async function record(request: Request): Promise<void> {
  trouble.value = undefined;
  try {
    const recorded = await job.run(request);
    if (!recorded) return;
    rememberSaved(say('record.editFile', { file }), recorded.saved);
    showNotice(recordedMessage(recorded));
    emit('recorded', recorded.warnings);
  } catch (error) {
    trouble.value = troubleFrom(reasonOf(error), request);
  }
}

async function choose(): Promise<void> {
  const files = await chooseFiles(TABLE_FILES);
  const [name] = await upload(files);
  file = files[0]?.name ?? '';
  if (name) await record({ upload: name, wait: true });
}
</script>

<template>
  <ElButton :disabled="job.running" @click="choose">{{ t('record.fromFile') }}</ElButton>
  <JobProgress :job="job" />
  <PanelNote
    v-if="trouble"
    role="alert"
    :is-failure="trouble.answers.length === 0"
    :text="tell(trouble.message)"
  >
    <ElButton
      v-for="{ label, request } in trouble.answers"
      :key="label"
      size="small"
      @click="record(request)"
      >{{ label }}</ElButton
    >
    <ElButton size="small" @click="trouble = undefined">{{ t('common.close') }}</ElButton>
  </PanelNote>
</template>
