<script setup lang="ts">
import { circleMarker, type LatLngTuple, type LeafletMouseEvent, polyline, svg } from 'leaflet';
import { computed, onUnmounted } from 'vue';
import { FEATURE_STYLES } from '../../map/feature-look.ts';
import { useLayers, useMap } from '../../map/use-map.ts';
import { showFailure } from '../../state/notices.ts';
import { lineFrom } from './shapes.ts';
import type { Tool } from './tools.ts';
import type { Editor } from './use-editor.ts';

// Shows the editor's draft, so that clicked, typed and undone points are all one list.
const { editor, tool } = defineProps<{ editor: Editor; tool: Tool }>();

/** A click this near a point is a click on it. */
const REACH_PIXELS = 8;

const map = useMap();
const look = { color: FEATURE_STYLES[tool.kind].color, renderer: svg(), interactive: false };
const points = computed(() => editor.draft.map(([lon, lat]): LatLngTuple => [lat, lon]));
const nextSide = polyline([], { ...look, dashArray: '5 5' }).addTo(map);

useLayers(() => {
  nextSide.setLatLngs([]);
  const corner = { ...look, radius: 5, weight: 2, fillColor: '#fff', fillOpacity: 1 };
  return [polyline(points.value, look), ...points.value.map((at) => circleMarker(at, corner))];
});

function click({ latlng, containerPoint }: LeafletMouseEvent): void {
  const isOn = (point: LatLngTuple | undefined): boolean =>
    !!point && map.latLngToContainerPoint(point).distanceTo(containerPoint) <= REACH_PIXELS;
  const { 0: first, length, [length - 1]: last } = points.value;
  const place = isOn(last) ? 'last' : isOn(first) ? 'first' : lineFrom([latlng])[0]!;
  editor.click(place).catch(showFailure);
}

function follow({ latlng }: LeafletMouseEvent): void {
  nextSide.setLatLngs(points.value.length > 0 ? [points.value.at(-1)!, latlng] : []);
}

const handlers = { click, mousemove: follow };
map.on(handlers).doubleClickZoom.disable();
map.getContainer().classList.add('drawing');
onUnmounted(() => {
  nextSide.remove();
  map.off(handlers).getContainer().classList.remove('drawing');
  // The double click that finished the shape has yet to arrive.
  setTimeout(() => map.doubleClickZoom.enable(), 500);
});
</script>

<template>
  <span hidden />
</template>

<style>
.drawing.leaflet-container,
.drawing .leaflet-interactive {
  cursor: crosshair;
}

.drawing .leaflet-interactive {
  pointer-events: none !important;
}
</style>
