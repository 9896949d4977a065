<script setup lang="ts">
defineProps<{ label: string; hint?: string; fault?: string }>();
</script>

<template>
  <div class="field">
    <label>
      <span>{{ label }}</span>
      <slot />
    </label>
    <p v-if="fault" class="hint fault" role="alert">{{ fault }}</p>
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

.fault {
  color: var(--bad);
}

.field:has(> .fault) {
  --el-border-color: var(--bad);
  --el-border-color-hover: var(--bad);
  --el-color-primary: var(--bad);
}
</style>
