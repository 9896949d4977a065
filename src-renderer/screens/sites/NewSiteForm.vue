<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus';
import { onMounted, ref, useTemplateRef } from 'vue';
import { sitesApi } from '../../../src-shared/api/sites.ts';
import { LIMITS } from '../../../src-shared/project/limits.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { call } from '../../client/call.ts';
import FormField from '../../components/FormField.vue';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';
import { nextName } from './next-name.ts';
import { addSite, rounded } from './site-edits.ts';

const { isCamp } = defineProps<{ isCamp: boolean }>();
const emit = defineEmits<{ added: [site: Site]; done: [] }>();

const { sites, siteById } = useProject();
const nameAfter = (last: string): string =>
  nextName(last, new Set([last, ...[...siteById.value.values()].map((site) => site.name)]));

const name = ref(isCamp ? t('sites.camp') : nameAfter(sites.value.at(-1)?.name ?? ''));
const hasAdded = ref(false);
const position = ref('');
const nameInput = useTemplateRef('nameInput');
onMounted(() => nameInput.value?.select());

/** The next name is ready before the answer comes, since clicks may be quicker than it. */
async function addAt(place: LonLat): Promise<void> {
  const typed = name.value.trim() || nameAfter('');
  name.value = nameAfter(typed);
  try {
    emit('added', await addSite({ name: typed, ...rounded(place) }));
    hasAdded.value = true;
  } catch (error) {
    name.value = typed;
    throw error;
  }
}

/** The field is emptied at once, so that a second Enter has nothing to add. */
async function addTyped(): Promise<void> {
  const text = position.value;
  if (!text.trim()) return;
  position.value = '';
  try {
    await addAt(await call(sitesApi.readPosition, { text }));
  } catch (error) {
    position.value ||= text;
    throw error;
  }
  nameInput.value?.select();
}

defineExpose({ addAt });
</script>

<template>
  <form class="card stack" @submit.prevent="addTyped" @keydown.esc="emit('done')">
    <h2>{{ t(isCamp ? 'sites.campTitle' : 'sites.addTitle') }}</h2>
    <FormField :label="t(hasAdded ? 'sites.nextName' : 'sites.name')">
      <ElInput ref="nameInput" v-model="name" :maxlength="LIMITS.nameLength" />
    </FormField>
    <FormField :label="t('sites.position')" :hint="t('sites.addHint')">
      <ElInput v-model="position" :maxlength="200" placeholder="44.0518, -71.2791" />
    </FormField>
    <div class="row">
      <ElButton type="primary" native-type="submit" :disabled="!position.trim()">
        {{ t('sites.addTyped') }}
      </ElButton>
      <ElButton @click="emit('done')">{{ t(isCamp ? 'common.cancel' : 'sites.addDone') }}</ElButton>
    </div>
  </form>
</template>
