<script setup lang="ts">
import { ElCheckbox, ElDialog, ElInput } from 'element-plus';
import { computed, ref } from 'vue';
import { projectApi } from '../../src-shared/api/project.ts';
import type { ProjectDetails, ProjectSummary } from '../../src-shared/project.ts';
import { call } from '../client/call.ts';
import ChoiceSelect from '../components/ChoiceSelect.vue';
import FoldedSection from '../components/FoldedSection.vue';
import FormField from '../components/FormField.vue';
import { changePreferences, preferences } from '../state/preferences.ts';
import { t } from '../state/words.ts';
import PreferenceFields from './PreferenceFields.vue';
import ProjectBackups from './ProjectBackups.vue';

const { summary } = defineProps<{ summary: ProjectSummary }>();
defineEmits<{ close: [] }>();

const title = ref(summary.title);
const zones = computed(() => {
  const names = new Set([...Intl.supportedValuesOf('timeZone'), summary.timeZone]);
  const label = t('settings.zoneOfSites', {
    zone: summary.details.timeZone ? '…' : summary.timeZone,
  });
  return [{ value: null, label }, ...[...names].map((value) => ({ value, label: value }))];
});

function change(changed: Partial<ProjectDetails>): Promise<void> {
  return call(projectApi.setDetails, { ...summary.details, ...changed });
}
</script>

<template>
  <ElDialog
    model-value
    :title="t('shell.settings')"
    width="640"
    align-center
    @closed="$emit('close')"
  >
    <div class="stack">
      <h2>{{ t('settings.computer') }}</h2>
      <PreferenceFields />
      <div>
        <ElCheckbox
          :model-value="preferences.onlineMap"
          @change="changePreferences({ onlineMap: $event === true })"
          >{{ t('settings.onlineMap') }}</ElCheckbox
        >
        <p class="hint">{{ t('settings.onlineMapHint') }}</p>
      </div>
      <h2>{{ t('settings.project') }}</h2>
      <div class="row">
        <FormField class="grow" :label="t('settings.title')">
          <ElInput v-model="title" @change="change({ title })" />
        </FormField>
        <FormField class="grow" :label="t('settings.timeZone')">
          <ChoiceSelect
            :model-value="summary.details.timeZone"
            :choices="zones"
            @update:model-value="change({ timeZone: $event })"
          />
        </FormField>
      </div>
      <p class="hint">{{ summary.path }}</p>
      <FoldedSection :title="t('settings.backups')"><ProjectBackups /></FoldedSection>
    </div>
  </ElDialog>
</template>
