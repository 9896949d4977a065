<script setup lang="ts">
import { ElButton } from 'element-plus';
import { ref } from 'vue';
import { recordsApi } from '../../src-shared/api/records.ts';
import { say } from '../../src-shared/message.ts';
import { call } from '../client/call.ts';
import { useQuery } from '../client/use-query.ts';
import { forgetHistory } from '../state/history.ts';
import { showNotice } from '../state/notices.ts';
import { t } from '../state/words.ts';
import BackupList from './BackupList.vue';

const backups = useQuery(recordsApi.backups, {});
const isBusy = ref(false);

/** Not through `useJob`: closing the dialog should not cancel either of these. */
async function whileBusy(work: Promise<void>): Promise<void> {
  isBusy.value = true;
  await work.finally(() => (isBusy.value = false));
}

async function restore(name: string): Promise<void> {
  await whileBusy(call(recordsApi.restore, { name }));
  forgetHistory();
  showNotice(say('backup.restored'));
}
</script>

<template>
  <div class="stack">
    <BackupList v-if="backups" :backups="backups" :disabled="isBusy" @restore="restore" />
    <div>
      <ElButton :loading="isBusy" @click="whileBusy(call(recordsApi.backUp, {}))">{{
        t('backup.make')
      }}</ElButton>
    </div>
  </div>
</template>
