<script setup lang="ts">
import ChoiceField from '../components/ChoiceField.vue';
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
    <ChoiceField
      class="grow"
      :label="t('settings.language')"
      :model-value="preferences.language"
      :choices="LANGUAGES"
      @update:model-value="changePreferences({ language: $event })"
    />
    <ChoiceField
      class="grow"
      :label="t('settings.units')"
      :model-value="preferences.units"
      :choices="UNITS.map((value) => ({ value, label: t(`settings.${value}`) }))"
      @update:model-value="changePreferences({ units: $event })"
    />
    <ChoiceField
      class="grow"
      :label="t('settings.theme')"
      :model-value="preferences.theme"
      :choices="THEMES.map((value) => ({ value, label: t(`settings.${value}`) }))"
      @update:model-value="changePreferences({ theme: $event })"
    />
  </div>
</template>
