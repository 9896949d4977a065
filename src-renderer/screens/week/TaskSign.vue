<script setup lang="ts">
import { TASK_LOOKS } from '../../map/task-look.ts';

defineProps<{ task: keyof typeof TASK_LOOKS }>();
</script>

<template>
  <span
    class="sign"
    aria-hidden="true"
    :data-sign="TASK_LOOKS[task].sign"
    :style="{ background: TASK_LOOKS[task].colour }"
  />
</template>

<style scoped>
.sign {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 16px;
  height: 16px;
  border-radius: 50%;
  color: #111;
  font-size: 11px;
  font-weight: 700;
  line-height: 1;
}

.sign::before {
  content: attr(data-sign);
}
</style>
