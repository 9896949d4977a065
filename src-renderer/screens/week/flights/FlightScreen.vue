<script setup lang="ts">
import { ElButton, ElTabPane, ElTabs } from 'element-plus';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { patrolHeadline, patrolProof } from '../../../../src-shared/patrol/patrol-words.ts';
import type { Patrol } from '../../../../src-shared/patrol/patrol.ts';
import { stationIdsOf } from '../../../../src-shared/planning/round-sites.ts';
import type { Site } from '../../../../src-shared/project/site.ts';
import { boundsOf } from '../../../../src-shared/terrain/geo.ts';
import JobProgress from '../../../components/JobProgress.vue';
import PanelNote from '../../../components/PanelNote.vue';
import ProjectGaps from '../../../components/ProjectGaps.vue';
import ScreenLayout from '../../../components/ScreenLayout.vue';
import GridOverlay from '../../../map/GridOverlay.vue';
import MapView from '../../../map/MapView.vue';
import { useProject } from '../../../state/project.ts';
import { t, tell, words } from '../../../state/words.ts';
import WeekLayers from '../WeekLayers.vue';
import { withMark } from '../round/task-edits.ts';
import { useRound } from '../round/use-round.ts';
import { MAP_OPACITY } from '../what-if/verdict-look.ts';
import FlightLayers from './FlightLayers.vue';
import FlightList from './FlightList.vue';
import FlightRound from './FlightRound.vue';
import FlightTrials from './FlightTrials.vue';
import HeightProfile from './HeightProfile.vue';
import { useFlightTrial } from './use-flight-trial.ts';
import { useFlying } from './use-flying.ts';
import { usePatrol } from './use-patrol.ts';

const { siteById, relief } = useProject();
const { round, change } = useRound();
const flying = useFlying();
const { patrol, isOutOfDate, job, refusal, plan } = usePatrol();
const map = useTemplateRef('map');

const tab = ref<'round' | 'flights' | 'whatIf'>('round');
const wantedFlight = ref(0);

const base = computed(() => siteById.value.get(round.value.baseId ?? 0));
const siteIds = computed(() => new Set(round.value.tasks.map(({ siteId }) => siteId)));
/** The patrol on which changes are being tried, if any are. */
const tried = computed(
  () => (tab.value === 'whatIf' && !isOutOfDate.value && !job.running && patrol.value) || undefined,
);
const trial = useFlightTrial(tried);
const { found } = trial;
const drawn = computed(() => found.answer?.[found.shown] ?? patrol.value);
const overlay = computed(() => found.picture?.views[found.view]?.overlay);
const shownFlight = computed({
  get: () => (drawn.value?.flights[wantedFlight.value] ? wantedFlight.value : 0),
  set: (index) => (wantedFlight.value = index),
});

watch(patrol, (now, before) => {
  if (!now) tab.value = 'round';
  else if (before === undefined && !isOutOfDate.value) tab.value = 'flights';
});

async function show({ base: home, flights }: Patrol): Promise<void> {
  [tab.value, wantedFlight.value] = ['flights', 0];
  await nextTick();
  map.value?.show(
    boundsOf([home, ...flights.flatMap(({ path }) => path.map(([lon, lat]) => ({ lon, lat })))]),
  );
}

async function planNow(): Promise<void> {
  const made = await plan();
  if (made) await show(made);
}

async function clickSite({ id }: Site): Promise<void> {
  if (tried.value) trial.pickSite(id);
  if (tab.value !== 'round' || stationIdsOf(round.value).includes(id)) return;
  await change({
    tasks: withMark(round.value.tasks, [id], siteIds.value.has(id) ? 'none' : 'check'),
  });
}
</script>

<template>
  <ScreenLayout :title="t('step.week')">
    <template #panel>
      <ProjectGaps />
      <div class="row">
        <p class="grow">{{ t('patrol.byAir') }}</p>
        <ElButton size="small" @click="flying.change({ isFlown: false })">{{
          t('patrol.walk')
        }}</ElButton>
      </div>
      <div class="row">
        <ElButton
          size="large"
          :type="!patrol || isOutOfDate ? 'primary' : 'default'"
          :disabled="!relief || !base || siteIds.size === 0 || job.running"
          aria-describedby="patrol-scope"
          @click="planNow"
        >
          {{ t('patrol.run') }}
        </ElButton>
        <p id="patrol-scope" class="hint grow">
          {{
            base ? t('patrol.scope', { count: siteIds.size, base: base.name }) : t('plan.needsBase')
          }}
        </p>
      </div>
      <JobProgress :job="job" stoppable />
      <PanelNote v-if="refusal" is-failure :text="tell(refusal)" />
      <template v-if="patrol && !job.running">
        <PanelNote v-if="isOutOfDate" :text="t('patrol.outOfDate')" />
        <section v-else :aria-label="t('patrol.title')">
          <h2>{{ patrolHeadline(patrol, words) }}</h2>
          <p v-if="tab === 'flights'" class="hint">{{ patrolProof(patrol).map(tell).join(' ') }}</p>
        </section>
      </template>
      <ElTabs v-model="tab" stretch>
        <ElTabPane name="round" :label="t('round.tab')"><FlightRound /></ElTabPane>
        <ElTabPane name="flights" :label="t('patrol.tab')">
          <FlightList
            v-if="patrol"
            v-model:shown="shownFlight"
            :patrol="patrol"
            :is-out-of-date="isOutOfDate"
          />
          <p v-else class="hint">{{ t('patrol.none') }}</p>
        </ElTabPane>
        <ElTabPane name="whatIf" :label="t('whatIf.tab')">
          <FlightTrials v-if="tried" v-model:shown="shownFlight" :patrol="tried" :trial="trial" />
          <p v-else class="hint">{{ t('patrol.planFirst') }}</p>
        </ElTabPane>
      </ElTabs>
    </template>
    <MapView ref="map" @pick="tried && trial.pickPlace($event)">
      <GridOverlay v-if="overlay" :overlay="overlay" :opacity="MAP_OPACITY" />
      <FlightLayers v-if="drawn" :patrol="drawn" :is-faint="tab === 'round' || isOutOfDate" />
      <WeekLayers
        :shows-clusters="false"
        :selected="trial.form.siteId ? [trial.form.siteId] : []"
        @choose="clickSite"
      />
    </MapView>
    <template v-if="tab !== 'round' && drawn?.flights[shownFlight]" #below>
      <HeightProfile :patrol="drawn" :index="shownFlight" />
    </template>
  </ScreenLayout>
</template>
