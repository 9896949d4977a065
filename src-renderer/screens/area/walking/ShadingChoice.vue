<script setup lang="ts">
import { computed, onUnmounted, watch } from 'vue';
import { terrainApi } from '../../../../src-shared/api/terrain.ts';
import { useJob } from '../../../client/use-job.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import { byName } from '../../../state/names.ts';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import { SHADINGS, type ShownPicture, view } from './view.ts';

const { version } = defineProps<{ version: string }>();

const { sites } = useProject();
const cost = useJob(terrainApi.costPicture);
const bands = useJob(terrainApi.bandPicture);

const origin = computed((): ShownPicture['origin'] => {
  const site = sites.value.find(({ id }) => id === view.originId) ?? sites.value[0];
  const direction = view.shading;
  return site && (direction === 'from' || direction === 'to') ? { site, direction } : undefined;
});
const shadings = computed(() =>
  SHADINGS.filter((value) => sites.value.length > 0 || (value !== 'from' && value !== 'to')).map(
    (value) => ({ value, label: t(`walking.show.${value}`) }),
  ),
);
const siteChoices = computed(() =>
  byName(sites.value).map(({ id, name }) => ({ value: id, label: name })),
);

async function paint(): Promise<ShownPicture | undefined> {
  const asked = origin.value;
  if (!asked) return view.shading === 'cost' ? cost.run({}) : undefined;
  const picture = await bands.run({ place: asked.site, direction: asked.direction });
  return picture && { ...picture, origin: asked };
}

watch(
  () => JSON.stringify([version, view.shading, origin.value]),
  async (_, __, onOutdated) => {
    let isOutdated = false;
    onOutdated(() => {
      isOutdated = true;
      for (const job of [cost, bands]) job.cancel();
    });
    const picture = await paint();
    if (!isOutdated) view.picture = picture;
  },
  { immediate: true },
);
onUnmounted(() => (view.picture = undefined));
</script>

<template>
  <ChoiceField v-model="view.shading" :label="t('walking.show')" :choices="shadings" />
  <ChoiceField
    v-if="origin"
    :label="t('walking.site')"
    :hint="t('walking.siteHint')"
    :model-value="origin.site.id"
    :choices="siteChoices"
    @update:model-value="view.originId = $event"
  />
  <progress
    :class="{ idle: !cost.running && !bands.running }"
    :aria-label="t('walking.searching')"
  />
</template>

<style scoped>
/* It keeps its place when idle, so that the fields below do not jump under the pointer. */
progress {
  width: 100%;
  height: 6px;
  margin: -9px 0;
}

.idle {
  visibility: hidden;
}
</style>
