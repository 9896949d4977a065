<script setup lang="ts">
import { computed } from 'vue';
import { designTitle } from '../../../../src-shared/season/design-words.ts';
import MapLegend from '../../../map/MapLegend.vue';
import { PALETTE } from '../../../map/site-look.ts';
import { t, tell } from '../../../state/words.ts';
import { usePicture } from './use-picture.ts';

const { picture, selected } = usePicture();
const entries = computed(() => [
  { colour: PALETTE.blue, shape: 'dot' as const, label: t('picture.inDesign') },
  { colour: PALETTE.black, shape: 'ring' as const, label: t('picture.notInDesign') },
  ...(picture.value?.farthest
    ? [{ colour: PALETTE.vermilion, shape: 'dot' as const, label: `» ${t('picture.farthest')}` }]
    : []),
]);
</script>

<template>
  <MapLegend v-if="selected" :title="tell(designTitle(selected))" :entries="entries" />
</template>
