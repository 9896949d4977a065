<script setup lang="ts">
import { computed } from 'vue';
import { doseText, teamDayName } from '../../../../src-shared/planning/plan-words.ts';
import {
  isSameDay,
  isTaskStop,
  keyOf,
  type Plan,
  type TeamDay,
} from '../../../../src-shared/planning/plan.ts';
import {
  likelyLength,
  risksDark,
  slowDayWarning,
  slowEnd,
} from '../../../../src-shared/planning/range-words.ts';
import { firstOpenDay } from '../../../../src-shared/planning/restart.ts';
import { hasOtherBeds } from '../../../../src-shared/planning/round-sites.ts';
import { dayCount, isDayOff } from '../../../../src-shared/planning/round.ts';
import { sum } from '../../../../src-shared/sum.ts';
import { t, words } from '../../../state/words.ts';
import { usePins } from '../plan/use-pins.ts';
import { usePlan } from '../plan/use-plan.ts';
import BedChoice from './BedChoice.vue';
import DayTimeline from './DayTimeline.vue';
import PinIcon from './PinIcon.vue';
import StopChip from './StopChip.vue';
import type { ChipStop } from './chip-stops.ts';
import { type Visit, visitsOn } from './order-edits.ts';
import { useDrag } from './use-drag.ts';

const { plan, at, isCompact, isClosed } = defineProps<{
  plan: Plan;
  at: TeamDay;
  stops: Map<Visit, ChipStop>;
  scaleSeconds: number;
  isShown: boolean;
  /** The whole reserve is. */
  isClosed: boolean;
  /** Stops go by their numbers alone. */
  isCompact: boolean;
  selected: readonly number[];
}>();
const emit = defineEmits<{ show: []; choose: [task: ChipStop] }>();

const { orders } = usePlan();
const pins = usePins();
const drag = useDrag();

const name = computed(() => teamDayName(plan.round, at, words.value));
const visits = computed(() => visitsOn(orders.value, at));
const timed = computed(() => plan.days.find((day) => isSameDay(day, at)));
const numbers = computed(() => {
  const first = timed.value?.stops.find(isTaskStop)?.number ?? 1;
  return new Map<Visit, number>(
    visits.value.filter((visit) => visit !== 'base').map((visit, index) => [visit, first + index]),
  );
});
const past = computed(() => plan.repair?.past.find((day) => isSameDay(day, at)));
const dropIndex = computed(() => {
  const target = drag.target.value;
  return target && isSameDay(target, at) ? target.index : undefined;
});

const faultyStops = computed(() =>
  plan.violations
    .filter((violation) => isSameDay(violation, at))
    .flatMap(({ stop }) => timed.value?.stops[stop] ?? []),
);
const faultyVisits = computed((): Visit[] => faultyStops.value.filter(isTaskStop).map(keyOf));
const call = computed(() => ({
  site:
    timed.value?.stops.slice(0, -1).findLast(({ task }) => task === 'base')?.site ?? plan.base.site,
  task: 'base' as const,
}));

const length = computed(() => {
  if (!timed.value) {
    if (!isOpen.value || past.value) return t('repair.board.past');
    if (at.day >= (plan.repair?.teams[at.team - 1]!.outFromDay ?? Infinity))
      return t('repair.board.out');
    if (isClosed) return t('closed.day');
    return t(
      isDayOff(plan.round, plan.round.teams[at.team - 1]!, at.day) ? 'board.dayOff' : 'board.free',
    );
  }
  const { seconds, startClock, dose } = timed.value;
  const { duration, clock } = words.value;
  const span = `${clock(startClock)}–${clock(startClock + seconds)}`;
  const hours = isCompact ? span : `${span} · ${duration(seconds)}`;
  return dose === null
    ? hours
    : `${hours} · ${t('plan.doseOf', { dose: doseText(dose, words.value) })}`;
});

/** A compact day shows clock times alone. */
const range = computed(() => {
  if (!timed.value) return '';
  if (isCompact) return slowEnd(timed.value, words.value);
  const likely = likelyLength(timed.value, words.value);
  return risksDark(timed.value) ? `${likely}, ${t('range.risksDark')}` : likely;
});

const isOpen = computed(() => at.day >= firstOpenDay(plan.round, plan.repair, at.team));
const hasBed = computed(
  () =>
    hasOtherBeds(plan.round) && plan.round.dayHours !== null && at.day >= (plan.repair?.day ?? 1),
);
const behind = computed(
  () =>
    past.value &&
    t('repair.board.behind', { sites: [...new Set(past.value.tasks.map(({ site }) => site))] }),
);

/** The bed takes a line, which a wider day wins back from its stops. */
const width = computed(() => {
  if (!hasBed.value || !timed.value) return undefined;
  return { minWidth: `${Math.min(320, Math.max(220, 14 + 40 * visits.value.length))}px` };
});

