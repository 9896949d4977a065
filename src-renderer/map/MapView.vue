<script setup lang="ts">
import { FullScreen } from '@element-plus/icons-vue';
import { canvas, control, latLngBounds, type Map, map as createMap } from 'leaflet';
import {
  computed,
  onMounted,
  onUnmounted,
  onWatcherCleanup,
  provide,
  shallowRef,
  useTemplateRef,
  watch,
  watchEffect,
} from 'vue';
import { type Bounds, boundsOf, type LonLat } from '../../src-shared/terrain/geo.ts';
import { preferences } from '../state/preferences.ts';
import { type MapAim, useProject } from '../state/project.ts';
import { t, words } from '../state/words.ts';
import BaseMap from './BaseMap.vue';
import { scaleBar } from './scale-bar.ts';
import { isSecondClick, fitTo, MAP, PANES, toLatLng, toLatLngBounds, viewOf } from './use-map.ts';

const { survey } = defineProps<{
  /** For a screen that draws the trails, roads and barriers itself. */
  withoutFeatures?: boolean;
  /** What "Show the whole survey" shows, if not the project's sites. */
  survey?: Bounds;
}>();
const emit = defineEmits<{ pick: [place: LonLat] }>();

const WORLD: MapAim = { lon: 0, lat: 20, zoom: 2 };

const { sites, relief, features, mapView } = useProject();
const container = useTemplateRef('container');
const map = shallowRef<Map>();
provide(MAP, map);

/** One mistyped position must not shrink the terrain to a speck. */
const sitesBounds = computed(() => {
  const terrain = relief.value && latLngBounds(toLatLngBounds(relief.value.bounds));
  const onTerrain = sites.value.filter((site) => terrain?.contains(toLatLng(site)));
  return boundsOf(onTerrain) ?? boundsOf(sites.value);
});
const aim = computed(() => mapView.value ?? sitesBounds.value ?? relief.value?.bounds ?? WORLD);
const isBlank = computed(
  () =>
    !survey &&
    !sitesBounds.value &&
    relief.value === null &&
    !features.value?.length &&
    !preferences.value.onlineMap,
);
let isAiming = false;
/** Where the user last moved this map, which it need not be sent to. */
let ownAim: MapAim | undefined;

function takeAim(): void {
  if (!map.value) return;
  isAiming = true;
  map.value.invalidateSize({ pan: false });
  if ('zoom' in aim.value)
    map.value.setView(toLatLng(aim.value), aim.value.zoom, { animate: false });
  else fitTo(map.value, aim.value);
  isAiming = false;
}

function hold(): void {
  const { lng, lat } = map.value!.getCenter();
  if (!isAiming) mapView.value = ownAim = { lon: lng, lat, zoom: map.value!.getZoom() };
}

function showSurvey(): void {
  mapView.value = survey;
}

const resizing = new ResizeObserver(takeAim);
watch(aim, () => aim.value === ownAim || takeAim());

onMounted(() => {
  const made = createMap(container.value!, {
    renderer: canvas({ tolerance: 4 }),
    zoomControl: false,
    // An animation that outlives its screen would call into a removed map.
    zoomAnimation: false,
    trackResize: false,
    zoomSnap: 0,
    zoomDelta: 0.75,
    wheelPxPerZoomLevel: 90,
    minZoom: 1,
    maxZoom: 19,
  });
  made.attributionControl.setPrefix(false);
  for (const [name, level] of Object.entries(PANES))
    made.createPane(name).style.zIndex = `${level}`;
  made.on('click', (event) => {
    if (!isSecondClick(event))
      emit('pick', { lon: event.latlng.wrap().lng, lat: event.latlng.lat });
  });
  made.on('moveend', hold);
  resizing.observe(container.value!);
  map.value = made;
  takeAim();
});

onUnmounted(() => {
  resizing.disconnect();
  map.value?.remove();
});

watchEffect(() => {
  if (!map.value) return;
  const controls = [
    control.zoom({ zoomInTitle: t('map.zoomIn'), zoomOutTitle: t('map.zoomOut') }),
    scaleBar(words.value),
  ];
  for (const added of controls) added.addTo(map.value);
  onWatcherCleanup(() => controls.forEach((added) => added.remove()));
});

defineExpose({
  show(bounds: Bounds | undefined) {
    if (bounds) mapView.value = bounds;
  },
  showSurvey,
  /** Keeps the present view, whatever sites come or go. */
  hold,
  view: () => viewOf(map.value!),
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
    <p v-if="isBlank" class="blank">{{ t('map.blank') }}</p>
    <button
      v-else
      type="button"
      class="survey"
      :title="t('map.survey')"
      :aria-label="t('map.survey')"
      @click="showSurvey"
    >
      <FullScreen />
    </button>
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

.blank {
  position: absolute;
  inset: 45% 20% auto;
  color: #3c4542;
  text-align: center;
  pointer-events: none;
}

/* Under Leaflet's zoom buttons, and in their look. */
.survey {
  position: absolute;
  top: 82px;
  left: 10px;
  z-index: 1000;
  width: 34px;
  height: 34px;
  padding: 6px;
  border: 2px solid #0003;
  border-radius: 4px;
  background: #fff padding-box;
  color: #000;
  cursor: pointer;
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
