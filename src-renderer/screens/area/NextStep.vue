<script setup lang="ts">
import { ElButton } from 'element-plus';
import type { AreaSummary } from '../../../src-shared/api/area.ts';
import EmptyState from '../../components/EmptyState.vue';
import OffTerrainNote from '../../components/OffTerrainNote.vue';
import { goTo } from '../../state/navigation.ts';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';

defineProps<{ area: AreaSummary }>();
const emit = defineEmits<{ addElevation: []; getTerrain: [] }>();

const { sites } = useProject();
</script>

<template>
  <EmptyState
    v-if="!area.rasters.elevation"
    :title="t('area.start.title')"
    :text="t(sites.length > 0 ? 'area.start.withSites' : 'area.start.noSites')"
  >
    <ElButton v-if="sites.length > 0" type="primary" @click="emit('getTerrain')">
      {{ t('online.title') }}
    </ElButton>
    <ElButton :type="sites.length > 0 ? 'default' : 'primary'" @click="emit('addElevation')">
      {{ t('area.start.addElevation') }}
    </ElButton>
    <ElButton v-if="sites.length === 0" @click="goTo('sites')">{{ t('common.addSites') }}</ElButton>
  </EmptyState>
  <div v-else-if="sites.length > 0" class="row">
    <ElButton type="primary" @click="goTo('week')">{{ t('area.start.plan') }}</ElButton>
    <ElButton @click="emit('getTerrain')">{{ t('area.start.getTerrain') }}</ElButton>
  </div>
  <div v-else class="row">
    <ElButton type="primary" @click="goTo('sites')">{{ t('common.addSites') }}</ElButton>
    <ElButton @click="goTo('season')">{{ t('design.tab') }}</ElButton>
  </div>
  <OffTerrainNote :sites="area.sitesOffTerrain" />
</template>
