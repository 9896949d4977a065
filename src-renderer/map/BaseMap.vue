<script setup lang="ts">
import { canvas, tileLayer } from 'leaflet';
import { computed } from 'vue';
import { preferences } from '../state/preferences.ts';
import { useProject } from '../state/project.ts';
import { words } from '../state/words.ts';
import { featureLayer } from './feature-look.ts';
import { ReliefLayer } from './relief-layer.ts';
import { useLayers } from './use-map.ts';

const { withoutFeatures } = defineProps<{ withoutFeatures: boolean }>();

const ONLINE_TILES = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
const ONLINE_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank">OpenStreetMap</a> contributors';

const { relief, features } = useProject();
const isOnline = computed(() => preferences.value.onlineMap);
const renderer = canvas({ pane: 'ground' });

useLayers(() =>
  isOnline.value ? [tileLayer(ONLINE_TILES, { attribution: ONLINE_CREDIT, maxZoom: 19 })] : [],
);
useLayers(() =>
  relief.value
    ? [new ReliefLayer(relief.value.bounds, words.value, isOnline.value ? 0.35 : 1)]
    : [],
);
useLayers(() =>
  withoutFeatures
    ? []
    : (features.value ?? []).map((feature) =>
        featureLayer(feature, { renderer, interactive: false }),
      ),
);
</script>

<template>
  <span hidden />
</template>

<style>
/* Closes the hairline between tiles at a fractional zoom, as Leaflet does for images. */
.relief .leaflet-tile {
  mix-blend-mode: plus-lighter;
}

.dark .relief {
  filter: brightness(0.82);
}
</style>
