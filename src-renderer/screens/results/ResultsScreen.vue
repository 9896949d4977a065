<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { type HistorySubject, recordsApi } from '../../../src-shared/api/records.ts';
import { seasonApi } from '../../../src-shared/api/season.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import type { FieldRecord } from '../../../src-shared/records/records.ts';
import {
  SITE_STATUSES,
  type SiteState,
  type SiteStatus,
} from '../../../src-shared/records/survey.ts';
import { useQuery } from '../../client/use-query.ts';
import EmptyState from '../../components/EmptyState.vue';
import FoldedSection from '../../components/FoldedSection.vue';
import PanelNote from '../../components/PanelNote.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import TimelineChart from '../../components/TimelineChart.vue';
import { useFileDrop } from '../../components/use-file-drop.ts';
import MapLegend from '../../map/MapLegend.vue';
import MapView from '../../map/MapView.vue';
import SiteMarkers from '../../map/SiteMarkers.vue';
import { PALETTE } from '../../map/site-look.ts';
import { goTo } from '../../state/navigation.ts';
import { useProject } from '../../state/project.ts';
import { t, words } from '../../state/words.ts';
import CorrectionDialog from '../record/CorrectionDialog.vue';
import ImportDialog from '../sites/import/ImportDialog.vue';
import ConflictList from './ConflictList.vue';
import DeploymentHistory from './DeploymentHistory.vue';
import ExportDialog from './ExportDialog.vue';
import HistoryPicker from './HistoryPicker.vue';
import ProgressCard from './ProgressCard.vue';
import ReportDialog from './ReportDialog.vue';
import TargetFields from './TargetFields.vue';
import { STATUS_LOOKS } from './status-look.ts';

const { sites, siteById, mapView } = useProject();
// The results are of the whole survey, whatever part of it the last screen showed.
mapView.value = undefined;
const field = useQuery(recordsApi.fieldState, {});
const target = useQuery(recordsApi.target, {});
const waiting = useQuery(recordsApi.waiting, {});
const timeline = useQuery(recordsApi.timeline, {});
const targets = useQuery(seasonApi.targets, {});

const map = useTemplateRef('map');
const subject = shallowRef<HistorySubject>();
const correcting = shallowRef<FieldRecord>();
const isExporting = ref(false);
const isReporting = ref(false);
/** Set while the dialog is open, to the files that it starts with. */
const importing = shallowRef<File[]>();
useFileDrop((files) => (importing.value = files));

const stateAt = computed(() => new Map(field.value?.sites.map((state) => [state.siteId, state])));
const statusOf = (site: Site): SiteStatus | 'retired' =>
  site.retired ? 'retired' : (stateAt.value.get(site.id)?.status ?? 'empty');
const targetAt = computed(() => new Map(targets.value?.map((each) => [each.siteId, each])));
const surveyed = computed(() =>
  sites.value.filter(({ id }) => targetAt.value.has(id) || stateAt.value.has(id)),
);
/** They are waiting for no camera, but their nights are part of the survey. */
const retired = computed(() =>
  [...siteById.value.values()].filter((site) => site.retired && stateAt.value.has(site.id)),
);
const onMap = computed(() => [...surveyed.value, ...retired.value]);
const statesOf = (some: Site[]): SiteState[] =>
  some.flatMap(({ id }) => stateAt.value.get(id) ?? []);
const siteId = computed(() =>
  subject.value && 'siteId' in subject.value ? subject.value.siteId : undefined,
);

const legend = computed(() => {
  const byStatus = Map.groupBy(onMap.value, statusOf);
  const shown = [...SITE_STATUSES, ...(retired.value.length > 0 ? ['retired' as const] : [])];
  return shown.map((status) => ({
    colour: STATUS_LOOKS[status].colour,
    shape: STATUS_LOOKS[status].hollow ? ('ring' as const) : ('dot' as const),
    label: `${t(`status.${status}`)}: ${words.value.number(byStatus.get(status)?.length ?? 0)}`,
  }));
});

const series = computed(() => [
  { label: t('results.working'), colour: PALETTE.blue, thickness: 0.6 },
  { label: t('results.notWorking'), colour: PALETTE.vermilion, thickness: 0.2 },
]);
const rows = computed(() =>
  (timeline.value?.sites ?? []).map(({ siteId: id, working, dead }) => {
    const site = siteById.value.get(id);
    const { nights = stateAt.value.get(id)?.nights ?? 0, wanted = '–' } =
      targetAt.value.get(id) ?? {};
    return {
      id,
      label: site?.name ?? '',
      // In place of the target, where no long name can push it out of sight.
      figure: `${nights} / ${site?.retired ? t('sites.isRetired') : wanted}`,
      spans: [working, dead],
    };
  }),
);

watch(siteId, (id) => {
  const site = siteById.value.get(id ?? 0);
  if (site) map.value?.reveal(site);
});
</script>

<template>
  <ScreenLayout :title="t('step.results')">
    <template #panel>
      <EmptyState
        v-if="timeline === null"
        :title="t('results.empty')"
        :text="t('results.emptyText')"
      >
        <ElButton type="primary" @click="goTo('record')">{{ t('results.toRecord') }}</ElButton>
        <ElButton @click="importing = []">{{ t('results.import') }}</ElButton>
      </EmptyState>
      <ProgressCard
        v-else-if="field && target && targets"
        :states="statesOf(surveyed)"
        :retired="statesOf(retired)"
        :targets="targets"
        :target="target"
      />
      <div class="row files">
        <ElButton :type="timeline ? 'primary' : 'default'" @click="isExporting = true">{{
          t('exports.open')
        }}</ElButton>
        <ElButton v-if="timeline" @click="isReporting = true">{{ t('report.open') }}</ElButton>
        <ElButton v-if="timeline" @click="importing = []">{{ t('results.import') }}</ElButton>
      </div>
      <PanelNote
        v-if="waiting?.length"
        :text="t('record.waitingCount', { count: waiting.length })"
        :action="t('record.show')"
        @act="goTo('record')"
      />
      <ConflictList @correct="correcting = $event" />
      <FoldedSection v-if="target" :title="t('results.target', { nights: target.nights })">
        <TargetFields :target="target" />
      </FoldedSection>
      <HistoryPicker v-if="field && timeline" v-model="subject" :cameras="field.cameras" />
      <DeploymentHistory v-if="subject" v-model="subject" @correct="correcting = $event" />
    </template>

    <MapView ref="map">
      <SiteMarkers
        :sites="onMap"
        :look="(site) => STATUS_LOOKS[statusOf(site)]"
        :selected="siteId ? [siteId] : []"
        @choose="subject = { siteId: $event.id }"
      />
      <template #corner
        ><MapLegend v-if="onMap.length > 0" :title="t('results.legend')" :entries="legend"
      /></template>
    </MapView>
    <ExportDialog v-if="isExporting" @close="isExporting = false" />
    <ReportDialog v-if="isReporting" :since="target?.since ?? null" @close="isReporting = false" />
    <ImportDialog
      v-if="importing"
      first-kind="deployments"
      :files="importing"
      @close="importing = undefined"
    />
    <CorrectionDialog v-model="correcting" />

    <template v-if="timeline" #below>
      <TimelineChart
        :title="t('results.chart')"
        :figure-title="t('results.nightsOfTarget')"
        :series="series"
        :rows="rows"
        :first="timeline.first"
        :days="timeline.days"
        :selected="siteId"
        @choose="subject = { siteId: $event }"
      />
    </template>
  </ScreenLayout>
</template>

<style scoped>
.files {
  flex-wrap: wrap;
}

.files > * {
  flex: 1 1 auto;
}
</style>
