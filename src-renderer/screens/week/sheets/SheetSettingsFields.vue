<script setup lang="ts">
import { sheetsApi } from '../../../../src-shared/api/sheets.ts';
import {
  LONGEST_CONTACTS,
  PAPERS,
  POSITION_FORMATS,
  type SheetSettings,
} from '../../../../src-shared/planning/sheets.ts';
import { call } from '../../../client/call.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import SavedTextField from '../../../components/SavedTextField.vue';
import { LANGUAGE_CHOICES, unitChoices } from '../../../state/locale-choices.ts';
import { t } from '../../../state/words.ts';

const { settings } = defineProps<{ settings: SheetSettings }>();

/** Changes that follow each other faster than the saved settings come back must all be kept. */
const changes: Partial<SheetSettings> = {};

function change(changed: Partial<SheetSettings>): Promise<void> {
  return call(sheetsApi.saveSettings, { ...settings, ...Object.assign(changes, changed) });
}
</script>

<template>
  <SavedTextField
    :label="t('sheets.contacts')"
    :value="settings.contacts"
    :rows="3"
    :longest="LONGEST_CONTACTS"
    :placeholder="t('sheets.contactsHint')"
    saves-in-pauses
    @change="change({ contacts: $event })"
  />
  <ChoiceField
    :label="t('sheets.paper')"
    :model-value="settings.paper"
    :choices="PAPERS.map((value) => ({ value, label: t(`sheets.paper.${value}`) }))"
    @update:model-value="change({ paper: $event })"
  />
  <ChoiceField
    :label="t('settings.language')"
    :model-value="settings.language"
    :choices="[{ value: null, label: t('sheets.asInApp') }, ...LANGUAGE_CHOICES]"
    @update:model-value="change({ language: $event })"
  />
  <ChoiceField
    :label="t('settings.units')"
    :model-value="settings.units"
    :choices="[{ value: null, label: t('sheets.asInApp') }, ...unitChoices()]"
    @update:model-value="change({ units: $event })"
  />
  <ChoiceField
    :label="t('sheets.positionFormat')"
    :hint="t('sheets.positionFormatHint')"
    :model-value="settings.positionFormat"
    :choices="POSITION_FORMATS.map((value) => ({ value, label: t(`sheets.format.${value}`) }))"
    @update:model-value="change({ positionFormat: $event })"
  />
</template>
