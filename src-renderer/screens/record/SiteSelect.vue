<script setup lang="ts">
import { computed } from 'vue';
import SearchSelect from '../../components/SearchSelect.vue';
import { byName } from '../../state/names.ts';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';

const siteId = defineModel<number>();

const { siteById } = useProject();
const options = computed(() =>
  byName([...siteById.value.values()]).map(({ id, name }) => ({ value: id, label: name })),
);
</script>

<template>
  <SearchSelect
    v-model="siteId"
    :label="t('visit.site')"
    :placeholder="t('record.typeName')"
    :choices="options"
  />
</template>
