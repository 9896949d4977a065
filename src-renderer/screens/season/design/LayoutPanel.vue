<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus';
import { computed, reactive, ref, watch } from 'vue';
import { type ProposedSites, seasonApi } from '../../../../src-shared/api/season.ts';
import { bedIdsOf } from '../../../../src-shared/planning/round-sites.ts';
import { LIMITS } from '../../../../src-shared/project/limits.ts';
import {
  LEAST_SPACING_METRES,
  type Preset,
  PRESETS,
  type SiteLayout,
} from '../../../../src-shared/season/design.ts';
import type { Bounds } from '../../../../src-shared/terrain/geo.ts';
import { say } from '../../../../src-shared/text/message.ts';
import { METRES_PER_FOOT } from '../../../../src-shared/text/wording.ts';
import { call } from '../../../client/call.ts';
import { useJob } from '../../../client/use-job.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import FieldRow from '../../../components/FieldRow.vue';
import FoldedSection from '../../../components/FoldedSection.vue';
import FormField from '../../../components/FormField.vue';
import JobProgress from '../../../components/JobProgress.vue';
import NumberField from '../../../components/NumberField.vue';
import WarningList from '../../../components/WarningList.vue';
import { editing } from '../../../state/history.ts';
import { showNotice } from '../../../state/notices.ts';
import { preferences } from '../../../state/preferences.ts';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import { rememberAdded } from '../../sites/site-edits.ts';
import { useSeason } from '../use-season.ts';
import { useRound } from '../../week/round/use-round.ts';

const { view } = defineProps<{ view: () => Bounds }>();
const proposed = defineModel<ProposedSites | undefined>('proposed');

const emit = defineEmits<{ added: [] }>();

const PATTERNS = ['grid', 'random'] as const;
const PRESET_NAMES = Object.keys(PRESETS) as (keyof typeof PRESETS)[];

const { features, sites } = useProject();
const season = useSeason();
const job = useJob(seasonApi.layOut);
const { round } = useRound();
const layout = reactive<SiteLayout>({
  pattern: 'grid',
  spacingMetres: 500,
  count: null,
  maxSlope: 30,
  maxHours: null,
  prefix: 'S',
  seed: 1,
});
const isAdding = ref(false);
const isOffered = computed(() => Boolean(proposed.value?.sites.length));
const hasBoundary = computed(() => features.value?.some(({ kind }) => kind === 'boundary'));
const metresPerUnit = computed(() =>
  preferences.value.units === 'imperial' ? METRES_PER_FOOT : 1,
);

watch(layout, () => (proposed.value = undefined), { flush: 'sync' });
// A proposal was drawn round the sites as they were, before an Undo or a Redo.
watch(
  () => sites.value.length,
  () => (proposed.value = undefined),
);

async function usePreset({
  nights,
  cameras = season.value.value.cameras,
  ...spacing
}: Preset): Promise<void> {
  Object.assign(layout, spacing);
  await season.change({ nights, cameras });
  showNotice(say('design.presetUsed', { nights, cameras }));
}

async function propose(): Promise<void> {
  if (proposed.value) layout.seed++;
  proposed.value = await job.run({
    layout: { ...layout },
    view: view(),
  });
}

async function accept(): Promise<void> {
  if (isAdding.value) return;
  isAdding.value = true;
  return editing(async () => {
    const added = await call(seasonApi.addSites, { sites: proposed.value!.sites }).finally(
      () => (isAdding.value = false),
    );
    const what = say('design.added', { count: added.length });
    proposed.value = undefined;
    rememberAdded(what, added);
    showNotice(what);
    emit('added');
  });
}
</script>

<template>
  <p class="hint">{{ t(hasBoundary ? 'design.inBoundary' : 'design.inView') }}</p>
  <div class="row">
    {{ t('design.presets') }}
    <ElButton
      v-for="name in PRESET_NAMES"
      :key="name"
      size="small"
      :title="t(`design.preset.${name}Hint`)"
      @click="usePreset(PRESETS[name])"
    >
      {{ t(`design.preset.${name}`) }}
    </ElButton>
  </div>
  <FieldRow>
    <ChoiceField
      v-model="layout.pattern"
      :label="t('design.pattern')"
      :choices="PATTERNS.map((value) => ({ value, label: t(`design.${value}`) }))"
    />
    <NumberField
      :label="t('design.spacing', { pattern: layout.pattern, units: preferences.units })"
      :value="Math.round(layout.spacingMetres / metresPerUnit)"
      :min="Math.ceil(LEAST_SPACING_METRES / metresPerUnit)"
      :max="100000"
      whole
      @change="layout.spacingMetres = ($event ?? 0) * metresPerUnit"
    />
    <NumberField
      :label="t('design.count')"
      :value="layout.count"
      :min="1"
      :max="LIMITS.sites"
      :placeholder="t('design.fill')"
      whole
      @change="layout.count = $event"
    />
  </FieldRow>
  <FoldedSection :title="t('common.advanced')">
    <FieldRow>
      <NumberField
        :label="t('design.maxSlope')"
        :value="layout.maxSlope"
        :min="1"
        :max="90"
        @change="layout.maxSlope = $event ?? 90"
      />
      <NumberField
        :label="t(bedIdsOf(round).length > 1 ? 'design.maxHoursFromBed' : 'design.maxHours')"
        :value="layout.maxHours"
        :min="0.1"
        :max="1000"
        :placeholder="t('round.noLimit')"
        @change="layout.maxHours = $event"
      />
    </FieldRow>
    <FieldRow>
      <FormField :label="t('design.prefix')"
        ><ElInput v-model="layout.prefix" maxlength="50"
      /></FormField>
      <NumberField
        :label="t('design.seed')"
        :value="layout.seed"
        :min="0"
        :max="1000000"
        whole
        @change="layout.seed = $event ?? 1"
      />
    </FieldRow>
  </FoldedSection>
  <JobProgress :job="job" />
  <WarningList :warnings="proposed?.warnings" />
  <div class="row">
    <ElButton v-if="proposed && isOffered" type="primary" @click="accept">{{
      t('design.accept', { count: proposed.sites.length })
    }}</ElButton>
    <ElButton :type="isOffered ? 'default' : 'primary'" :disabled="job.running" @click="propose">{{
      t(proposed ? 'design.again' : 'design.propose')
    }}</ElButton>
  </div>
</template>
