<script setup lang="ts">
import { canvas, control, map as createMap, type Map } from 'leaflet';
import {
  onMounted,
  onUnmounted,
  onWatcherCleanup,
  provide,
  shallowRef,
  useTemplateRef,
  watchEffect,
} from 'vue';
import { type Bounds, boundsOf, type LonLat } from '../../src-shared/geo.ts';
import { preferences } from '../state/preferences.ts';
import { useProject } from '../state/project.ts';
import { t } from '../state/words.ts';
import BaseMap from './BaseMap.vue';
import { fitTo, MAP, PANES, toLatLng, toLatLngBounds, viewOf } from './use-map.ts';

defineProps<{
  /** For a screen that draws the trails, roads and barriers itself. */
  withoutFeatures?: boolean;
}>();
const emit = defineEmits<{ pick: [place: LonLat] }>();

const { sites, relief, mapView } = useProject();
const container = useTemplateRef('container');
const map = shallowRef<Map>();
provide(MAP, map);

const resizing = new ResizeObserver(() => map.value?.invalidateSize());

onMounted(() => {
  const made = createMap(container.value!, {
    renderer: canvas({ tolerance: 4 }),
    zoomControl: false,
    // An animation that outlives its screen would call into a removed map.
    zoomAnimation: false,
    zoomSnap: 0,
    zoomDelta: 0.75,
    wheelPxPerZoomLevel: 90,
    minZoom: 1,
    maxZoom: 19,
  });
  made.attributionControl.setPrefix(false);
  for (const [name, level] of Object.entries(PANES))
    made.createPane(name).style.zIndex = `${level}`;
  if (mapView.value) made.fitBounds(toLatLngBounds(mapView.value));
  else made.setView([20, 0], 2);
  made.on('click', ({ latlng }) => emit('pick', { lon: latlng.wrap().lng, lat: latlng.lat }));
  made.on('dragend zoomend', () => (mapView.value = viewOf(made)));
  made.on('moveend', () => (mapView.value &&= viewOf(made)));
  resizing.observe(container.value!);
  map.value = made;
});

onUnmounted(() => {
  resizing.disconnect();
  map.value?.remove();
});

function show(bounds: Bounds | undefined): void {
  if (map.value && bounds) fitTo(map.value, bounds);
}

watchEffect(() => {
  if (!mapView.value) show(boundsOf(sites.value) ?? relief.value?.bounds);
});

watchEffect(() => {
  if (!map.value) return;
  const metric = preferences.value.units === 'metric';
  const controls = [
    control.zoom({ zoomInTitle: t('map.zoomIn'), zoomOutTitle: t('map.zoomOut') }),
    control.scale({ metric, imperial: !metric, maxWidth: 140 }),
  ];
  for (const added of controls) added.addTo(map.value);
  onWatcherCleanup(() => controls.forEach((added) => added.remove()));
});

defineExpose({
  show,
  /** Pans only if the place is out of sight. */
  reveal: (place: LonLat) => map.value?.panInside(toLatLng(place), { padding: [60, 60] }),
});
</script>

<template>
  <div class="map-view">
    <div ref="container" class="map" role="application" :aria-label="t('map.label')" />
    <template v-if="map">
      <BaseMap :without-features="withoutFeatures" />
      <slot />
    </template>
    <div class="corner stack"><slot v-if="map" name="corner" /></div>
  </div>
</template>

<style scoped>
.map-view {
  position: relative;
  height: 100%;
  isolation: isolate;
}

.map {
  height: 100%;
  /* Light in both themes, as the sites and routes on it are dark. */
  background: light-dark(#f0f1ec, #c3c6c0);
  font: inherit;
  font-size: 12px;
}

.corner {
  position: absolute;
  top: 10px;
  right: 10px;
  z-index: 1000;
  align-items: flex-end;
  max-width: 45%;
  pointer-events: none;
}

.corner > :deep(*) {
  pointer-events: auto;
}

.corner > :deep(.card) {
  padding: 8px 10px;
  background: var(--paper);
}
</style>
