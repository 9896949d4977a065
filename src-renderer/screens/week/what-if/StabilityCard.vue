<script setup lang="ts">
import { ElButton, ElRadioButton, ElRadioGroup } from 'element-plus';
import { computed } from 'vue';
import type { StabilityPicture } from '../../../../src-shared/api/stability.ts';
import type { Plan } from '../../../../src-shared/planning/plan.ts';
import { explainMap } from '../../../../src-shared/planning/stability-words.ts';
import { decodeBase64, saveFile } from '../../../client/files.ts';
import JobProgress from '../../../components/JobProgress.vue';
import { t, words } from '../../../state/words.ts';
import DropTable from './DropTable.vue';
import MapKey from './MapKey.vue';
import { useTrials } from './use-trials.ts';

const { plan } = defineProps<{ plan: Plan }>();

const { trial, stability } = useTrials();
const { found, map, view, canShow } = stability;
const running = computed(() => stability.jobs.find((job) => job.running));

function choose(name: unknown): void {
  found.viewName = map.value?.views.find((each) => each.name === name)?.name;
}

function save({ geoTiff }: StabilityPicture): void {
  const bytes = decodeBase64(geoTiff);
  saveFile({ name: `stability-${plan.id}.tif`, mediaType: 'image/tiff', bytes });
}
</script>

<template>
  <JobProgress v-if="running" :job="running" stoppable />
  <section v-if="map || found.drops" class="card stack" :aria-label="t('stability.title')">
    <template v-if="map && view">
      <ElRadioGroup
        :model-value="view.name"
        size="small"
        :aria-label="t('stability.view')"
        @change="choose"
      >
        <ElRadioButton v-for="{ name } in map.views" :key="name" :value="name">
          {{ t(`stability.view.${name}`) }}
        </ElRadioButton>
      </ElRadioGroup>
      <MapKey :view="view" />
      <p>{{ t(`stability.about.${view.name}`, { teams: plan.round.teams.length }) }}</p>
      <p v-if="running" class="hint">{{ t('stability.soFar') }} {{ t('stability.inexact') }}</p>
      <p v-else class="hint" role="status">{{ explainMap(map, words).join(' ') }}</p>
    </template>
    <DropTable v-else-if="found.drops" :drops="found.drops" />
    <div v-if="!running" class="row">
      <ElButton v-if="found.picture" size="small" @click="save(found.picture)">{{
        t('stability.save')
      }}</ElButton>
      <ElButton size="small" @click="stability.hide()">{{ t('stability.hide') }}</ElButton>
    </div>
  </section>
  <ElButton v-else-if="canShow && !running" @click="stability.show()">
    {{ t(`stability.map.${trial.form.kind}`) }}
  </ElButton>
</template>
