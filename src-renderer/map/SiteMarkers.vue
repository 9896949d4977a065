<script setup lang="ts">
import { circleMarker, divIcon, type Layer, marker } from 'leaflet';
import { computed, onUnmounted, ref } from 'vue';
import { nameShortener } from '../../src-shared/short-names.ts';
import type { Site } from '../../src-shared/site.ts';
import { PALETTE, type SiteLook } from './site-look.ts';
import { plainText, toLatLng, useLayers, useMap } from './use-map.ts';

const {
  sites,
  look = (): SiteLook => ({}),
  selected = [],
} = defineProps<{
  sites: readonly Site[];
  look?: (site: Site) => SiteLook;
  /** Site ids. */
  selected?: readonly number[];
}>();
/** `adding` is true with Shift, Ctrl or Cmd held. */
const emit = defineEmits<{ choose: [site: Site, adding: boolean] }>();

const MOST_LABELS = 150;
const LABEL = { height: 16, letterWidth: 7, offset: 12 };

const map = useMap();
const shorten = computed(() => nameShortener(sites.map(({ name }) => name)));
const moves = ref(0);
const countMove = (): void => void moves.value++;
map.on('moveend', countMove);
onUnmounted(() => map.off('moveend', countMove));

function dot(site: Site): Layer {
  const { colour = PALETTE.black, radius = 6, hollow } = look(site);
  return circleMarker(toLatLng(site), {
    radius,
    color: hollow ? colour : '#fff',
    weight: hollow ? 2.5 : 1.5,
    fillColor: hollow ? '#fff' : colour,
    fillOpacity: 1,
    bubblingMouseEvents: false,
  })
    .bindTooltip(() => plainText(site.name), { direction: 'top', offset: [0, -radius] })
    .on('click', ({ originalEvent: { shiftKey, ctrlKey, metaKey } }) =>
      emit('choose', site, shiftKey || ctrlKey || metaKey),
    );
}

function halo(site: Site): Layer {
  const style = { radius: 13, color: PALETTE.black, weight: 2, fillColor: PALETTE.yellow };
  return circleMarker(toLatLng(site), { ...style, fillOpacity: 0.45, interactive: false });
}

/** Names the sites in view, selected ones first, leaving out a name that would cover another. */
function labels(): Layer[] {
  const view = map.getBounds();
  const chosen = new Set(selected);
  const inView = sites.filter((site) => view.contains(toLatLng(site)));
  const candidates = inView
    .filter((site) => inView.length <= MOST_LABELS || chosen.has(site.id))
    .toSorted((a, b) => Number(chosen.has(b.id)) - Number(chosen.has(a.id)))
    .slice(0, MOST_LABELS);
  const taken: { x: number; y: number; right: number }[] = [];
  return candidates.flatMap((site) => {
    const text = (look(site).label ?? site.name).replace(site.name, () => shorten.value(site.name));
    const { x, y } = map.latLngToContainerPoint(toLatLng(site));
    const right = x + LABEL.offset + LABEL.letterWidth * text.length;
    if (taken.some((box) => Math.abs(box.y - y) < LABEL.height && box.x < right && x < box.right))
      return [];
    taken.push({ x, y, right });
    const icon = divIcon({
      html: plainText(text),
      className: 'site-label',
      iconSize: [0, 0],
      iconAnchor: [-LABEL.offset, LABEL.height / 2],
    });
    return marker(toLatLng(site), {
      icon,
      interactive: false,
      keyboard: false,
      zIndexOffset: -1000,
    });
  });
}

useLayers(() => sites.map(dot));
useLayers(() => {
  const chosen = new Set(selected);
  return sites.filter((site) => chosen.has(site.id)).map(halo);
});
useLayers(() => {
  void moves.value;
  return labels();
});
</script>

<template>
  <span hidden />
</template>

<style>
.site-label {
  color: #1e2422;
  font-weight: 600;
  white-space: nowrap;
  paint-order: stroke;
  -webkit-text-stroke: 3px #fff;
}
</style>
