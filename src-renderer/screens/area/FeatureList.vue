<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus';
import { computed, ref } from 'vue';
import type { AreaFeature } from '../../../src-shared/area.ts';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';
import KindSwatch from './KindSwatch.vue';
import { labelOf } from './use-editor.ts';

const emit = defineEmits<{ choose: [feature: AreaFeature] }>();

const PAGE = 30;

const { features } = useProject();
const search = ref('');
const count = ref(PAGE);

/** What was drawn comes first, then what has a name; the newest first among equals. */
const rank = ({ source, name }: AreaFeature): number => (source ? (name ? 1 : 2) : 0);

const matches = computed(() => {
  const wanted = search.value.trim().toLocaleLowerCase();
  return (features.value ?? [])
    .filter(({ name, kind }) =>
      `${name} ${t(`area.kind.${kind}`)}`.toLocaleLowerCase().includes(wanted),
    )
    .sort((a, b) => rank(a) - rank(b) || b.id - a.id);
});
</script>

<template>
  <h2>{{ t('area.features') }}</h2>
  <p v-if="!features?.length" class="hint">{{ t('area.noFeatures') }}</p>
  <template v-else>
    <ElInput
      v-model="search"
      clearable
      :placeholder="t('area.search')"
      :aria-label="t('area.search')"
    />
    <p v-if="matches.length === 0" class="hint">{{ t('area.noMatch') }}</p>
    <ul>
      <li v-for="feature in matches.slice(0, count)" :key="feature.id">
        <button type="button" @click="emit('choose', feature)">
          <KindSwatch :kind="feature.kind" />
          <span class="grow">{{ labelOf(feature) }}</span>
          <span class="hint">{{
            t(feature.name ? `area.kind.${feature.kind}` : 'area.unnamed')
          }}</span>
        </button>
      </li>
    </ul>
    <ElButton v-if="matches.length > count" text @click="count += PAGE">
      {{ t('area.showMore', { count: matches.length - count }) }}
    </ElButton>
  </template>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

li button {
  display: flex;
  align-items: center;
  gap: 6px;
  width: 100%;
  padding: 5px 2px;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  overflow-wrap: anywhere;
  outline-offset: -2px;
  cursor: pointer;
}

li button:hover {
  background: var(--wash);
}
</style>
