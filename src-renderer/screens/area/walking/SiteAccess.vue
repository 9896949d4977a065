<script setup lang="ts">
import { ElPagination } from 'element-plus';
import { computed, onUnmounted, ref, watch } from 'vue';
import { terrainApi } from '../../../../src-shared/api/terrain.ts';
import { useQuery } from '../../../client/use-query.ts';
import { useProject } from '../../../state/project.ts';
import { t, tell } from '../../../state/words.ts';
import { RING_COLOURS, view } from './view.ts';

const PAGE_SIZE = 6;

const { version } = defineProps<{ version: string }>();

const { sites, siteById } = useProject();
const sitesVersion = computed(() => JSON.stringify(sites.value));
const findings = useQuery(terrainApi.findings, {}, () => version + sitesVersion.value);
const page = ref(1);

const shown = computed(() =>
  view.findings
    .toSorted((a, b) => Number(a.isReached) - Number(b.isReached))
    .slice((page.value - 1) * PAGE_SIZE, page.value * PAGE_SIZE),
);

watch(findings, (found = []) => {
  view.findings = found;
  page.value = 1;
});
onUnmounted(() => (view.findings = []));

function focus(siteId: number): void {
  const site = siteById.value.get(siteId);
  if (site) view.focus = { site };
}
</script>

<template>
  <h2>{{ t('walking.reach') }}</h2>
  <p v-if="!findings?.length" class="hint" role="status">
    {{ t(findings ? 'walking.allReached' : 'walking.checking') }}
  </p>
  <template v-else>
    <ul>
      <li v-for="{ siteId, isReached, message } in shown" :key="siteId">
        <button
          type="button"
          :style="{ borderLeftColor: RING_COLOURS[isReached ? 'nearby' : 'noWay'] }"
          @click="focus(siteId)"
        >
          {{ tell(message) }}
        </button>
      </li>
    </ul>
    <ElPagination
      v-model:current-page="page"
      :total="findings.length"
      :page-size="PAGE_SIZE"
      :pager-count="5"
      layout="prev, pager, next"
      hide-on-single-page
    />
    <p v-if="findings.some(({ isReached }) => !isReached)" class="hint">{{ t('walking.mend') }}</p>
  </template>
</template>

<style scoped>
ul {
  display: grid;
  gap: 6px;
  margin: 0;
  padding: 0;
  list-style: none;
}

button {
  width: 100%;
  padding: 2px 8px;
  border: 0;
  border-left: 4px solid;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
}

button:hover {
  background: var(--el-fill-color-light);
}
</style>
