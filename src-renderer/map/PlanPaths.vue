<script setup lang="ts">
import { type LatLngTuple, type Layer, polyline } from 'leaflet';
import { legsOf, type PlanDay, type PlanLeg } from '../../src-shared/planning/plan.ts';
import { arrowOn, planPane, teamColour } from './plan-look.ts';
import { useLayers, useMap } from './use-map.ts';

const { days, isBold = () => true } = defineProps<{
  days: readonly PlanDay[];
  /** The other days are drawn thin and pale, with no arrows. */
  isBold?: (day: PlanDay) => boolean;
}>();

const SHORTEST_WITH_ARROW_METRES = 120;

const inert = { pane: planPane(useMap()), interactive: false };

function lines(day: PlanDay, mode: PlanLeg['mode']): Layer[] {
  const paths = legsOf(day)
    .filter((leg) => leg.mode === mode)
    .map(({ path }) => path.map(([lon, lat]): LatLngTuple => [lat, lon]));
  const style = {
    color: teamColour(day.team),
    dashArray: mode === 'drive' ? '1 7' : undefined,
    ...inert,
  };
  if (!isBold(day)) return [polyline(paths, { ...style, weight: 2.5, opacity: 0.55 })];
  return [
    polyline(paths, { color: '#fff', weight: 7, opacity: 0.85, ...inert }),
    polyline(paths, { ...style, weight: mode === 'drive' ? 4.5 : 3.5 }),
  ];
}

function arrows(day: PlanDay): Layer[] {
  return legsOf(day)
    .filter(({ metres, path }) => metres >= SHORTEST_WITH_ARROW_METRES && path.length > 1)
    .map(({ path }) => arrowOn(path, day.team));
}

useLayers(() => {
  const paleFirst = days.toSorted((a, b) => Number(isBold(a)) - Number(isBold(b)));
  return [
    ...paleFirst.flatMap((day) => [...lines(day, 'drive'), ...lines(day, 'walk')]),
    ...days.filter(isBold).flatMap(arrows),
  ];
});
</script>

<template>
  <span hidden />
</template>
