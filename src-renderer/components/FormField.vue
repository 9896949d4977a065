<script setup lang="ts">
defineProps<{ label: string; hint?: string }>();
</script>

<template>
  <div class="field">
    <label>
      <span>{{ label }}</span>
      <slot />
    </label>
    <p v-if="hint" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field,
label {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}

span {
  font-size: 13px;
}
</style>
