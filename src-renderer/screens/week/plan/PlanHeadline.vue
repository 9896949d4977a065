<script setup lang="ts">
import { computed } from 'vue';
import type { WeekOverview } from '../../../../src-shared/api/planning.ts';
import { planLabel } from '../../../../src-shared/planning/plan-name.ts';
import {
  planExtent,
  planSaving,
  planTravel,
  planVerdict,
} from '../../../../src-shared/planning/plan-words.ts';
import type { Plan, TeamDay } from '../../../../src-shared/planning/plan.ts';
import PanelNote from '../../../components/PanelNote.vue';
import { t, tell, words } from '../../../state/words.ts';
import RepairButton from '../repair/RepairButton.vue';
import SheetChanges from '../repair/SheetChanges.vue';
import SheetActions from '../sheets/SheetActions.vue';
import BrokenRules from './BrokenRules.vue';
import { usePlan } from './use-plan.ts';

const { plan, isOutOfDate, isBrief, overview } = defineProps<{
  plan: Plan;
  isOutOfDate: boolean;
  /** Leaves room for the round while that is being changed. */
  isBrief: boolean;
  overview: WeekOverview;
}>();
const emit = defineEmits<{ split: []; show: [day: TeamDay] }>();

const LONGEST_LIKELY_DAY_SECONDS = 11 * 3_600;
const MOST_WARNINGS = 3;

const { isRevising } = usePlan();
/** Teams on their way to a closed site cannot wait for the Route tab to be opened. */
const warnings = computed(() =>
  overview.warnings.filter(({ key }) => !isBrief || key === 'closed.inPlan'),
);
const isUnderWay = computed(() => overview.underWayId === plan.id);
/** Planning afresh would start from day 1, and void every sheet. */
const wantsRepair = computed(() => isUnderWay.value && (isOutOfDate || (isBrief && !!plan.repair)));
/** The teams may still be waiting for a repair's sheets. */
const showsSheets = computed(() => !isBrief || (isUnderWay.value && !!plan.repair));
const saving = computed(() => planSaving(plan, words.value));
const isTooLong = computed(
  () =>
    plan.round.dayHours === null &&
    plan.days.some((day) => day.seconds > LONGEST_LIKELY_DAY_SECONDS),
);
</script>

<template>
  <section class="card stack headline" :aria-label="t('plan.name', { id: planLabel(plan) })">
    <div role="status">
      <span class="hint number">{{ t('plan.name', { id: planLabel(plan) }) }}</span>
      <h2 v-if="plan.days.length === 0">{{ t('plan.nothingDone') }}</h2>
      <h2 v-else>{{ planTravel(plan, words) }}</h2>
      <template v-if="plan.days.length > 0 && !isBrief">
        <p class="hint">{{ planExtent(plan, words).join(', ') }}</p>
        <p :class="{ proven: plan.status === 'optimal', broken: plan.violations.length > 0 }">
          {{ tell(planVerdict(plan)) }}
        </p>
        <p v-if="saving" class="hint">{{ tell(saving) }}</p>
      </template>
      <p v-if="isBrief && !wantsRepair" class="brief" :class="isOutOfDate ? 'stale' : 'hint'">
        {{ isOutOfDate ? t('plan.outOfDateBrief') : tell(planVerdict(plan)) }}
      </p>
    </div>
    <BrokenRules v-if="!isBrief" :plan="plan" @show="emit('show', $event)" />
    <SheetChanges v-if="plan.repair && showsSheets" :plan="plan" :repair="plan.repair" />
    <div v-if="wantsRepair" class="row">
      <p class="hint grow">{{ t('repair.underWay') }}</p>
      <RepairButton v-if="isBrief" :plan="plan" />
    </div>
    <PanelNote v-else-if="isOutOfDate && !isBrief" :text="t('plan.outOfDate')" />
    <PanelNote
      v-else-if="isTooLong && !isBrief"
      :text="t('plan.longTrip')"
      :action="t('plan.splitDays')"
      @act="emit('split')"
    />
    <div
      v-if="warnings.length > 0"
      class="stack warnings"
      :tabindex="warnings.length > MOST_WARNINGS ? 0 : undefined"
    >
      <PanelNote v-for="(warning, index) in warnings" :key="index" :text="tell(warning)" />
    </div>
    <div v-if="plan.days.length > 0 && showsSheets" :inert="isRevising">
      <SheetActions :plan-id="plan.id" :changed-days="plan.repair?.reprint" />
    </div>
  </section>
</template>

<style scoped>
.headline {
  gap: 8px;
  padding: 10px 12px;
  background: var(--wash);
}

h2 {
  font-size: 17px;
}

.number {
  float: right;
  margin: 3px 0 0 8px;
}

.proven {
  color: var(--good);
  font-weight: 600;
}

/* One line either way, so that the fields below do not jump at the first change. */
.brief {
  overflow: hidden;
  font-size: 13px;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.stale {
  color: var(--caution);
  font-weight: 600;
}

.broken {
  color: var(--bad);
  font-weight: 600;
}

.warnings {
  gap: 4px;
}

.warnings[tabindex] {
  max-height: 130px;
  overflow-y: auto;
}
</style>
