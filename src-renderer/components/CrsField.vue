<script setup lang="ts">
import { ElInput } from 'element-plus';
import { computed, ref } from 'vue';
import { t } from '../state/words.ts';
import ChoiceField from './ChoiceField.vue';
import FormField from './FormField.vue';

const crs = defineModel<string>();

const FIRST_CODES = { north: 32_601, south: 32_701 };

const code = ref('');
const zones = computed(() => [
  { value: undefined, label: t('importer.choose') },
  ...Object.entries(FIRST_CODES).flatMap(([side, first]) =>
    Array.from({ length: 60 }, (_, index) => ({
      value: `EPSG:${first + index}`,
      label: t('importer.utmZone', { zone: index + 1, side }),
    })),
  ),
]);
const zone = computed({
  get: () => zones.value.find(({ value }) => value === crs.value)?.value,
  set(chosen) {
    crs.value = chosen;
    code.value = '';
  },
});
</script>

<template>
  <div class="row">
    <ChoiceField v-model="zone" class="grow" :label="t('importer.utm')" :choices="zones" />
    <FormField class="grow" :label="t('importer.epsg')">
      <ElInput v-model="code" placeholder="EPSG:27700" @change="crs = code.trim() || undefined" />
    </FormField>
  </div>
</template>
