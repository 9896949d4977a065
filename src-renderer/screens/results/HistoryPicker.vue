<script setup lang="ts">
import { ElSelectV2 } from 'element-plus';
import { computed } from 'vue';
import type { HistorySubject } from '../../../src-shared/api/records.ts';
import type { CameraWhereabouts } from '../../../src-shared/survey.ts';
import FormField from '../../components/FormField.vue';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';

const subject = defineModel<HistorySubject>();
const { cameras } = defineProps<{ cameras: readonly CameraWhereabouts[] }>();

const { siteById } = useProject();

// A site goes by its id, which is a number, and a camera by its name.
const options = computed(() => {
  const prefix = t('visit.camera');
  return [
    ...[...siteById.value.values()].map(({ id, name }) => ({ value: id, label: name })),
    ...cameras.map(({ name }) => ({ value: name, label: `${prefix} ${name}` })),
  ];
});
const chosen = computed({
  get: () =>
    subject.value && ('siteId' in subject.value ? subject.value.siteId : subject.value.camera),
  set: (value) =>
    (subject.value = typeof value === 'number' ? { siteId: value } : { camera: value! }),
});
</script>

<template>
  <FormField :label="t('results.historyOf')">
    <ElSelectV2
      v-model="chosen"
      :options="options"
      :aria-label="t('results.historyOf')"
      :placeholder="t('results.pickHint')"
      filterable
      default-first-option
    />
  </FormField>
</template>
