<script setup lang="ts">
import { ElTabPane, ElTabs } from 'element-plus';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { designsApi } from '../../../src-shared/api/designs.ts';
import { type ProposedSites as Proposal, seasonApi } from '../../../src-shared/api/season.ts';
import { boundsOf } from '../../../src-shared/terrain/geo.ts';
import { useQuery } from '../../client/use-query.ts';
import ProjectGaps from '../../components/ProjectGaps.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import MapLegend from '../../map/MapLegend.vue';
import MapView from '../../map/MapView.vue';
import { seriesColour } from '../../map/site-look.ts';
import { useProject } from '../../state/project.ts';
import { t, words } from '../../state/words.ts';
import { provideRound } from '../week/round/use-round.ts';
import PlanSeasonButtons from './PlanSeasonButtons.vue';
import ScheduleSummary from './ScheduleSummary.vue';
import SeasonChart from './SeasonChart.vue';
import SeasonFields from './SeasonFields.vue';
import SeasonLayers from './SeasonLayers.vue';
import BlockPanel from './design/BlockPanel.vue';
import LayoutPanel from './design/LayoutPanel.vue';
import ProposedSites from './design/ProposedSites.vue';
import { plannedStays } from './planned-stays.ts';
import CourseCard from './precision/CourseCard.vue';
import CourseNote from './precision/CourseNote.vue';
import DesignLegend from './precision/DesignLegend.vue';
import DesignPlot from './precision/DesignPlot.vue';
import DesignSites from './precision/DesignSites.vue';
import PrecisionPanel from './precision/PrecisionPanel.vue';
import { providePicture } from './precision/use-picture.ts';
import { provideSeason } from './use-season.ts';

const { sites, siteById, relief, features } = useProject();
const rounds = provideRound();
const season = provideSeason();
const state = useQuery(seasonApi.state, {});
const map = useTemplateRef('map');

const tab = ref<'design' | 'setup' | 'precision' | 'schedule'>(
  sites.value.length > 1 ? 'setup' : 'design',
);
const { picture, designs } = providePicture(() => tab.value === 'precision');
const course = useQuery(designsApi.course, () =>
  tab.value === 'precision' || tab.value === 'schedule' ? {} : undefined,
);
const selected = ref<number>();
const shownDate = ref<string>();
const proposed = shallowRef<Proposal>();
const blocks = shallowRef<number[][]>([]);

const schedule = computed(() => state.value?.schedule ?? undefined);
const isPlotted = computed(() => tab.value === 'precision' && designs.value.length > 0);
const shownSchedule = computed(() =>
  tab.value === 'design' || isPlotted.value ? undefined : schedule.value,
);
const shownRound = computed(() =>
  shownSchedule.value?.rounds.find(({ date }) => date === shownDate.value),
);
/** The sites that get their cameras on each date. */
const periods = computed(() => {
  const stays = shownSchedule.value ? plannedStays(shownSchedule.value) : [];
  return [...Map.groupBy(stays, ({ from }) => from ?? '')].sort(([a], [b]) => a.localeCompare(b));
});
const groups = computed(() =>
  tab.value === 'design'
    ? blocks.value
    : periods.value.map(([, stays]) => stays.map(({ siteId }) => siteId)),
);
const legend = computed(() =>
  periods.value.map(([date], index) => ({
    colour: seriesColour(index),
    shape: 'dot' as const,
    label: `${index + 1} · ${date ? words.value.date(date) : t('season.alreadyOut')}`,
  })),
);

watch(
  () => schedule.value !== undefined,
  // Choosing a design, or undoing that, leaves the picture in view.
  (hasOne) => tab.value !== 'precision' && (tab.value = hasOne ? 'schedule' : 'setup'),
);
watch(isPlotted, (is) => is && map.value?.showSurvey(), { flush: 'post' });
// With no boundary the sites go where the map looks, which must then stay as it is for the next draw.
watch(proposed, (next) => {
  if (next && features.value?.some(({ kind }) => kind === 'boundary'))
    map.value?.show(boundsOf(next.sites));
});

function showSchedule(): void {
  tab.value = 'schedule';
  map.value?.showSurvey();
}

function choose(siteId: number): void {
  selected.value = siteId;
  const site = siteById.value.get(siteId);
  if (site) map.value?.reveal(site);
}
</script>

<template>
  <ScreenLayout :title="t('step.season')">
    <template #panel>
      <ProjectGaps v-if="relief === null" />
      <template v-else-if="state && season.loaded.value && rounds.loaded.value">
        <PlanSeasonButtons
          :state="state"
          :is-offered="tab === 'setup' || (tab === 'schedule' && state.isOutdated)"
          @planned="showSchedule"
        />
        <ElTabs v-model="tab" stretch>
          <ElTabPane name="design" class="stack" :label="t('design.tab')">
            <LayoutPanel
              v-model:proposed="proposed"
              :view="() => map!.view()"
              @added="tab = 'setup'"
            />
            <BlockPanel v-model:blocks="blocks" />
          </ElTabPane>
          <ElTabPane name="setup" class="stack" :label="t('season.setupTab')">
            <SeasonFields :today="state.today" />
          </ElTabPane>
          <ElTabPane name="precision" class="stack" :label="t('picture.tab')">
            <CourseCard v-if="course" :course="course" />
            <PrecisionPanel @show-schedule="showSchedule" />
          </ElTabPane>
          <ElTabPane
            name="schedule"
            class="stack"
            :label="t('season.scheduleTab')"
            :disabled="!schedule"
          >
            <CourseNote v-if="course" :course="course" @details="tab = 'precision'" />
            <ScheduleSummary
              v-if="schedule"
              v-model:shown-date="shownDate"
              :schedule="schedule"
              :is-outdated="state.isOutdated"
            />
          </ElTabPane>
        </ElTabs>
      </template>
    </template>
    <MapView ref="map" @pick="selected = undefined">
      <DesignSites v-if="isPlotted" />
      <SeasonLayers
        v-else
        :groups="groups"
        :shown="shownRound"
        :selected="selected"
        @choose="choose"
      />
      <ProposedSites v-if="proposed && tab === 'design'" :sites="proposed.sites" />
      <template #corner>
        <DesignLegend v-if="isPlotted" />
        <MapLegend
          v-else-if="legend.length > 0 && !shownRound"
          :title="t('season.legend')"
          :entries="legend"
        />
      </template>
    </MapView>
    <template v-if="isPlotted && picture" #below>
      <DesignPlot :rates="picture.rates" />
    </template>
    <template v-else-if="shownSchedule && state" #below>
      <SeasonChart
        :schedule="shownSchedule"
        :worked="state.worked"
        :selected="selected"
        @choose="choose"
      />
    </template>
  </ScreenLayout>
</template>
