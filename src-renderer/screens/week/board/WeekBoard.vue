<script setup lang="ts">
import { ElButton, ElCheckbox } from 'element-plus';
import { computed, nextTick, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { seasonApi } from '../../../../src-shared/api/season.ts';
import { isReserveClosed } from '../../../../src-shared/planning/closures.ts';
import { dayName, undoneReason } from '../../../../src-shared/planning/plan-words.ts';
import { isSameDay, keyOf, type Plan, type TeamDay } from '../../../../src-shared/planning/plan.ts';
import { homeIdOf } from '../../../../src-shared/planning/round-sites.ts';
import { dayCount } from '../../../../src-shared/planning/round.ts';
import { teamName } from '../../../../src-shared/planning/team.ts';
import { addDays } from '../../../../src-shared/time/calendar.ts';
import { useQuery } from '../../../client/use-query.ts';
import { teamColour } from '../../../map/plan-look.ts';
import { useProject } from '../../../state/project.ts';
import { t, tell, words } from '../../../state/words.ts';
import { usePlan } from '../plan/use-plan.ts';
import BoardDay from './BoardDay.vue';
import StopChip from './StopChip.vue';
import { type ChipStop, chipStops } from './chip-stops.ts';
import { provideDrag } from './use-drag.ts';

const { plan } = defineProps<{ plan: Plan; shown?: TeamDay; selected: readonly number[] }>();
const emit = defineEmits<{ show: [day: TeamDay]; choose: [task: ChipStop] }>();

/** A round may allow far more days than its plan uses. */
const MOST_FREE_DAYS = 7;

const { orders, move, isRevising } = usePlan();
const { siteById } = useProject();
const drag = provideDrag(move);
const isOpen = ref(true);

const season = useQuery(seasonApi.settings, {});
const isClosed = (day: number): boolean =>
  isReserveClosed(
    season.value?.closures ?? [],
    plan.round.start && addDays(plan.round.start, day - 1),
  );

const scroller = useTemplateRef('scroller');
const isCrowded = ref(false);
/** Undefined until the user says. */
const wantsNames = ref<boolean>();
const showsNames = computed(() => wantsNames.value ?? !isCrowded.value);

/** Names give way to numbers where they would push a team out of sight. */
async function fit(afresh: boolean): Promise<void> {
  if (afresh) isCrowded.value = false;
  await nextTick();
  const { scrollHeight = 0, clientHeight = 0 } = scroller.value ?? {};
  if (scrollHeight > clientHeight) isCrowded.value = true;
}
// Names do not come back in the course of moves, which would shift the stops under the hand.
watch([() => plan.id, scroller], () => fit(!plan.byHand), { flush: 'post' });
const onResize = (): Promise<void> => fit(true);
window.addEventListener('resize', onResize);
onUnmounted(() => window.removeEventListener('resize', onResize));

const stops = computed(() => chipStops(plan));
const days = computed(() =>
  Math.min(dayCount(plan.round), (plan.days.at(-1)?.day ?? 0) + MOST_FREE_DAYS),
);
const scaleSeconds = computed(() =>
  Math.max(
    1,
    ...plan.days.map(({ seconds, limitSeconds }) => Math.max(seconds, limitSeconds ?? 0)),
  ),
);
const undone = computed(() => {
  const planned = new Set(orders.value.flatMap(({ visits }) => visits));
  return plan.undone.filter((task) => !planned.has(keyOf(task)));
});
</script>

<template>
  <section class="board" :aria-label="t('board.title')" :aria-busy="isRevising">
    <div class="row bar">
      <h2>{{ t('board.title') }}</h2>
      <p
        v-if="isOpen && drag.piece.value?.from"
        class="hint grow bin"
        :class="{ target: drag.target.value === null }"
        @dragenter="drag.hover($event, null)"
        @dragover="drag.hover($event, null)"
        @drop.prevent="drag.drop"
      >
        {{ t('board.dropHere') }}
      </p>
      <p v-else class="hint grow">{{ isOpen ? t('board.hint') : '' }}</p>
      <ElCheckbox
        v-if="isOpen && (isCrowded || wantsNames === false)"
        size="small"
        :model-value="showsNames"
        @change="wantsNames = $event === true"
      >
        {{ t('board.names') }}
      </ElCheckbox>
      <ElButton text size="small" :aria-expanded="isOpen" @click="isOpen = !isOpen">
        {{ t(isOpen ? 'board.hide' : 'board.show') }}
      </ElButton>
    </div>
    <div v-if="isOpen" ref="scroller" class="days">
      <table>
        <thead v-if="days > 1 || plan.round.start">
          <tr>
            <td />
            <th
              v-for="day in days"
              :key="day"
              scope="col"
              :class="{ free: !plan.days.some((each) => each.day === day) }"
            >
              {{ dayName(plan.round.start, day, words) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="team in plan.round.teams.length" :key="team">
            <th scope="row" :style="{ boxShadow: `inset -4px 0 ${teamColour(team)}` }">
              {{ tell(teamName(plan.round.teams, team)) }}
              <span v-if="plan.round.stations" class="hint">{{
                siteById.get(homeIdOf(plan.round, team)!)?.name
              }}</span>
            </th>
            <BoardDay
              v-for="day in days"
              :key="day"
              :plan="plan"
              :at="{ team, day }"
              :stops="stops"
              :is-closed="isClosed(day)"
              :is-compact="!showsNames"
              :scale-seconds="scaleSeconds"
              :is-shown="
                plan.days.length > 1 && shown !== undefined && isSameDay(shown, { team, day })
              "
              :selected="selected"
              @show="emit('show', { team, day })"
              @choose="emit('choose', $event)"
            />
          </tr>
          <tr v-if="undone.length > 0">
            <th scope="row">{{ t('plan.undone') }}</th>
            <td
              :colspan="days"
              @dragenter="drag.hover($event, null)"
              @dragover="drag.hover($event, null)"
              @drop.prevent="drag.drop"
            >
              <div class="row undone">
                <StopChip
                  v-for="task in undone"
                  :key="keyOf(task)"
                  :piece="{ visit: keyOf(task), from: null }"
                  :stop="task"
                  :note="tell(undoneReason(plan, task))"
                  :selected="selected.includes(task.siteId)"
                  @choose="emit('choose', $event)"
                />
              </div>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.bar {
  flex-wrap: nowrap;
  height: 30px;
  padding: 0 4px 0 10px;
  white-space: nowrap;
}

.bar p {
  overflow: hidden;
  text-overflow: ellipsis;
}

.bar .el-checkbox {
  flex: none;
  white-space: nowrap;
}

h2 {
  font-size: 14px;
}

.bin {
  border: 1px dashed var(--faint-ink);
  border-radius: 6px;
  text-align: center;
}

.bin.target {
  border-color: var(--bad);
  color: var(--bad);
}

.days {
  position: relative;
  max-height: 40vh;
  overflow: auto;
}

table {
  width: 100%;
  border-collapse: collapse;
}

th {
  position: sticky;
  z-index: 1;
  padding: 0 8px;
  background: var(--paper);
  font-size: 12px;
  text-align: left;
}

thead th {
  top: 0;
}

.free {
  width: 110px;
}

tbody th {
  left: 0;
  width: 104px;
  min-width: 104px;
  padding: 5px 8px 5px 10px;
  vertical-align: top;
  overflow-wrap: anywhere;
}

th .hint {
  display: block;
  font-size: 12px;
  font-weight: normal;
}

.undone {
  gap: 3px;
  padding: 5px 6px;
}
</style>
