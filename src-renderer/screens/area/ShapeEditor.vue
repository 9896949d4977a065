<script setup lang="ts">
import { svg } from 'leaflet';
import { onWatcherCleanup, watch } from 'vue';
import type { AreaFeature } from '../../../src-shared/terrain/area.ts';
import { pointLayer, shapeLayer } from '../../map/feature-look.ts';
import { useMap } from '../../map/use-map.ts';
import { showFailure } from '../../state/notices.ts';
import { withGeoman } from './geoman.ts';
import { lineFrom, shapeFrom, shapeOfLayer } from './shapes.ts';
import type { Editor } from './use-editor.ts';

const { editor } = defineProps<{ editor: Editor }>();

/** A long trail shows handles only near the pointer. */
const MOST_HANDLES = 80;

const map = withGeoman(useMap());
const renderer = svg();

function movePoint(feature: AreaFeature): void {
  const handle = pointLayer(feature, { draggable: true, zIndexOffset: 1000 }).addTo(map);
  handle.on('dragend', () => {
    const geometry = shapeFrom('Point', lineFrom([handle.getLatLng()]));
    editor.change({ geometry }).catch(showFailure);
  });
  onWatcherCleanup(() => handle.remove());
}

watch(
  () => editor.selected,
  (feature) => {
    if (!feature) return;
    if (feature.geometry.type === 'Point') return movePoint(feature);
    const look = { renderer, weight: 4, interactive: false };
    const layer = withGeoman(shapeLayer(feature, look)).addTo(map);
    layer.pm.enable({
      snappable: false,
      limitMarkersToCount: MOST_HANDLES,
      removeLayerBelowMinVertexCount: false,
    });
    layer.on('pm:edit', () => {
      editor.change({ geometry: shapeOfLayer(feature.geometry.type, layer) }).catch(showFailure);
    });
    onWatcherCleanup(() => layer.off('pm:edit').remove());
  },
  { immediate: true },
);
</script>

<template>
  <span hidden />
</template>
