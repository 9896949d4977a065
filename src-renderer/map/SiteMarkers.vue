<script setup lang="ts">
import { type CircleMarker, circleMarker } from 'leaflet';
import { computed, onUnmounted, shallowRef, watchEffect } from 'vue';
import type { Site } from '../../src-shared/project/site.ts';
import { nameShortener } from '../../src-shared/text/short-names.ts';
import SiteLabels from './SiteLabels.vue';
import { PALETTE, type SiteLook } from './site-look.ts';
import { isSecondClick, plainText, toLatLng, useLayers, useMap } from './use-map.ts';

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
/** Among more sites than this, full-sized dots would hide the ground and each other. */
const MOST_LARGE_DOTS = 600;
const USUAL_RADIUS = 6;
const HALO_RADIUS = 13;

const map = useMap();
const shorten = computed(() => nameShortener(sites.map(({ name }) => name)));
const chosen = computed(() => new Set(selected));

const view = shallowRef(map.getBounds());
const followView = (): void => void (view.value = map.getBounds());
map.on('moveend', followView);
onUnmounted(() => map.off('moveend', followView));

const inView = computed(() => sites.filter((site) => view.value.contains(toLatLng(site))));
const isCrowded = computed(() => inView.value.length > MOST_LARGE_DOTS);

function dotAt(site: Site): CircleMarker {
  return circleMarker(toLatLng(site), { fillOpacity: 1, bubblingMouseEvents: false })
    .bindTooltip(() => plainText(site.name), { direction: 'top', offset: [0, -USUAL_RADIUS] })
    .on('click', (event) => {
      const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
      if (!isSecondClick(event)) emit('choose', site, shiftKey || ctrlKey || metaKey);
    });
}

/** A site that the screen marks out with a large dot keeps its size in a crowd, and lies on top. */
function restyle(
  dot: CircleMarker,
  { colour = PALETTE.black, radius = USUAL_RADIUS, hollow }: SiteLook,
): void {
  const isMarked = radius > USUAL_RADIUS;
  const scale = isCrowded.value && !isMarked ? 0.5 : 1;
  dot.setStyle({
    radius: radius * scale,
    color: hollow ? colour : '#fff',
    weight: (hollow ? 2.5 : 1.5) * scale,
    fillColor: hollow ? '#fff' : colour,
  });
  if (isMarked) dot.bringToFront();
}

function halo(site: Site): CircleMarker {
  const style = { radius: HALO_RADIUS, color: PALETTE.black, weight: 2, fillColor: PALETTE.yellow };
  return circleMarker(toLatLng(site), { ...style, fillOpacity: 0.45, interactive: false });
}

/** The selected sites, then those that the screen marks out. In a crowd, only the selected. */
const labels = computed(() => {
  const rank = (site: Site): number => (chosen.value.has(site.id) ? 0 : look(site).hollow ? 2 : 1);
  return inView.value
    .filter(({ id }) => inView.value.length <= MOST_LABELS || chosen.value.has(id))
    .slice(0, MOST_LABELS)
    .sort((a, b) => rank(a) - rank(b))
    .map((site) => {
      const { label = site.name, radius = USUAL_RADIUS } = look(site);
      return {
        place: site,
        text: label.replace(site.name, () => shorten.value(site.name)),
        radius: chosen.value.has(site.id) ? HALO_RADIUS : radius,
      };
    });
});

// Dots are restyled, not rebuilt, since making thousands anew would slow every click.
const dots = computed(() => sites.map(dotAt));
useLayers(() => dots.value);
watchEffect(() => dots.value.forEach((dot, index) => restyle(dot, look(sites[index]!))), {
  flush: 'post',
});
useLayers(() => sites.filter(({ id }) => chosen.value.has(id)).map(halo));
</script>

<template>
  <SiteLabels :labels="labels" />
</template>
