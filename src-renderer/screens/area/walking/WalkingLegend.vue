<script setup lang="ts">
import { computed } from 'vue';
import MapLegend from '../../../map/MapLegend.vue';
import { t, tell, words } from '../../../state/words.ts';
import { RING_COLOURS, type ShownPicture, unitMetres, view } from './view.ts';

function titleOf({ origin }: ShownPicture): string {
  return origin
    ? t(`walking.legend.${origin.direction}`, { site: origin.site.name })
    : t('walking.legend.cost', { distance: words.value.distance(unitMetres()) });
}

function entriesOf({ classes, others, origin }: ShownPicture): { colour: string; label: string }[] {
  const scale = origin ? 1 : unitMetres() / 1000;
  const times = classes.map(({ colour, seconds }, index) => {
    const time = words.value.duration(scale * (seconds ?? classes[index - 1]!.seconds!));
    return { colour, label: t(seconds === null ? 'walking.over' : 'walking.upTo', { time }) };
  });
  return [...times, ...others.map(({ colour, label }) => ({ colour, label: tell(label) }))];
}

const rings = computed(() =>
  (['noWay', 'nearby'] as const)
    .filter((kind) => view.findings.some(({ isReached }) => isReached === (kind === 'nearby')))
    .map((kind) => ({
      colour: RING_COLOURS[kind],
      label: t(`walking.${kind}`),
      shape: 'ring' as const,
    })),
);
</script>

<template>
  <MapLegend
    v-if="view.picture"
    :title="titleOf(view.picture)"
    :entries="entriesOf(view.picture)"
  />
  <MapLegend v-if="rings.length > 0" :title="t('walking.reach')" :entries="rings" />
</template>
