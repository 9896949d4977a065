<script setup lang="ts">
import { computed, shallowReactive } from 'vue';
import {
  type ImportAnswers,
  type ImportKind,
  type ImportPreview,
  type Meaning,
  MEANINGS_OF,
} from '../../../../src-shared/import.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import FoldedSection from '../../../components/FoldedSection.vue';
import { t, tell } from '../../../state/words.ts';

const named = defineModel<ImportAnswers['columns']>();
const { table, kind, asked } = defineProps<{
  table: NonNullable<ImportPreview['table']>;
  kind: ImportKind;
  /** It shows no column until the user has chosen one. */
  asked?: Meaning;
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

/** A field that the user has changed stays in its group, and so keeps the keyboard's focus. */
const pinned = shallowReactive(new Map<Meaning, boolean>());

/** Those that were found or are needed, and then the rest. */
const groups = computed(() => {
  const isShown = (meaning: Meaning): boolean =>
    pinned.get(meaning) ?? (ESSENTIAL.includes(meaning) || meaning in table.columns);
  const all: readonly Meaning[] = MEANINGS_OF[kind];
  return [all.filter(isShown), all.filter((meaning) => !isShown(meaning))];
});

function columnOf(meaning: Meaning): number | null {
  const chosen = named.value?.[meaning];
  if (typeof chosen === 'number' || chosen === null) return chosen;
  return meaning === asked ? null : (table.columns[meaning] ?? null);
}

function choose(meaning: Meaning, column: number | null, isShown: boolean): void {
  pinned.set(meaning, isShown);
  named.value = { ...named.value, [meaning]: column };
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
        :class="{ whole: ['site', 'notes', 'access'].includes(meaning) }"
        :label="t(`meaning.${meaning}`)"
        :model-value="columnOf(meaning)"
        :choices="choices"
        @update:model-value="choose(meaning, $event, !folded)"
      />
    </div>
    <template v-if="!folded">
      <p v-for="line in table.others" :key="line.key" class="hint others">{{ tell(line) }}</p>
    </template>
  </component>
</template>

<style scoped>
.others {
  margin-top: 8px;
  overflow-wrap: anywhere;
}
</style>
