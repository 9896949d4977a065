<script setup lang="ts">
import { watch } from 'vue';
import { sitesApi } from '../../../src-shared/api/sites.ts';
import type { Site } from '../../../src-shared/site.ts';
import { call } from '../../client/call.ts';
import { takeTurns } from '../../client/take-turns.ts';
import SavedTextField from '../../components/SavedTextField.vue';
import { positionText } from '../../state/labels.ts';
import { t } from '../../state/words.ts';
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
  </div>
</template>

<style scoped>
.two-columns {
  grid-template-columns: 1fr 200px;
}
</style>
