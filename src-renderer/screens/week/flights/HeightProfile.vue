<script setup lang="ts">
import { computed } from 'vue';
import { flightName } from '../../../../src-shared/patrol/patrol-words.ts';
import { colourOfFlight, type Patrol } from '../../../../src-shared/patrol/patrol.ts';
import { metresAlong, runsWhere } from '../../../../src-shared/patrol/stretches.ts';
import { teamColour } from '../../../map/plan-look.ts';
import { t, words } from '../../../state/words.ts';

const { patrol, index } = defineProps<{ patrol: Patrol; index: number }>();

const FRAME = { width: 860, height: 140, left: 62, right: 850, top: 16, bottom: 124 };
const LABEL_WIDTH = 16;

const chart = computed(() => {
  const flight = patrol.flights[index]!;
  const { path, ground, stops, homeAltitude, metres } = flight;
  const { ceiling } = patrol.settings;
  const { left, right, top, bottom } = FRAME;
  const along = metresAlong(flight);
  const low = ground.reduce<number>(
    (least, level) => Math.min(least, level ?? least),
    homeAltitude,
  );
  const highest = path.reduce((most, [, , altitude]) => Math.max(most, altitude), low + 1);
  // A ceiling far overhead would flatten all the rest.
  const high = ground.reduce<number>(
    (most, level) => Math.max(most, Math.min((level ?? low) + ceiling, 2 * highest - low)),
    highest,
  );
  const xOf = (at: number): number => left + ((right - left) * along[at]!) / (along.at(-1) || 1);
  const yOf = (level: number): number => bottom - ((bottom - top) * (level - low)) / (high - low);
  const pointOf = (at: number, level: number): string =>
    `${xOf(at).toFixed(1)},${yOf(level).toFixed(1)}`;

  const runs = runsWhere(flight, (at) => ground[at] !== null);
  const over = (run: number[], height: number): string =>
    run.map((at) => pointOf(at, ground[at]! + height)).join(' ');
  let labelledAt = -Infinity;
  const { height, distance } = words.value;
  return {
    line: path.map(([, , altitude], at) => pointOf(at, altitude)).join(' '),
    grounds: runs.map(
      (run) => `${pointOf(run[0]!, low)} ${over(run, 0)} ${pointOf(run.at(-1)!, low)}`,
    ),
    ceilings: runs.map((run) => over(run, ceiling)),
    stops: stops.map(({ point }, at) => {
      const x = xOf(point);
      const hasRoom = x - labelledAt >= LABEL_WIDTH;
      if (hasRoom) labelledAt = x;
      return { x, y: yOf(path[point]![2]), label: hasRoom ? at + 1 : '' };
    }),
    labels: {
      flight: flightName(patrol, index),
      low: height(low),
      high: height(high),
      distance: distance(metres),
    },
  };
});
</script>

<template>
  <figure>
    <svg
      role="img"
      :aria-label="t('patrol.profile', chart.labels)"
      :viewBox="`0 0 ${FRAME.width} ${FRAME.height}`"
      :style="{ color: teamColour(colourOfFlight(patrol, index)) }"
    >
      <polygon v-for="points in chart.grounds" :key="points" :points="points" />
      <polyline v-for="points in chart.ceilings" :key="points" class="ceiling" :points="points" />
      <polyline :points="chart.line" />
      <g v-for="({ x, y, label }, stop) in chart.stops" :key="stop">
        <circle :cx="x" :cy="y" r="3" />
        <text :x="x" :y="y - 6" text-anchor="middle">{{ label }}</text>
      </g>
      <g text-anchor="end">
        <text :x="FRAME.left - 6" :y="FRAME.top + 4">{{ chart.labels.high }}</text>
        <text :x="FRAME.left - 6" :y="FRAME.bottom">{{ chart.labels.low }}</text>
        <text :x="FRAME.right" :y="FRAME.height - 2">{{ chart.labels.distance }}</text>
      </g>
    </svg>
    <figcaption class="hint">{{ t('patrol.profileKey', chart.labels) }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  margin: 4px 12px 8px;
}

svg {
  display: block;
  width: 100%;
  max-height: 220px;
}

polygon {
  fill: var(--faint-ink);
  fill-opacity: 0.25;
  stroke: var(--faint-ink);
  stroke-width: 0.5;
}

polyline {
  fill: none;
  stroke: currentColor;
  stroke-width: 2;
}

.ceiling {
  stroke: var(--bad);
  stroke-width: 0.8;
  stroke-dasharray: 4 3;
}

circle {
  fill: var(--paper);
  stroke: var(--ink);
}

text {
  fill: var(--ink);
  font-size: 11px;
}
</style>
