<script setup lang="ts">
// The sign of a design, drawn around the origin of an SVG in the colour of its parent.
defineProps<{ isUnbeaten?: boolean; isLate?: boolean; isTooSmall?: boolean; isOwn?: boolean }>();
</script>

<template>
  <g :class="{ unbeaten: isUnbeaten }">
    <rect v-if="isOwn" class="own" x="-8" y="-8" width="16" height="16" />
    <path v-if="isTooSmall" class="shape" d="M0 -6 6 4.5H-6Z" />
    <circle v-else class="shape" r="5" />
    <path v-if="isLate" class="cross" d="M-7 -7 7 7M-7 7 7 -7" />
  </g>
</template>

<style scoped>
.cross {
  stroke: var(--bad);
  stroke-width: 2;
}

.shape {
  fill: var(--paper);
  stroke: currentColor;
  stroke-width: 1.5;
}

.unbeaten .shape {
  fill: currentColor;
}

.own {
  fill: none;
  stroke: var(--ink);
}
</style>
