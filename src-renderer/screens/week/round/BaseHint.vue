<script setup lang="ts">
import { ElButton } from 'element-plus';
import { goToAddCamp } from '../../../state/navigation.ts';
import { t } from '../../../state/words.ts';
import { useRound } from './use-round.ts';

const { round } = useRound();
</script>

<template>
  <div v-if="round.baseId === null" class="row">
    <p class="hint grow">{{ t('round.baseHint') }}</p>
    <ElButton size="small" @click="goToAddCamp">{{ t('round.addCamp') }}</ElButton>
  </div>
</template>
