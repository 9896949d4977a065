<script setup lang="ts">
import { ElButton } from 'element-plus';
import { goTo } from '../state/navigation.ts';
import { useProject } from '../state/project.ts';
import { t } from '../state/words.ts';
import EmptyState from './EmptyState.vue';

const { sites, relief } = useProject();
</script>

<template>
  <EmptyState v-if="sites.length === 0" :title="t('week.noSites')" :text="t('week.noSitesText')">
    <ElButton type="primary" @click="goTo('sites')">{{ t('common.addSites') }}</ElButton>
  </EmptyState>
  <EmptyState v-if="relief === null" :title="t('week.noTerrain')" :text="t('week.noTerrainText')">
    <ElButton :type="sites.length > 0 ? 'primary' : 'default'" @click="goTo('area')">
      {{ t('week.addTerrain') }}
    </ElButton>
  </EmptyState>
</template>
