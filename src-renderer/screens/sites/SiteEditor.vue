<script setup lang="ts">
import { ElButton } from 'element-plus';
import { watch } from 'vue';
import { recordsApi } from '../../../src-shared/api/records.ts';
import { sitesApi } from '../../../src-shared/api/sites.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { takeTurns } from '../../../src-shared/take-turns.ts';
import { say } from '../../../src-shared/text/message.ts';
import { positionText } from '../../../src-shared/terrain/geo.ts';
import { call } from '../../client/call.ts';
import { useQuery } from '../../client/use-query.ts';
import OwnFields from '../../components/OwnFields.vue';
import PanelNote from '../../components/PanelNote.vue';
import SavedTextField from '../../components/SavedTextField.vue';
import { editing } from '../../state/history.ts';
import { t } from '../../state/words.ts';
import { rememberSaved } from '../record/record-edits.ts';
import { changeSite } from './site-edits.ts';

const { site } = defineProps<{ site: Site }>();

/** Edits run in turn, each on the site as the last one left it. */
let latest = site;
const inTurn = takeTurns();
watch(
  () => site,
  (saved) => (latest = saved),
);

function edit(
  how: Parameters<typeof changeSite>[2],
  read: () => Promise<Partial<Site>>,
): Promise<void> {
  return inTurn(async () => {
    const change = await read();
    await changeSite(latest, change, how);
    latest = { ...latest, ...change };
  });
}

const rename = (name: string): Promise<void> => edit('rename', async () => ({ name }));
const move = (text: string): Promise<void> =>
  edit('move', () => call(sitesApi.readPosition, { text }));
const annotate = (notes: string): Promise<void> => edit('notes', async () => ({ notes }));

const leftBehind = useQuery(recordsApi.leftBehind, () => ({ siteId: site.id }));

function bringAlong(): Promise<void> {
  return editing(async () => {
    const saved = await call(recordsApi.bringAlong, {
      siteId: site.id,
      reason: t('leftBehind.reason'),
    });
    rememberSaved(say('leftBehind.edit', { site: site.name }), saved);
  });
}
</script>

<template>
  <div class="two-columns">
    <SavedTextField :label="t('sites.name')" :value="site.name" is-required @change="rename" />
    <SavedTextField
      :label="t('sites.position')"
      :value="positionText(site, 6)"
      is-required
      @change="move"
    />
    <SavedTextField
      class="whole"
      :label="t('sites.notes')"
      :value="site.notes"
      :rows="2"
      :longest="2000"
      :placeholder="t('sites.notesExample')"
      @change="annotate"
    />
    <OwnFields v-if="site.fields" class="whole" :fields="site.fields" />
    <PanelNote v-if="leftBehind" class="whole" :text="t('leftBehind.note', { count: leftBehind })"
      ><ElButton size="small" @click="bringAlong">{{ t('leftBehind.bring') }}</ElButton></PanelNote
    >
  </div>
</template>

<style scoped>
.two-columns {
  grid-template-columns: 1fr 200px;
}
</style>
