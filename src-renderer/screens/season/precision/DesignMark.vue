<script setup lang="ts">
// The sign of a design, drawn around the origin of an SVG. Colour is never the only difference.
defineProps<{ isUnbeaten?: boolean; isLate?: boolean; isTooSmall?: boolean; isOwn?: boolean }>();
</script>

<template>
  <g :class="{ unbeaten: isUnbeaten, late: isLate }">
    <rect v-if="isOwn" class="own" x="-8" y="-8" width="16" height="16" />
    <path v-if="isTooSmall" class="shape" d="M0 -6 6 4.5H-6Z" />
    <circle v-else class="shape" r="5" />
    <path v-if="isLate" class="cross" d="M-6 -6 6 6M-6 6 6 -6" />
  </g>
</template>

<style scoped>
g {
  color: var(--accent);
}

.late {
  color: var(--bad);
}

.shape,
.cross {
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
