<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';

// One width for all the screens with a map, so that the map stays put between them.
const { panelWidth = 420 } = defineProps<{ title: string; panelWidth?: number }>();

const screen = useTemplateRef('screen');
const heading = useTemplateRef('heading');

// So that Tab goes on into the new screen, and a screen reader names it.
onMounted(() => screen.value!.contains(document.activeElement) || heading.value!.focus());
</script>

<template>
  <div ref="screen" class="screen">
    <div class="panel stack" :style="{ width: `${panelWidth}px` }">
      <h1 ref="heading" tabindex="-1">{{ title }}</h1>
      <slot name="panel" />
    </div>
    <div class="main">
      <div class="view"><slot /></div>
      <div v-if="$slots.below" class="below"><slot name="below" /></div>
    </div>
  </div>
</template>

<style scoped>
.screen {
  display: flex;
  height: 100%;
}

h1 {
  outline: none;
}

.panel {
  flex: none;
  max-width: 70%;
  padding: 14px 16px;
  overflow-y: auto;
  border-right: 1px solid var(--rule);
}

.panel > :deep(*) {
  flex-shrink: 0;
}

.main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.view {
  position: relative;
  flex: 1;
  min-height: 0;
}

.below {
  flex: none;
  max-height: 48%;
  overflow: auto;
  border-top: 1px solid var(--rule);
}
</style>
