<script setup lang="ts">
import { ElTabPane, ElTabs } from 'element-plus';
import {
  computed,
  defineAsyncComponent,
  onUnmounted,
  ref,
  shallowRef,
  useTemplateRef,
  watch,
} from 'vue';
import { planningApi } from '../../../src-shared/api/planning.ts';
import { stopTask } from '../../../src-shared/planning/plan-words.ts';
import {
  isSameDay,
  keyOf,
  type TaskInPlan,
  taskStops,
  type TeamDay,
} from '../../../src-shared/planning/plan.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { useQuery } from '../../client/use-query.ts';
import ProjectGaps from '../../components/ProjectGaps.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import MapView from '../../map/MapView.vue';
import { useProject } from '../../state/project.ts';
import { t, words } from '../../state/words.ts';
import ThisWeek from '../season/ThisWeek.vue';
import WeekLayers from './WeekLayers.vue';
import StopActions from './board/StopActions.vue';
import WeekBoard from './board/WeekBoard.vue';
import { pieceOf } from './board/order-edits.ts';
import { provideFlying } from './flights/use-flying.ts';
import AimChoice from './plan/AimChoice.vue';
import PlanButton from './plan/PlanButton.vue';
import PlanHeadline from './plan/PlanHeadline.vue';
import PlanLegend from './plan/PlanLegend.vue';
import RoutePanel from './plan/RoutePanel.vue';
import { planBounds } from './plan/plan-bounds.ts';
import { providePins } from './plan/use-pins.ts';
import { providePlan } from './plan/use-plan.ts';
import { usePlanner } from './plan/use-planner.ts';
import RoundPanel from './round/RoundPanel.vue';
import SelectionCard from './round/SelectionCard.vue';
import { asDays } from './round/day-edits.ts';
import { type Mark, withMark } from './round/task-edits.ts';
import { provideRound } from './round/use-round.ts';
import WhatIfLayers from './what-if/WhatIfLayers.vue';
import WhatIfLegend from './what-if/WhatIfLegend.vue';
import WhatIfPanel from './what-if/WhatIfPanel.vue';
import { provideTrials } from './what-if/use-trials.ts';

const FlightScreen = defineAsyncComponent(() => import('./flights/FlightScreen.vue'));

const { sites, relief } = useProject();
const { value: flying } = provideFlying();
const rounds = provideRound();
const plans = providePlan();
const { plan } = plans;
const pins = providePins(plan);
const planner = usePlanner(rounds, plans);
const overview = useQuery(planningApi.overview, {});
const map = useTemplateRef('map');

const tab = ref<'round' | 'route' | 'whatIf'>('round');
const selected = ref<number[]>([]);
const brush = ref<Mark>();
const wantedDay = shallowRef<TeamDay>();
const showsClusters = ref(false);
const weekIsDue = ref(false);

const isLoaded = computed(
  () => rounds.loaded.value && plan.value !== undefined && !!overview.value,
);
const isOutOfDate = computed(() => plan.value?.id === overview.value?.outOfDateId);
const showsRoute = computed(() => tab.value === 'route');
const shown = computed(() => {
  const days = plan.value?.days ?? [];
  return days.find((day) => wantedDay.value && isSameDay(day, wantedDay.value)) ?? days[0];
});

/** The plan on which changes are being tried, if any are. */
const tried = computed(() => {
  const isOpen = tab.value === 'whatIf' && !isOutOfDate.value && !planner.job.running;
  return isOpen && plan.value ? plan.value : undefined;
});
const { trial } = provideTrials(tried, pins.all);

const plannedAt = (siteId?: number): TaskInPlan[] =>
  [...(plan.value ? taskStops(plan.value) : []), ...(plan.value?.undone ?? [])].filter(
    (task) => task.siteId === siteId,
  );

/** The tasks of the plan in view, if the selection is one site. */
const onRoute = computed(() =>
  showsRoute.value && selected.value.length === 1 ? plannedAt(selected.value[0]) : [],
);

watch(isLoaded, () => plan.value && !isOutOfDate.value && showWholePlan(), { once: true });
watch(weekIsDue, () => weekIsDue.value && (tab.value = 'round'));
watch(plan, () => plan.value || (tab.value = 'round'));
watch(plan, (now, before) => before && now?.repair?.planId === before.id && showWholePlan());
watch(tab, () => (brush.value = undefined));
watch(tried, () => tried.value && clearSelection());

function clearSelection(): void {
  selected.value = [];
}

function clickMap(place: LonLat): void {
  if (tried.value) trial.pickPlace(place);
  else clearSelection();
}

function showDay(day: TeamDay): void {
  wantedDay.value = day;
  tab.value = 'route';
}

function select(siteId: number, task = plannedAt(siteId)[0]): void {
  selected.value = [siteId];
  wantedDay.value = (task && pieceOf(plans.orders.value, keyOf(task)).from) ?? wantedDay.value;
}

