<script setup lang="ts">
import { computed } from 'vue';
import type { CostRates } from '../../../../src-shared/season/cost.ts';
import {
  designMarks,
  designTable,
  designTitle,
} from '../../../../src-shared/season/design-words.ts';
import { t, tell, words } from '../../../state/words.ts';
import { usePicture } from './use-picture.ts';

const { rates } = defineProps<{ rates: CostRates }>();

const { guesses, designs, selected, select, isOwn } = usePicture();
const table = computed(() => designTable(designs.value, rates, words.value));
</script>

<template>
  <table class="data-table">
    <thead>
      <tr>
        <th v-for="head in table[0]" :key="head" scope="col">{{ head }}</th>
      </tr>
    </thead>
    <tbody
      v-for="(design, row) in designs"
      :key="row"
      :class="{ selected: design === selected }"
      @click="select(design)"
    >
      <tr>
        <td v-for="(cell, column) in table[row + 1]" :key="column" class="number">
          <button
            v-if="column === 0"
            type="button"
            class="plain-button"
            :aria-label="tell(designTitle(design))"
            :aria-pressed="design === selected"
          >
            {{ cell }}
          </button>
          <template v-else>{{ cell }}</template>
        </td>
      </tr>
      <tr v-if="designMarks(design, isOwn(design)).length > 0">
        <td class="hint" :colspan="table[0]!.length">
          {{ designMarks(design, isOwn(design)).map(tell).join(' · ') }}
        </td>
      </tr>
    </tbody>
  </table>
  <p class="hint">{{ t('picture.errorMeans', { count: guesses.value.value.species.length }) }}</p>
</template>

<style scoped>
tbody {
  border-bottom: 1px solid var(--rule);
  cursor: pointer;
}

tbody:hover {
  background: var(--wash);
}

tbody.selected {
  background: var(--el-color-primary-light-9);
}

.data-table td {
  padding-block: 2px;
  border: 0;
  text-align: right;
}

.data-table th {
  text-align: right;
}

.plain-button {
  overflow-wrap: normal;
}
</style>
