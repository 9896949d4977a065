<script setup lang="ts">
import { computed } from 'vue';
import {
  type ImportAnswers,
  type ImportKind,
  type ImportPreview,
  type Meaning,
  MEANINGS_OF,
} from '../../../../src-shared/import.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import FoldedSection from '../../../components/FoldedSection.vue';
import { t } from '../../../state/words.ts';

const named = defineModel<ImportAnswers['columns']>();
const { table, kind } = defineProps<{
  table: NonNullable<ImportPreview['table']>;
  kind: ImportKind;
}>();

const ESSENTIAL: Meaning[] = ['site', 'lat', 'lon', 'start', 'end'];

const choices = computed(() => [
  { value: null, label: t('importer.noColumn') },
  ...table.headers.map((header, index) => {
    const name = header || t('importer.columnNumber', { number: index + 1 });
    return {
      value: index,
      label: table.examples[index] ? `${name} (${table.examples[index]})` : name,
    };
  }),
]);

/** Those that were found or are needed, and then the rest. */
const groups = computed(() => {
  const isShown = (meaning: Meaning): boolean =>
    ESSENTIAL.includes(meaning) || meaning in table.columns || meaning in (named.value ?? {});
  const all: readonly Meaning[] = MEANINGS_OF[kind];
  return [all.filter(isShown), all.filter((meaning) => !isShown(meaning))];
});

function columnOf(meaning: Meaning): number | null {
  const chosen = named.value?.[meaning];
  return typeof chosen === 'number' || chosen === null ? chosen : (table.columns[meaning] ?? null);
}
</script>

<template>
  <component
    :is="folded ? FoldedSection : 'div'"
    v-for="(meanings, folded) in groups"
    :key="folded"
    :title="folded ? t('importer.moreColumns') : undefined"
  >
    <div class="two-columns">
      <ChoiceField
        v-for="meaning in meanings"
        :key="meaning"
        :class="{ whole: meaning === 'site' || meaning === 'notes' }"
        :label="t(`meaning.${meaning}`)"
        :model-value="columnOf(meaning)"
        :choices="choices"
        @update:model-value="named = { ...named, [meaning]: $event }"
      />
    </div>
  </component>
</template>
