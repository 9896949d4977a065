<script setup lang="ts">
import ChoiceField from '../components/ChoiceField.vue';
import { LANGUAGE_CHOICES, unitChoices } from '../state/locale-choices.ts';
import { changePreferences, preferences } from '../state/preferences.ts';
import { t } from '../state/words.ts';

const THEMES = ['system', 'light', 'dark'] as const;
</script>

<template>
  <div class="row">
    <ChoiceField
      class="grow"
      :label="t('settings.language')"
      :model-value="preferences.language"
      :choices="LANGUAGE_CHOICES"
      @update:model-value="changePreferences({ language: $event })"
    />
    <ChoiceField
      class="grow"
      :label="t('settings.units')"
      :model-value="preferences.units"
      :choices="unitChoices()"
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
