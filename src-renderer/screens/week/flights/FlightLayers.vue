<script setup lang="ts">
import { circle, type LatLngTuple, type Layer, polyline } from 'leaflet';
import { colourOfFlight, type Flight, type Patrol } from '../../../../src-shared/patrol/patrol.ts';
import { radiusAt } from '../../../../src-shared/patrol/settings.ts';
import { blindRuns, highRuns } from '../../../../src-shared/patrol/stretches.ts';
import { arrowOn, badge, planPane, teamColour, teamInk } from '../../../map/plan-look.ts';
import { toLatLng, useLayers, useMap } from '../../../map/use-map.ts';

const { patrol, isFaint } = defineProps<{ patrol: Patrol; isFaint: boolean }>();

const FEWEST_POINTS_WITH_ARROW = 8;
const CAUTION_COLOUR = '#c4160b';

const inert = { pane: planPane(useMap()), interactive: false };

function drawn(flight: Flight, index: number): Layer[] {
  const { path, stops, airborne } = flight;
  const team = colourOfFlight(patrol, index);
  const line = path.map(([lon, lat]): LatLngTuple => [lat, lon]);
  // Leaflet would straighten the turns.
  const look = { ...inert, color: teamColour(team), smoothFactor: 0.7 };
  if (isFaint) return [polyline(line, { ...look, weight: 2.5, opacity: 0.55 })];
  const colours = { background: look.color, color: teamInk(team) };
  const ends = [0, ...stops.map(({ point }) => point), path.length - 1];
  const legs = ends.slice(1).map((end, leg) => path.slice(ends[leg], end + 1));
  const doubtful = [...highRuns(flight, patrol.settings.ceiling), ...blindRuns(flight)];
  const [lon, lat] = path[0]!;
  return [
    ...stops.flatMap((stop) => {
      const radius = radiusAt(patrol.settings, stop.siteId);
      return radius > 0
        ? circle(toLatLng(stop), { ...look, radius, weight: 1, fillOpacity: 0.1 })
        : [];
    }),
    polyline(
      doubtful.map((run) => line.slice(Math.max(0, run[0]! - 1), run.at(-1)! + 2)),
      { ...look, color: CAUTION_COLOUR, weight: 11, lineCap: 'butt' },
    ),
    polyline(line, { ...look, color: '#fff', weight: 7, opacity: 0.85 }),
    polyline(line, { ...look, weight: 3.5 }),
    ...legs
      .filter(({ length }) => length >= FEWEST_POINTS_WITH_ARROW)
      .map((leg) => arrowOn(leg, team)),
    ...stops.map((stop, at) => badge(stop, String(at + 1), 'stop', colours)),
    ...(airborne ? [badge({ lon, lat }, '▲', 'park', colours)] : []),
  ];
}

useLayers(() => [
  ...patrol.flights.flatMap(drawn),
  ...(isFaint ? [] : patrol.undone.map((place) => badge(place, '✕', 'undone'))),
]);
</script>

<template>
  <span hidden />
</template>
