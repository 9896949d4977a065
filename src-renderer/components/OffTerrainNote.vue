<script setup lang="ts">
import type { AreaSummary } from '../../src-shared/api/area.ts';
import { t } from '../state/words.ts';
import PanelNote from './PanelNote.vue';

defineProps<{ sites: AreaSummary['sitesOffTerrain'] }>();
</script>

<template>
  <PanelNote v-if="sites.length > 0" :text="t('area.offTerrain', { sites, count: sites.length })" />
</template>