async function clickSite({ id }: Site, adding: boolean): Promise<void> {
  const others = selected.value.filter((other) => other !== id);
  if (tried.value) trial.pickSite(id);
  else if (brush.value)
    await rounds.change({ tasks: withMark(rounds.round.value.tasks, [id], brush.value) });
  else if (adding)
    selected.value = others.length < selected.value.length ? others : [...others, id];
  else select(id);
}

function showWholePlan(): void {
  const bounds = planBounds(plan.value!);
  wantedDay.value = undefined;
  tab.value = 'route';
  // The board has to take its room before the plan is fitted into what is left.
  requestAnimationFrame(() => requestAnimationFrame(() => map.value?.show(bounds)));
}

async function planNow(): Promise<void> {
  clearSelection();
  if (await planner.run()) showWholePlan();
}

/** The pins are about the week before. */
async function planThisWeek(): Promise<void> {
  if (pins.count.value > 0) await pins.clear();
  await planNow();
}

async function splitIntoDays(): Promise<void> {
  await rounds.change(asDays(plan.value!));
  await planNow();
}

function onKey({ key }: KeyboardEvent): void {
  if (key !== 'Escape') return;
  brush.value = undefined;
  trial.forget();
  clearSelection();
}
window.addEventListener('keydown', onKey);
onUnmounted(() => window.removeEventListener('keydown', onKey));
</script>

<template>
  <FlightScreen v-if="flying.isFlown" />
  <ScreenLayout v-else :title="t('step.week')">
    <template #panel>
      <ProjectGaps />
      <template v-if="isLoaded && overview && sites.length > 0">
        <ThisWeek v-model:is-next="weekIsDue" @plan="planThisWeek" />
        <PlanButton
          v-if="relief && (!weekIsDue || rounds.round.value.tasks.length > 0)"
          :planner="planner"
          :is-next="!weekIsDue && (!plan || isOutOfDate)"
          :under-way-id="overview.underWayId"
          @press="planNow"
        />
        <AimChoice
          v-if="relief && !planner.job.running"
          :costs="overview.aimCosts"
          :can-plan="rounds.round.value.tasks.length > 0 && overview.underWayId === null"
          @plan="planNow"
        />
        <PlanHeadline
          v-if="plan && !planner.job.running"
          :plan="plan"
          :is-out-of-date="isOutOfDate"
          :is-brief="!showsRoute"
          :overview="overview"
          @show="showDay"
          @split="splitIntoDays"
        />
        <ElTabs v-model="tab" stretch>
          <ElTabPane name="round" :label="t('round.tab')">
            <RoundPanel v-model:selected="selected" v-model:brush="brush" :overview="overview" />
          </ElTabPane>
          <ElTabPane v-if="plan" name="route" :label="t('plan.tab')">
            <RoutePanel
              v-model:shows-clusters="showsClusters"
              :plan="plan"
              :shown="shown"
              :is-out-of-date="isOutOfDate"
              :may-loosen="!isOutOfDate && !planner.job.running && overview.underWayId === null"
              :selected="selected"
              @plan="planNow"
              @show="showDay"
              @choose="(siteId) => select(siteId)"
            />
          </ElTabPane>
          <ElTabPane v-if="plan" name="whatIf" :label="t('whatIf.tab')" lazy>
            <WhatIfPanel
              :plan="plan"
              :is-out-of-date="isOutOfDate"
              :is-under-way="plan?.id === overview?.underWayId"
            />
          </ElTabPane>
        </ElTabs>
      </template>
    </template>
    <MapView ref="map" class="map" @pick="clickMap">
      <WhatIfLayers v-if="tried" :plan="tried" />
      <WeekLayers
        :plan="tried ? null : plan"
        :shown-day="showsRoute ? (shown?.day ?? 1) : undefined"
        :draft="planner.job.progress.draft"
        :shows-clusters="showsClusters"
        :selected="selected"
        @choose="clickSite"
      />
      <template #corner>
        <WhatIfLegend v-if="tried" />
        <SelectionCard
          v-else-if="selected.length > 0"
          :site-ids="selected"
          :is-folded="onRoute.length > 0"
          @close="clearSelection"
        >
          <template v-for="task in onRoute" :key="keyOf(task)">
            <h3 v-if="onRoute.length > 1">{{ stopTask(task, words) }}</h3>
            <StopActions :plan="plan!" :task="task" />
          </template>
        </SelectionCard>
        <PlanLegend v-else-if="plan && showsRoute" :plan="plan" />
      </template>
    </MapView>
    <template v-if="plan && showsRoute" #below>
      <WeekBoard
        :inert="planner.job.running"
        :plan="plan"
        :shown="shown"
        :selected="selected"
        @show="showDay"
        @choose="select($event.siteId, $event)"
      />
    </template>
  </ScreenLayout>
</template>

<style scoped>
.map {
  container-type: size;
}

.el-tabs {
  margin-top: -6px;
}
</style>
