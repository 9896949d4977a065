<script setup lang="ts">
import { computed } from 'vue';
import { nameShortener } from '../../../../src-shared/short-names.ts';
import ChoiceSelect from '../../../components/ChoiceSelect.vue';
import FormField from '../../../components/FormField.vue';
import { byName } from '../../../state/names.ts';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import { useRound } from './use-round.ts';

const { sites } = useProject();
const { round, change } = useRound();

const named = computed(() => {
  const shorten = nameShortener(sites.value.map(({ name }) => name));
  return byName(sites.value).map(({ id, name }) => ({ value: id, label: shorten(name) }));
});
const hasBase = computed(() => round.value.baseId !== null);
const choices = computed(() => [
  ...(hasBase.value ? [] : [{ value: null, label: t('round.chooseBase') }]),
  ...named.value,
]);
</script>

<template>
  <FormField :label="t('round.base')">
    <ChoiceSelect
      :model-value="round.baseId"
      :choices="choices"
      @update:model-value="change({ baseId: $event })"
    />
  </FormField>
</template>
