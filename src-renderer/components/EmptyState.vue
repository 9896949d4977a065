<script setup lang="ts">
defineProps<{ title: string; text: string }>();
</script>

<template>
  <div class="card stack empty">
    <h2>{{ title }}</h2>
    <p class="hint">{{ text }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  background: var(--wash);
}
</style>
