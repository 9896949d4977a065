<script setup lang="ts">
import { circleMarker } from 'leaflet';
import type { NewSite } from '../../../../src-shared/site.ts';
import { PALETTE } from '../../../map/site-look.ts';
import { toLatLng, useLayers } from '../../../map/use-map.ts';

const { sites } = defineProps<{ sites: readonly NewSite[] }>();

const STYLE = {
  radius: 6,
  color: '#fff',
  weight: 1.5,
  fillColor: PALETTE.vermilion,
  fillOpacity: 1,
  interactive: false,
};

useLayers(() => sites.map((site) => circleMarker(toLatLng(site), STYLE)));
</script>

<template>
  <span hidden />
</template>
