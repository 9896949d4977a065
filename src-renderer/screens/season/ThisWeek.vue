<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, watch } from 'vue';
import { seasonApi } from '../../../src-shared/api/season.ts';
import { stationNeeds, taskCounts } from '../../../src-shared/season/season-words.ts';
import { say } from '../../../src-shared/text/message.ts';
import { call } from '../../client/call.ts';
import { useJob } from '../../client/use-job.ts';
import { useQuery } from '../../client/use-query.ts';
import FoldedSection from '../../components/FoldedSection.vue';
import JobProgress from '../../components/JobProgress.vue';
import PanelNote from '../../components/PanelNote.vue';
import { editing } from '../../state/history.ts';
import { useProject } from '../../state/project.ts';
import { t, tell, words } from '../../state/words.ts';
import { useRound } from '../week/round/use-round.ts';
import ChangeList from './ChangeList.vue';
import { planUndoably } from './plan-undoably.ts';

/** Whether the round that is due has yet to be made, so that this card has the screen's next step. */
const isNext = defineModel<boolean>('isNext');
const emit = defineEmits<{ plan: [] }>();

const { siteById } = useProject();
const rounds = useRound();
const week = useQuery(seasonApi.thisWeek, {});
const update = useJob(seasonApi.plan);
const nameOf = (id: number): string => siteById.value.get(id)?.name ?? '';
const overdue = computed(() => week.value?.overdueSiteIds.map(nameOf) ?? []);

watch(week, async () => {
  isNext.value = Boolean(week.value?.round && !week.value.isInHand);
  if (week.value?.needsUpdate && !update.running) await update.run({ keep: true });
});

const isEarlierInHand = computed(() => {
  const [{ start, tasks }, due] = [rounds.round.value, week.value?.round];
  return due && start !== null && start < due.date && tasks.length > 0;
});

const needs = computed(() =>
  week.value?.round && !week.value.isBegun ? stationNeeds(week.value.round, nameOf) : [],
);

/** How the round in hand departs from the schedule's. */
const difference = computed(() => {
  const { otherTasks: count = 0, otherSpares } = week.value ?? {};
  if (count > 0) return t('thisWeek.otherTasks', { count });
  return otherSpares && t('thisWeek.otherSpares', otherSpares);
});

function adjust(fromToday: boolean): Promise<boolean> {
  const what = say(fromToday ? 'thisWeek.fromToday' : 'season.plan');
  return editing(() => planUndoably(update, { keep: true, fromToday }, what), update.cancel);
}

async function planThisWeek(): Promise<void> {
  await rounds.change(await call(seasonApi.dueRound, {}), say('thisWeek.title'));
  emit('plan');
}
</script>

<template>
  <template v-if="update.running">
    <p class="hint">{{ t('thisWeek.updating') }}</p>
    <JobProgress :job="update" />
  </template>
  <section v-else-if="week" class="card stack" :aria-label="t('thisWeek.title')">
    <div v-if="week.round">
      <h2>
        {{
          t('thisWeek.round', {
            date: words.date(week.round.date),
            number: week.round.number,
            count: week.roundCount,
          })
        }}
      </h2>
      <p v-if="!week.isInHand">{{ taskCounts(week.round.tasks, words) }}</p>
      <p v-for="(need, index) in needs" :key="index">{{ tell(need) }}</p>
    </div>
    <p v-else>{{ t('season.nothingToDo') }}</p>
    <p v-if="week.daysLate > 0" class="overdue">
      {{ t('thisWeek.late', { days: week.daysLate }) }}
    </p>
    <p v-else-if="isNext && overdue.length > 0" class="overdue">
      {{ t('thisWeek.overdue', { sites: overdue }) }}
    </p>
    <PanelNote
      v-if="isNext && week.hasOldSettings"
      :text="t('season.outdated.settings')"
      :action="t('season.adjust')"
      @act="adjust(false)"
    />
    <PanelNote
      v-if="difference"
      :text="difference"
      :action="t('thisWeek.useSchedule')"
      @act="planThisWeek"
    />
    <div v-if="isNext || week.daysLate > 0" class="row">
      <ElButton
        v-if="isNext"
        class="grow"
        :type="week.isWeekOver ? 'default' : 'primary'"
        size="large"
        @click="planThisWeek"
        >{{ t('thisWeek.plan') }}</ElButton
      >
      <ElButton
        v-if="week.daysLate > 0"
        :type="isNext && week.isWeekOver ? 'primary' : 'default'"
        :size="isNext ? 'large' : 'small'"
        :title="t('thisWeek.fromTodayHint')"
        @click="adjust(true)"
      >
        {{ t('thisWeek.fromToday') }}
      </ElButton>
    </div>
    <PanelNote v-if="isNext && isEarlierInHand" :text="t('thisWeek.earlierInHand')" />
    <FoldedSection
      v-if="isNext && week.changes.length > 0"
      :title="t('season.changes', { count: week.changes.length })"
    >
      <ChangeList :changes="week.changes" />
    </FoldedSection>
  </section>
</template>

<style scoped>
section {
  gap: 8px;
  padding: 8px 12px;
  background: var(--wash);
}

h2 {
  font-size: 14px;
}

.overdue {
  color: var(--bad);
}
</style>
