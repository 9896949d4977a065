<script setup lang="ts">
import { workspaceApi } from '../../src-shared/api/workspace.ts';
import type { Preferences } from '../../src-shared/preferences.ts';
import { call } from '../client/call.ts';
import ChoiceSelect from '../components/ChoiceSelect.vue';
import FormField from '../components/FormField.vue';
import { preferences } from '../state/preferences.ts';
import { t } from '../state/words.ts';

/** Each in its own words, for someone who cannot read the current one. */
const LANGUAGES = [
  { value: 'en', label: 'English' },
  { value: 'es', label: 'Español' },
  { value: 'ru', label: 'Русский' },
] as const;
const UNITS = ['metric', 'imperial'] as const;
const THEMES = ['system', 'light', 'dark'] as const;

function change(changed: Partial<Preferences>): Promise<void> {
  return call(workspaceApi.setPreferences, { ...preferences.value, ...changed });
}
</script>

<template>
  <div class="row">
    <FormField class="grow" :label="t('settings.language')">
      <ChoiceSelect
        :model-value="preferences.language"
        :choices="LANGUAGES"
        @update:model-value="change({ language: $event })"
      />
    </FormField>
    <FormField class="grow" :label="t('settings.units')">
      <ChoiceSelect
        :model-value="preferences.units"
        :choices="UNITS.map((value) => ({ value, label: t(`settings.${value}`) }))"
        @update:model-value="change({ units: $event })"
      />
    </FormField>
    <FormField class="grow" :label="t('settings.theme')">
      <ChoiceSelect
        :model-value="preferences.theme"
        :choices="THEMES.map((value) => ({ value, label: t(`settings.${value}`) }))"
        @update:model-value="change({ theme: $event })"
      />
    </FormField>
  </div>
</template>
