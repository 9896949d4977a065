<script setup lang="ts">
import { divIcon, type LatLngTuple, type Layer, marker, polyline, rectangle } from 'leaflet';
import { computed } from 'vue';
import type { MapView } from '../../../../src-shared/api/stability.ts';
import {
  legsOf,
  type Plan,
  type PlanContent,
  type TaskStop,
  taskStops,
} from '../../../../src-shared/planning/plan.ts';
import type { LonLat } from '../../../../src-shared/terrain/geo.ts';
import GridOverlay from '../../../map/GridOverlay.vue';
import PlanPaths from '../../../map/PlanPaths.vue';
import PlanStops from '../../../map/PlanStops.vue';
import { badge, planPane } from '../../../map/plan-look.ts';
import { toLatLng, toLatLngBounds, useLayers, useMap } from '../../../map/use-map.ts';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import GlanceLabel from './GlanceLabel.vue';
import { useTrials } from './use-trials.ts';
import { MAP_OPACITY, OTHER_PLAN_COLOUR, VERDICT_LOOKS } from './verdict-look.ts';

const { plan } = defineProps<{ plan: Plan }>();

const { siteById } = useProject();
const { trial, stability, glances } = useTrials();
const { form, result } = trial;
const { view, found } = stability;
const pane = planPane(useMap());

const shown = computed(() => result.answer?.[result.shown] ?? plan);
const other = computed(() =>
  result.answer?.order === 'breaks'
    ? result.answer[result.shown === 'best' ? 'patched' : 'best']
    : null,
);

function dashes({ days }: PlanContent): Layer {
  const paths = days
    .flatMap(legsOf)
    .map(({ path }) => path.map(([lon, lat]): LatLngTuple => [lat, lon]));
  return polyline(paths, {
    color: OTHER_PLAN_COLOUR,
    weight: 3,
    dashArray: '5 6',
    pane,
    interactive: false,
  });
}

/** Clear ground means something only within it. */
function frame({ overlay }: MapView): Layer {
  const look = { color: '#222', weight: 1, dashArray: '2 4', fill: false, interactive: false };
  return rectangle(toLatLngBounds(overlay.bounds), look);
}

function handle(stop: TaskStop): Layer {
  const icon = divIcon({ className: 'stop-handle', iconSize: [30, 30] });
  const title = t('whatIf.drag', { site: stop.site });
  const made = marker(toLatLng(stop), {
    icon,
    title,
    draggable: true,
    autoPan: true,
    keyboard: false,
  });
  // The last answer goes as a drag begins, so that it never stands beside a verdict for another spot.
  made.on('click dragstart', () => trial.pickSite(stop.siteId));
  const placeOf = (): LonLat => {
    const { lat, lng } = made.getLatLng().wrap();
    return { lon: lng, lat };
  };
  made.on('drag', () => glances.follow(stop.siteId, trial.spotAt(placeOf())));
  // Redrawing the handles ends a drag without a drop.
  made.on('dragend remove', () => glances.forget());
  made.on('dragend', () => {
    const place = placeOf();
    made.setLatLng(toLatLng(stop));
    trial.pickSite(stop.siteId);
    trial.pickPlace(place);
  });
  return made;
}

// It reads the shown plan, so that it is drawn again after that one and lies on top.
useLayers(() => (shown.value && other.value ? [dashes(other.value)] : []));
useLayers(() => (view.value ? [frame(view.value)] : []));
useLayers(() => (form.kind === 'move' ? taskStops(plan).map(handle) : []));
useLayers(() => {
  const spot = typeof form.spot === 'number' ? siteById.value.get(form.spot) : form.spot;
  const changed = [spot, siteById.value.get(form.siteId ?? 0)].filter(
    (place) => place !== undefined,
  );
  return changed.map((place) => badge(place, '', 'changed').setZIndexOffset(-500));
});
useLayers(() =>
  (found.drops ?? []).flatMap(({ siteId, verdict }) => {
    const site = siteById.value.get(siteId);
    const { sign, colour } = VERDICT_LOOKS[verdict];
    return site ? badge(site, sign, 'drop', { background: colour }).setZIndexOffset(500) : [];
  }),
);
</script>

<template>
  <GridOverlay v-if="view" :overlay="view.overlay" :opacity="MAP_OPACITY" />
  <PlanPaths :days="shown.days" />
  <PlanStops :plan="shown" />
  <GlanceLabel />
</template>

<style>
.leaflet-marker-icon.stop-handle {
  border: 2px dotted #222;
  border-radius: 50%;
  cursor: move;
}

.plan-badge.changed {
  min-width: 36px;
  height: 36px;
  border-color: #222;
  border-radius: 50%;
  background: #f0e44299;
}

.plan-badge.drop {
  min-width: 18px;
  height: 18px;
  color: #fff;
  translate: -130% -130%;
}
</style>