/** What the day holds besides its tasks. */
const notes = computed(() => {
  const stops = timed.value?.stops ?? [];
  const { duration } = words.value;
  const wait = sum(stops, (stop) => stop.waitSeconds ?? 0);
  const rest = sum(stops, (stop) => stop.restSeconds ?? 0);
  return [
    ...stops.flatMap(({ task, site }) =>
      task === 'dropOff' || task === 'pickUp' ? t(`board.${task}`, { site }) : [],
    ),
    ...(wait > 0 ? [t('plan.wait', { time: duration(wait) })] : []),
    ...(rest > 0 ? [t('plan.rest', { time: duration(rest) })] : []),
  ].join(', ');
});

function hoverChip(event: DragEvent, index: number): void {
  const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
  drag.hover(event, { ...at, index: index + Number(event.clientX > left + width / 2) });
}
</script>

<template>
  <td
    :class="{
      shown: isShown,
      compact: isCompact,
      target: dropIndex !== undefined,
      empty: visits.length === 0 && !timed,
    }"
    :style="width"
    @click="timed && emit('show')"
    @dragenter="drag.hover($event, { ...at, index: visits.length })"
    @dragover="drag.hover($event, { ...at, index: visits.length })"
    @drop.prevent="drag.drop"
  >
    <div class="head">
      <div class="times">
        <span :class="{ faulty: faultyStops.length > 0 }"
          >{{ faultyStops.length > 0 ? '⚠ ' : '' }}{{ length }}</span
        >
        <span
          v-if="timed?.range"
          :class="{ dark: risksDark(timed) }"
          :title="slowDayWarning(timed, words)"
          >{{ range }}</span
        >
      </div>
      <button
        v-if="isOpen && (plan.round.teams.length > 1 || dayCount(plan.round) > 1)"
        type="button"
        class="pin"
        :aria-pressed="pins.hasDay(at)"
        :aria-label="t('board.pinDay', { day: name })"
        :title="t('board.pinDay', { day: name })"
        @click.stop="pins.toggleDay(at)"
      >
        <PinIcon />
      </button>
    </div>
    <p v-if="behind" class="hint behind" :title="behind">{{ behind }}</p>
    <DayTimeline v-if="timed" :day="timed" :scale-seconds="scaleSeconds" />
    <p v-if="timed && visits.length === 0" class="hint walking">
      {{
        t(
          timed.stops.some(({ leg }) => leg?.mode === 'drive')
            ? 'board.travelDay'
            : 'board.walkingDay',
        )
      }}
    </p>
    <ol class="plain-list" :aria-label="name">
      <li
        v-for="(visit, index) in visits"
        :key="visit === 'base' ? `base ${index}` : visit"
        :class="{
          before: dropIndex === index,
          after: dropIndex === index + 1 && dropIndex === visits.length,
        }"
        @dragenter="hoverChip($event, index)"
        @dragover="hoverChip($event, index)"
      >
        <StopChip
          :piece="{ visit, from: { ...at, index } }"
          :stop="stops.get(visit) ?? call"
          :number="numbers.get(visit)"
          :is-compact="isCompact"
          :faulty="faultyVisits.includes(visit)"
          :selected="selected.some((siteId) => siteId === stops.get(visit)?.siteId)"
          @choose="emit('choose', $event)"
        />
      </li>
    </ol>
    <div v-if="hasBed || notes" class="foot">
      <BedChoice v-if="hasBed" :plan="plan" :at="at" :stops="stops" :is-fixed="!isOpen" />
      <span v-if="notes" class="notes">{{ notes }}</span>
    </div>
  </td>
</template>

<style scoped>
td {
  min-width: 215px;
  padding: 2px 8px 6px;
  border: 1px solid var(--rule);
  vertical-align: top;
}

td.compact:not(.empty) {
  min-width: 160px;
  padding-inline: 6px;
}

.empty {
  min-width: 110px;
}

.shown {
  background: var(--el-color-primary-light-9);
}

.target {
  box-shadow: inset 0 0 0 2px var(--accent);
}

.head {
  min-height: 22px;
  display: flex;
  align-items: center;
  justify-content: space-between;
  color: var(--faint-ink);
  font-size: 12px;
}

.foot {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  column-gap: 6px;
  margin-bottom: -4px;
  font-size: 12px;
}

.notes {
  color: var(--faint-ink);
}

/* What is past must not push the teams below out of sight. */
.behind {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}

.times {
  display: flex;
  flex-wrap: wrap;
  column-gap: 10px;
  padding-block: 2px;
  line-height: 1.25;
}

.dark {
  color: var(--caution);
}

.walking {
  margin-top: 6px;
}

.pin {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 22px;
  padding: 0;
  border: 0;
  border-radius: 5px;
  background: none;
  color: inherit;
  cursor: pointer;
  rotate: 35deg;
}

.pin[aria-pressed='true'] {
  background: var(--accent);
  color: var(--on-accent);
  rotate: none;
}

ol {
  display: flex;
  flex-wrap: wrap;
  margin: 4px -2px 0;
}

li {
  max-width: 100%;
  padding: 1.5px 2px;
}

.before {
  box-shadow: -2px 0 var(--accent);
}

.after {
  box-shadow: 2px 0 var(--accent);
}

.faulty {
  color: var(--bad);
}
</style>
