<script setup lang="ts">
import ScreenLayout from '../../components/ScreenLayout.vue';
import MapView from '../../map/MapView.vue';
import SiteMarkers from '../../map/SiteMarkers.vue';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';

const { sites } = useProject();
</script>

<template>
  <ScreenLayout :title="t('step.week')">
    <MapView><SiteMarkers :sites="sites" /></MapView>
  </ScreenLayout>
</template>
