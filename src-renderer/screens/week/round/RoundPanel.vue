<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, defineAsyncComponent } from 'vue';
import type { WeekOverview } from '../../../../src-shared/api/planning.ts';
import { recordsApi } from '../../../../src-shared/api/records.ts';
import { terrainApi } from '../../../../src-shared/api/terrain.ts';
import { isCameraTask } from '../../../../src-shared/planning/round.ts';
import { TASK_KINDS } from '../../../../src-shared/planning/task-kinds.ts';
import { MOST_CAMERAS } from '../../../../src-shared/project/limits.ts';
import { useQuery } from '../../../client/use-query.ts';
import FieldRow from '../../../components/FieldRow.vue';
import FoldedSection from '../../../components/FoldedSection.vue';
import NumberField from '../../../components/NumberField.vue';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import FlightSection from '../flights/FlightSection.vue';
import BaseField from './BaseField.vue';
import BaseHint from './BaseHint.vue';
import DaySettings from './DaySettings.vue';
import FieldNotes from './FieldNotes.vue';
import MarkButtons from './MarkButtons.vue';
import MoreSettings from './MoreSettings.vue';
import RoundFileButton from './RoundFileButton.vue';
import SiteTasks from './SiteTasks.vue';
import TeamCard from './TeamCard.vue';
import TrekSection from './TrekSection.vue';
import { type Mark, withMark } from './task-edits.ts';
import { useRound } from './use-round.ts';

const selected = defineModel<number[]>('selected', { required: true });
/** What a click on a site sets. With none, a click selects. */
const brush = defineModel<Mark | undefined>('brush', { required: true });
defineProps<{ overview: WeekOverview }>();

const HutComparison = defineAsyncComponent(() => import('./HutComparison.vue'));
const OwnKinds = defineAsyncComponent(() => import('./OwnKinds.vue'));

const { features } = useProject();
const { round, change } = useRound();

const paces = useQuery(recordsApi.paces, {});
const ways = useQuery(terrainApi.travelWays, {});

const counts = computed(() =>
  Object.fromEntries(
    TASK_KINDS.map((kind) => [
      kind,
      round.value.tasks.filter((task) => task.kind === kind && isCameraTask(task)).length,
    ]),
  ),
);
const featureKinds = computed(() => new Set(features.value?.map(({ kind }) => kind)));
const teamsTitle = computed(() => {
  const { teams, days, dayHours } = round.value;
  return t('round.teamsSummary', { teams: teams.length, days: dayHours === null ? 0 : days });
});
const kindsNote = computed(() => {
  const { devices = [], ownKinds = [], tasks } = round.value;
  return [
    ...devices.map(({ name }) => ({
      name,
      count: tasks.filter(({ device }) => device === name).length,
    })),
    ...ownKinds.map(({ name }) => ({
      name,
      count: tasks.filter(({ ownKind }) => ownKind === name).length,
    })),
  ]
    .map((kind) => t('own.taskCount', kind))
    .join(', ');
});
const brushHint = computed(() => {
  if (selected.value.length > 0) return t('round.markSelected', { count: selected.value.length });
  return brush.value ? t('round.brushOn', { task: t(`task.${brush.value}`) }) : t('round.brush');
});

async function press(mark: Mark): Promise<void> {
  const siteIds = selected.value;
  brush.value = siteIds.length > 0 || brush.value === mark ? undefined : mark;
  selected.value = [];
  await change({ tasks: withMark(round.value.tasks, siteIds, mark) });
}
</script>

<template>
  <div class="stack round">
    <FieldNotes :overview="overview" />
    <FieldRow class="first">
      <BaseField />
      <NumberField
        :label="t('round.carry')"
        :value="round.carry"
        :min="1"
        :max="MOST_CAMERAS"
        whole
        @change="change({ carry: $event ?? 1 })"
      />
      <NumberField
        :label="t('round.spares')"
        :value="round.spares"
        :min="0"
        :max="MOST_CAMERAS"
        :placeholder="String(overview.listedSpares ?? 0)"
        whole
        @change="change({ spares: $event })"
      />
    </FieldRow>
    <BaseHint />
    <p class="hint">
      {{
        t(overview.listedSpares === null ? 'round.carryHint' : 'round.listedSpares', {
          count: overview.listedSpares ?? 0,
        })
      }}
    </p>
    <p>{{ brushHint }}</p>
    <MarkButtons :label="t('round.tasks')" :pressed="brush" :counts="counts" @press="press" />
    <RoundFileButton>
      <ElButton size="small" :disabled="round.tasks.length === 0" @click="change({ tasks: [] })">
        {{ t('round.clear') }}
      </ElButton>
    </RoundFileButton>
    <FoldedSection :title="t('round.siteList')">
      <SiteTasks v-model:selected="selected" />
    </FoldedSection>
    <FoldedSection :title="teamsTitle">
      <DaySettings />
      <TeamCard
        v-for="(_, index) in round.teams"
        :key="index"
        :index="index"
        :ways="ways ?? []"
        :suggested-pace="paces?.find(({ team }) => team === index + 1)?.pace"
      />
    </FoldedSection>
    <TrekSection :overview="overview">
      <FoldedSection :title="t('hut.title')"><HutComparison /></FoldedSection>
    </TrekSection>
    <FoldedSection :title="t('own.title')" :note="kindsNote"
      ><OwnKinds :overview="overview"
    /></FoldedSection>
    <FoldedSection :title="t('common.advanced')">
      <MoreSettings :has-hazard="overview.hasHazardGrid || featureKinds.has('hazard')" />
      <FlightSection />
    </FoldedSection>
  </div>
</template>

<style scoped>
.round {
  gap: 9px;
}

.first {
  grid-template-columns: minmax(0, 2.2fr);
}
</style>
