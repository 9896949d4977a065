<script setup lang="ts">
import { Delete } from '@element-plus/icons-vue';
import { ElButton } from 'element-plus';
import { computed } from 'vue';
import { FIRST_GUESS, MOST_SPECIES } from '../../../../src-shared/season/designs.ts';
import type { SpeciesGuess } from '../../../../src-shared/season/precision.ts';
import NumberField from '../../../components/NumberField.vue';
import SavedTextField from '../../../components/SavedTextField.vue';
import { t } from '../../../state/words.ts';
import { usePicture } from './use-picture.ts';

/** In per cent. The formula fails at 0 and at 100. */
const RANGES = { occupancy: { min: 1, max: 99 }, detection: { min: 0.1, max: 99 } };

const { value: guesses, change } = usePicture().guesses;
const species = computed(() => guesses.value.species);

function edit(index: number, fields: Partial<SpeciesGuess>): Promise<void> {
  return change({ species: species.value.with(index, { ...species.value[index]!, ...fields }) });
}

/** Several need names, to be told apart. */
function add(): Promise<void> {
  const named = [...species.value, FIRST_GUESS].map((guess, index) => ({
    ...guess,
    name: guess.name || t('picture.numbered', { number: index + 1 }),
  }));
  return change({ species: named });
}
</script>

<template>
  <div
    v-for="(guess, index) in species"
    :key="index"
    class="species"
    :class="{ later: index > 0 }"
    role="group"
    :aria-label="guess.name || t('picture.species')"
  >
    <SavedTextField
      :label="t('picture.species')"
      :value="guess.name"
      :is-required="species.length > 1"
      @change="edit(index, { name: $event })"
    />
    <NumberField
      v-for="(range, chance) in RANGES"
      :key="chance"
      v-bind="range"
      :label="t(`picture.${chance}`)"
      :value="Number((100 * guess[chance]).toPrecision(12))"
      @change="edit(index, { [chance]: $event! / 100 })"
    />
    <ElButton
      v-if="species.length > 1"
      :icon="Delete"
      text
      :aria-label="t('picture.removeSpecies', { species: guess.name })"
      @click="change({ species: species.toSpliced(index, 1) })"
    />
  </div>
  <div class="row">
    <p class="hint grow">{{ t('picture.detectionHint') }}</p>
    <ElButton size="small" :disabled="species.length >= MOST_SPECIES" @click="add">
      {{ t('picture.addSpecies') }}
    </ElButton>
  </div>
</template>

<style scoped>
.species {
  display: grid;
  grid-template-columns: minmax(0, 1.5fr) repeat(2, minmax(0, 1fr));
  grid-auto-flow: column;
  align-items: end;
  gap: 8px;
}

.species .el-button {
  padding: 8px;
}

/* The first row's labels head the columns. The others are kept for screen readers. */
.later :deep(label > span) {
  position: absolute;
  clip-path: inset(50%);
}

.later {
  position: relative;
  margin-top: -6px;
}
</style>
