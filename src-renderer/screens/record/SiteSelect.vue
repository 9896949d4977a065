<script setup lang="ts">
import { ElSelectV2 } from 'element-plus';
import { computed } from 'vue';
import FormField from '../../components/FormField.vue';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';

const siteId = defineModel<number>();

const { siteById } = useProject();
const options = computed(() =>
  [...siteById.value.values()].map(({ id, name }) => ({ value: id, label: name })),
);
</script>

<template>
  <FormField :label="t('visit.site')">
    <ElSelectV2
      v-model="siteId"
      :options="options"
      :aria-label="t('visit.site')"
      :placeholder="t('record.typeName')"
      filterable
      default-first-option
    />
  </FormField>
</template>
