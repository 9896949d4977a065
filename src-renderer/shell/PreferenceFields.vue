<script setup lang="ts">
import ChoiceSelect from '../components/ChoiceSelect.vue';
import FormField from '../components/FormField.vue';
import { changePreferences, preferences } from '../state/preferences.ts';
import { t } from '../state/words.ts';

/** Each in its own words, for someone who cannot read the current one. */
const LANGUAGES = [
  { value: 'en', label: 'English' },
  { value: 'es', label: 'Español' },
  { value: 'ru', label: 'Русский' },
] as const;
const UNITS = ['metric', 'imperial'] as const;
const THEMES = ['system', 'light', 'dark'] as const;
</script>

<template>
  <div class="row">
    <FormField class="grow" :label="t('settings.language')">
      <ChoiceSelect
        :model-value="preferences.language"
        :choices="LANGUAGES"
        @update:model-value="changePreferences({ language: $event })"
      />
    </FormField>
    <FormField class="grow" :label="t('settings.units')">
      <ChoiceSelect
        :model-value="preferences.units"
        :choices="UNITS.map((value) => ({ value, label: t(`settings.${value}`) }))"
        @update:model-value="changePreferences({ units: $event })"
      />
    </FormField>
    <FormField class="grow" :label="t('settings.theme')">
      <ChoiceSelect
        :model-value="preferences.theme"
        :choices="THEMES.map((value) => ({ value, label: t(`settings.${value}`) }))"
        @update:model-value="changePreferences({ theme: $event })"
      />
    </FormField>
  </div>
</template>
