<script setup lang="ts">
import { ElButton } from 'element-plus';
import type { Message } from '../../../src-shared/message.ts';
import { t, tell } from '../../state/words.ts';

const warnings = defineModel<Message[]>({ required: true });

const MOST_SHOWN = 50;
</script>

<template>
  <div v-if="warnings.length > 0" class="card stack warnings" role="status">
    <p v-for="(warning, index) in warnings.slice(0, MOST_SHOWN)" :key="index">
      {{ tell(warning) }}
    </p>
    <p v-if="warnings.length > MOST_SHOWN">
      {{ t('common.more', { count: warnings.length - MOST_SHOWN }) }}
    </p>
    <div>
      <ElButton size="small" @click="warnings = []">{{ t('common.close') }}</ElButton>
    </div>
  </div>
</template>

<style scoped>
.warnings {
  border-color: var(--caution);
  font-size: 13px;
  overflow-wrap: anywhere;
}
</style>
