<script setup lang="ts">
import { ElButton } from 'element-plus';
import { undoneReason } from '../../../../src-shared/plan-words.ts';
import type { Plan } from '../../../../src-shared/plan.ts';
import { tell } from '../../../state/words.ts';
import TaskSign from '../TaskSign.vue';

defineProps<{ plan: Plan }>();
const emit = defineEmits<{ choose: [siteId: number] }>();
</script>

<template>
  <ul>
    <li v-for="task in plan.undone" :key="task.siteId" class="row">
      <TaskSign :task="task.task" />
      <ElButton link type="primary" @click="emit('choose', task.siteId)">{{ task.site }}</ElButton>
      <span class="hint">{{ tell(undoneReason(plan, task)) }}</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
}

li {
  gap: 0 6px;
  min-height: 24px;
}
</style>
