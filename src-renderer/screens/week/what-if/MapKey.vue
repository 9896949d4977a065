<script setup lang="ts">
import type { MapView } from '../../../../src-shared/api/stability.ts';
import { t, tell } from '../../../state/words.ts';
import { MAP_OPACITY } from './verdict-look.ts';

defineProps<{ view: MapView }>();
</script>

<!-- In the panel, since on the map a line for each leg would hide the stops. -->
<template>
  <ul class="plain-list" :aria-label="t(`stability.view.${view.name}`)">
    <li v-for="({ colour, label }, index) in view.legend" :key="index">
      <span class="swatch"><span :style="{ background: colour, opacity: MAP_OPACITY }" /></span>
      {{ tell(label) }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  columns: 2;
  column-gap: 8px;
  font-size: 12px;
}

li {
  display: flex;
  gap: 6px;
  padding: 1px;
  break-inside: avoid;
  overflow-wrap: anywhere;
}

/* The colour of bare ground, so that a swatch looks as its colour does on the map. */
.swatch {
  display: grid;
  flex: none;
  width: 13px;
  height: 13px;
  margin-top: 2px;
  background: #e4e4cf;
  box-shadow: 0 0 0 1px var(--faint-ink);
}
</style>
