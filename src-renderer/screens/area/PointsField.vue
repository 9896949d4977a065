<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus';
import { ref, watchEffect } from 'vue';
import FoldedSection from '../../components/FoldedSection.vue';
import FormField from '../../components/FormField.vue';
import { t } from '../../state/words.ts';
import { parsePoints, pointsAsText } from './shapes.ts';

// What can be done by clicking and dragging can be done here with the keyboard.
const { points } = defineProps<{ points: [lon: number, lat: number][] }>();
const emit = defineEmits<{ save: [points: [lon: number, lat: number][]] }>();

const text = ref('');
watchEffect(() => (text.value = pointsAsText(points)));
</script>

<template>
  <FoldedSection :title="t('area.points')">
    <FormField :label="t('area.pointsLabel')">
      <ElInput v-model="text" type="textarea" :rows="5" />
    </FormField>
    <div class="row">
      <ElButton @click="emit('save', parsePoints(text))">{{ t('common.save') }}</ElButton>
    </div>
  </FoldedSection>
</template>
