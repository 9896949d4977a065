<script setup lang="ts">
import { ElButton, ElRadioButton, ElRadioGroup } from 'element-plus';
import { computed } from 'vue';
import type { StabilityPicture } from '../../../../src-shared/api/stability.ts';
import { explainMap } from '../../../../src-shared/stability-words.ts';
import { decodeBase64, saveFile } from '../../../client/files.ts';
import JobProgress from '../../../components/JobProgress.vue';
import { t, words } from '../../../state/words.ts';
import { useTrials } from './use-trials.ts';

const { planId } = defineProps<{ planId: number }>();

const { trial, stability } = useTrials();
const { found, view, canShow } = stability;
const running = computed(() => stability.jobs.find((job) => job.running));

function save({ geoTiff }: StabilityPicture): void {
  const bytes = decodeBase64(geoTiff);
  saveFile({ name: `stability-${planId}.tif`, mediaType: 'image/tiff', bytes });
}
</script>

<template>
  <JobProgress v-if="running" :job="running" stoppable />
  <section
    v-else-if="found.picture || found.drops"
    class="card stack"
    :aria-label="t('stability.title')"
  >
    <template v-if="found.picture && view">
      <ElRadioGroup v-model="found.viewName" size="small" :aria-label="t('stability.view')">
        <ElRadioButton v-for="{ name } in found.picture.views" :key="name" :value="name">
          {{ t(`stability.view.${name}`) }}
        </ElRadioButton>
      </ElRadioGroup>
      <p>{{ t(`stability.about.${view.name}`) }}</p>
      <p class="hint" role="status">{{ explainMap(found.picture, words).join(' ') }}</p>
    </template>
    <table v-else class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ t('whatIf.stop') }}</th>
          <th scope="col">{{ t('stability.ifDropped') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ siteId, site, verdict } in found.drops" :key="siteId">
          <td>{{ site }}</td>
          <td>{{ t(`whatIf.order.${verdict}`) }}</td>
        </tr>
      </tbody>
    </table>
    <div class="row">
      <ElButton v-if="found.picture" size="small" @click="save(found.picture)">{{
        t('stability.save')
      }}</ElButton>
      <ElButton size="small" @click="stability.hide()">{{ t('stability.hide') }}</ElButton>
    </div>
  </section>
  <ElButton v-else-if="canShow" @click="stability.show()">
    {{ t(`stability.map.${trial.form.kind}`) }}
  </ElButton>
</template>
