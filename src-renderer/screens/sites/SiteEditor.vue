<script setup lang="ts">
import { ElInput } from 'element-plus';
import { ref, watch } from 'vue';
import { sitesApi } from '../../../src-shared/api/sites.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import type { Site } from '../../../src-shared/site.ts';
import { call } from '../../client/call.ts';
import { takeTurns } from '../../client/take-turns.ts';
import FormField from '../../components/FormField.vue';
import { positionText } from '../../state/labels.ts';
import { t } from '../../state/words.ts';
import { changeSite } from './site-edits.ts';

const { site } = defineProps<{ site: Site }>();

const name = ref('');
const position = ref('');
const notes = ref('');

// Field by field, so that saving one does not wipe what is being typed in the next.
const follow = { immediate: true };
watch(
  () => site.name,
  (saved) => (name.value = saved),
  follow,
);
watch(
  () => positionText(site, 6),
  (saved) => (position.value = saved),
  follow,
);
watch(
  () => site.notes,
  (saved) => (notes.value = saved),
  follow,
);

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

async function rename(): Promise<void> {
  const typed = name.value.trim();
  if (typed && typed !== site.name) await edit('rename', async () => ({ name: typed }));
  else name.value = site.name;
}

const move = (text: string): Promise<void> =>
  edit('move', () => call(sitesApi.readPosition, { text }));
const annotate = (text: string): Promise<void> =>
  edit('notes', async () => ({ notes: text.trim() }));
</script>

<template>
  <div class="two-columns">
    <FormField :label="t('sites.name')">
      <ElInput v-model="name" :maxlength="LIMITS.nameLength" @change="rename" />
    </FormField>
    <FormField :label="t('sites.position')">
      <ElInput v-model="position" :maxlength="200" @change="move" />
    </FormField>
    <FormField class="whole" :label="t('sites.notes')">
      <ElInput
        v-model="notes"
        type="textarea"
        :rows="2"
        :maxlength="2000"
        :placeholder="t('sites.notesExample')"
        @change="annotate"
      />
    </FormField>
  </div>
</template>

<style scoped>
.two-columns {
  grid-template-columns: 1fr 184px;
}
</style>
