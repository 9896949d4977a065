<script setup lang="ts">
import { computed, onUnmounted, watch } from 'vue';
import { terrainApi } from '../../../../src-shared/api/terrain.ts';
import { useQuery } from '../../../client/use-query.ts';
import PageButtons from '../../../components/PageButtons.vue';
import { usePages } from '../../../components/use-pages.ts';
import { useProject } from '../../../state/project.ts';
import { t, tell } from '../../../state/words.ts';
import { RING_COLOURS, view } from './view.ts';

const { version } = defineProps<{ version: string }>();

const { sites, siteById } = useProject();
const sitesVersion = computed(() => JSON.stringify(sites.value));
const findings = useQuery(terrainApi.findings, {}, () => version + sitesVersion.value);
const { page, shown } = usePages(
  () => view.findings.toSorted((a, b) => Number(a.isReached) - Number(b.isReached)),
  findings,
);

watch(findings, (found = []) => (view.findings = found));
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
    <ul class="plain-list">
      <li v-for="{ siteId, isReached, message } in shown.items" :key="siteId">
        <button
          type="button"
          class="plain-button"
          :style="{ borderLeftColor: RING_COLOURS[isReached ? 'nearby' : 'noWay'] }"
          @click="focus(siteId)"
        >
          {{ tell(message) }}
        </button>
      </li>
    </ul>
    <PageButtons v-model="page" :total="shown.total" />
    <p v-if="findings.some(({ isReached }) => !isReached)" class="hint">{{ t('walking.mend') }}</p>
  </template>
</template>

<style scoped>
ul {
  display: grid;
  gap: 6px;
}

button {
  width: 100%;
  padding: 2px 8px;
  border-left: 3px solid;
  font-size: 13px;
}
</style>
