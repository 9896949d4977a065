<script setup lang="ts">
import { polyline } from 'leaflet';
import type { PlanDraft } from '../../src-shared/api/planning.ts';
import { planPane, teamColour } from './plan-look.ts';
import { toLatLng, useLayers, useMap } from './use-map.ts';

const { routes } = defineProps<{ routes: PlanDraft['routes'] }>();

const pane = planPane(useMap());

useLayers(() =>
  routes.map(({ team, points }) =>
    polyline(points.map(toLatLng), {
      color: teamColour(team),
      weight: 2.5,
      pane,
      interactive: false,
    }),
  ),
);
</script>

<template>
  <span hidden />
</template>
