<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed } from 'vue';
import { type ScheduleFormat, seasonApi } from '../../../src-shared/api/season.ts';
import { costText, costTotal } from '../../../src-shared/season/cost-words.ts';
import { costOf, isCosted } from '../../../src-shared/season/cost.ts';
import {
  seasonCaveats,
  seasonHeadline,
  seasonWarnings,
  shortfallOf,
  spreadCost,
  taskCounts,
} from '../../../src-shared/season/season-words.ts';
import type { Schedule } from '../../../src-shared/season/season.ts';
import { say } from '../../../src-shared/text/message.ts';
import { call } from '../../client/call.ts';
import { saveFile } from '../../client/files.ts';
import { useQuery } from '../../client/use-query.ts';
import FoldedSection from '../../components/FoldedSection.vue';
import WarningList from '../../components/WarningList.vue';
import { perform } from '../../state/history.ts';
import { goTo } from '../../state/navigation.ts';
import { useProject } from '../../state/project.ts';
import { t, tell, words } from '../../state/words.ts';
import { useRound } from '../week/round/use-round.ts';
import ChangeList from './ChangeList.vue';
import CostFields from './CostFields.vue';
import EndChart from './EndChart.vue';
import SupplyNotes from './SupplyNotes.vue';

const { schedule, isOutdated } = defineProps<{ schedule: Schedule; isOutdated: boolean }>();
const shownDate = defineModel<string | undefined>('shownDate');

const { siteById } = useProject();
const { round } = useRound();
const rates = useQuery(seasonApi.rates, {});
const total = computed(() => rates.value && costTotal(schedule, rates.value, words.value));
const cost = computed(() => spreadCost(schedule, words.value));
// They speak of the settings as they are now.
const caveats = computed(() => (isOutdated ? [] : seasonCaveats(round.value)));
const warnings = computed(() =>
  [
    shortfallOf(schedule, words.value) ?? [],
    seasonWarnings(schedule, (id) => siteById.value.get(id)?.name ?? '', words.value),
  ].flat(),
);

async function exportAs(format: ScheduleFormat): Promise<void> {
  saveFile(await call(seasonApi.export, { format, locale: words.value.locale }));
}

function discard(): Promise<void> {
  const before = schedule;
  return perform({
    what: say('season.discard'),
    undo: () => call(seasonApi.setSchedule, { schedule: before }),
    redo: () => call(seasonApi.setSchedule, { schedule: null }),
  });
}
</script>

<template>
  <p role="status">
    <strong>{{ tell(seasonHeadline(schedule, words)) }}</strong>
  </p>
  <p v-if="total">{{ tell(total) }}</p>
  <p v-if="!isCosted(schedule.rounds)" class="hint">{{ t('cost.unknown') }}</p>
  <p v-if="cost" class="hint">{{ tell(cost) }}</p>
  <p v-for="caveat in caveats" :key="caveat.key" class="hint">{{ tell(caveat) }}</p>
  <WarningList :warnings="warnings" />
  <SupplyNotes />
  <div class="row">
    <ElButton type="primary" @click="goTo('week')">{{ t('season.toWeek') }}</ElButton>
  </div>
  <div class="row">
    <ElButton size="small" @click="exportAs('csv')">{{ t('season.exportTable') }}</ElButton>
    <ElButton size="small" @click="exportAs('ics')">{{ t('season.exportCalendar') }}</ElButton>
    <ElButton size="small" @click="exportAs('costs')">{{ t('cost.export') }}</ElButton>
  </div>
  <EndChart :schedule="schedule" />
  <div>
    <button
      v-for="({ date, tasks, travelSeconds, teams }, index) in schedule.rounds"
      :key="date"
      type="button"
      class="plain-button round"
      :class="{ past: date < schedule.plannedFrom }"
      :aria-pressed="date === shownDate"
      @click="shownDate = date === shownDate ? undefined : date"
    >
      <strong>{{ words.date(date, { day: 'numeric', month: 'short' }) }}</strong>
      <span>{{ taskCounts(tasks, words) }}</span>
      <span class="hint">{{ words.duration(travelSeconds) }}</span>
      <span v-if="rates && teams" class="hint cost">{{
        costText(costOf([schedule.rounds[index]!], rates), rates, words)
      }}</span>
    </button>
  </div>
  <CostFields />
  <FoldedSection
    v-if="schedule.changes.length > 0"
    :title="t('season.changes', { count: schedule.changes.length })"
  >
    <ChangeList :changes="schedule.changes" />
  </FoldedSection>
  <div>
    <ElButton size="small" @click="discard">{{ t('season.discard') }}</ElButton>
  </div>
</template>

<style scoped>
.round {
  display: grid;
  grid-template-columns: 64px 1fr auto;
  gap: 0 6px;
  width: 100%;
  padding: 5px 4px;
  border-bottom: 1px solid var(--rule);
  font-size: 13px;
}

.cost {
  grid-column: 2 / -1;
}

.past {
  color: var(--faint-ink);
}
</style>
