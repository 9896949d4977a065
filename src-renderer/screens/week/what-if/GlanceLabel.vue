<script setup lang="ts">
import { badge } from '../../../map/plan-look.ts';
import { useLayers } from '../../../map/use-map.ts';
import { t } from '../../../state/words.ts';
import { useTrials } from './use-trials.ts';
import { VERDICT_LOOKS } from './verdict-look.ts';

const { latest } = useTrials().glances;

// It stands at the place that was judged, so it is true of that place even if it trails the pointer.
useLayers(() => {
  if (!latest.value) return [];
  const { place, order, isUndone } = latest.value;
  const { sign, colour } = VERDICT_LOOKS[order];
  const lines = [`${sign} ${t(`whatIf.order.${order}`)}`];
  if (isUndone) lines.push(t('whatIf.staysUndone'));
  return [badge(place, lines.join('\n'), 'glance', { background: colour }).setZIndexOffset(2000)];
});
</script>

<template>
  <span hidden />
</template>

<style>
.plan-badge.glance {
  height: auto;
  padding: 3px 8px;
  border-radius: 6px;
  color: #fff;
  white-space: pre;
  translate: -50% calc(-100% - 20px);
}
</style>
