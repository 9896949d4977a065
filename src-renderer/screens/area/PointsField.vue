<script setup lang="ts">
import { sitesApi } from '../../../src-shared/api/sites.ts';
import { LIMITS } from '../../../src-shared/project/limits.ts';
import { call } from '../../client/call.ts';
import FoldedSection from '../../components/FoldedSection.vue';
import SavedTextField from '../../components/SavedTextField.vue';
import { t } from '../../state/words.ts';
import { type Line, pointsAsText } from './shapes.ts';

// What can be done by clicking and dragging can be done here with the keyboard.
const { onChange } = defineProps<{
  points: Line;
  /** Is called before the text has been read, so that what comes next can wait for it. */
  onChange: (points: Promise<Line>) => Promise<void>;
}>();
const emit = defineEmits<{ giveUp: [] }>();

async function read(text: string): Promise<Line> {
  const places = await call(sitesApi.readPositions, { text });
  return places.map(({ lon, lat }) => [lon, lat]);
}
</script>

<template>
  <FoldedSection :title="t('area.points')">
    <SavedTextField
      :label="t('area.pointsLabel')"
      :value="pointsAsText(points)"
      :rows="5"
      :longest="LIMITS.typedPointsLength"
      @give-up="emit('giveUp')"
      @change="onChange(read($event))"
    />
  </FoldedSection>
</template>
