<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, ref, useTemplateRef } from 'vue';
import { dayName, describeBound } from '../../../../src-shared/planning/plan-words.ts';
import JobProgress from '../../../components/JobProgress.vue';
import PanelNote from '../../../components/PanelNote.vue';
import { useProject } from '../../../state/project.ts';
import { t, tell, words } from '../../../state/words.ts';
import { useRound } from '../round/use-round.ts';
import { usePins } from './use-pins.ts';
import { usePlan } from './use-plan.ts';
import type { Planner } from './use-planner.ts';

const { planner, underWayId } = defineProps<{
  planner: Planner;
  /** Once the plan is up to date, printing it is the next thing to do. */
  isNext: boolean;
  underWayId: number | null;
}>();
const emit = defineEmits<{ press: [] }>();

const { siteById } = useProject();
const { round } = useRound();
const { plan, isRevising } = usePlan();
const pins = usePins();

const base = computed(() => siteById.value.get(round.value.baseId ?? 0));
const count = computed(() => round.value.tasks.length);
const scope = computed(() => {
  if (!base.value) return t('plan.needsBase');
  if (count.value === 0) return t('plan.needsTasks');
  const stations = 1 + (round.value.stations?.length ?? 0);
  if (stations > 1) return t('plan.scopeStations', { count: count.value, stations });
  return t('plan.scope', { count: count.value, base: base.value.name });
});
const draft = computed(() => planner.job.progress.draft);
const bar = useTemplateRef('bar');

/** Whether planning would begin again on a day that has been walked. Another date is another round. */
const isMidRound = computed(() => {
  if (plan.value?.id !== underWayId || planner.job.running) return false;
  const { start, baseId } = plan.value.round;
  const isSameRound = start === round.value.start && baseId === round.value.baseId;
  return isSameRound && (start !== null || plan.value.repair !== undefined);
});
const firstDay = computed(() => dayName(round.value.start, 1, words.value));
const isAsking = ref(false);

/** The button stays in view as the panel scrolls, and its result appears at the top. */
function press(): void {
  bar.value?.parentElement?.scrollTo({ top: 0 });
  isAsking.value = false;
  emit('press');
}
</script>

<template>
  <template v-if="isMidRound">
    <PanelNote v-if="isAsking" :text="t('repair.afreshWarning', { day: firstDay })">
      <ElButton size="small" :disabled="count === 0 || isRevising" @click="press">
        {{ t('repair.afreshAnyway') }}
      </ElButton>
      <ElButton size="small" @click="isAsking = false">{{ t('common.cancel') }}</ElButton>
    </PanelNote>
    <div v-else>
      <ElButton link type="primary" size="small" @click="isAsking = true">
        {{ t('repair.afresh', { day: firstDay }) }}
      </ElButton>
    </div>
  </template>
  <div v-else ref="bar" class="row start">
    <ElButton
      size="large"
      :type="isNext ? 'primary' : 'default'"
      :disabled="!base || count === 0 || planner.job.running || isRevising"
      aria-describedby="plan-scope"
      @click="press"
    >
      {{ t(pins.count.value > 0 ? 'plan.runRest' : 'plan.run') }}
    </ElButton>
    <div class="grow">
      <p id="plan-scope" class="hint">{{ scope }}</p>
      <ElButton v-if="pins.count.value > 0" link type="primary" size="small" @click="pins.clear">
        {{ t('plan.unpinAll', { count: pins.count.value }) }}
      </ElButton>
    </div>
  </div>
  <JobProgress :job="planner.job" :stoppable="draft !== undefined" />
  <div v-if="draft">
    <h2>{{ t('plan.bestSoFar', { time: words.duration(draft.travelSeconds) }) }}</h2>
    <p class="hint">
      {{
        draft.undoneCount > 0
          ? t('plan.undoneCount', { count: draft.undoneCount })
          : tell(describeBound(draft.travelSeconds, draft.lowerBoundSeconds, round))
      }}
    </p>
  </div>
  <PanelNote v-if="planner.refusal.value" is-failure :text="tell(planner.refusal.value)" />
</template>

<style scoped>
.start {
  position: sticky;
  top: -14px;
  z-index: 5;
  margin: -6px;
  padding: 6px;
  background: var(--paper);
  flex-wrap: nowrap;
  gap: 12px;
}

.start > .el-button {
  min-width: 130px;
  font-size: 15px;
  font-weight: 600;
}
</style>
