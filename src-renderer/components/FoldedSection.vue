<script setup lang="ts">
const open = defineModel<boolean>('open', { default: false });
defineProps<{ title: string }>();
</script>

<template>
  <details :open="open" @toggle="open = $event.newState === 'open'">
    <summary>{{ title }}</summary>
    <div v-if="open" class="stack"><slot /></div>
  </details>
</template>

<style scoped>
details {
  border-top: 1px solid var(--rule);
  padding-top: 10px;
}

summary {
  font-weight: 600;
  cursor: pointer;
}

.stack {
  padding-top: 10px;
}
</style>
