<script setup lang="ts">
import { ElButton } from 'element-plus';
import FoldedSection from '../../../components/FoldedSection.vue';
import { t } from '../../../state/words.ts';
import { useFlying } from './use-flying.ts';

const { change } = useFlying();
</script>

<template>
  <FoldedSection :title="t('patrol.title')">
    <p class="hint">{{ t('patrol.intro') }}</p>
    <div>
      <ElButton @click="change({ isFlown: true })">{{ t('patrol.fly') }}</ElButton>
    </div>
  </FoldedSection>
</template>
