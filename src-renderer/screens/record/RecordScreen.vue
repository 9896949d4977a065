<script setup lang="ts">
import { ElButton, ElTabPane, ElTabs } from 'element-plus';
import {
  computed,
  type ComputedRef,
  defineAsyncComponent,
  ref,
  shallowRef,
  useTemplateRef,
} from 'vue';
import { formsApi } from '../../../src-shared/api/forms.ts';
import { recordsApi } from '../../../src-shared/api/records.ts';
import { mentionAmong, planLabel } from '../../../src-shared/planning/plan-name.ts';
import type { ChecklistLine } from '../../../src-shared/records/checklist.ts';
import type { FieldRecord } from '../../../src-shared/records/records.ts';
import type { Message } from '../../../src-shared/text/message.ts';
import { useQuery } from '../../client/use-query.ts';
import ChoiceField from '../../components/ChoiceField.vue';
import EmptyState from '../../components/EmptyState.vue';
import PanelNote from '../../components/PanelNote.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import WarningList from '../../components/WarningList.vue';
import { instantLabel } from '../../state/labels.ts';
import { goTo, takeRecordTab } from '../../state/navigation.ts';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';
import AskedDialog from './AskedDialog.vue';
import CameraList from './CameraList.vue';
import ChecklistTable from './ChecklistTable.vue';
import CorrectionDialog from './CorrectionDialog.vue';
import CorrectionLog from './CorrectionLog.vue';
import DeviceList from './DeviceList.vue';
import OffSiteList from './OffSiteList.vue';
import PaceCard from './PaceCard.vue';
import RecordFileButton from './RecordFileButton.vue';
import VisitDialog from './VisitDialog.vue';
import VisitList from './VisitList.vue';
import WaitingList from './WaitingList.vue';
import FormTray from './forms/FormTray.vue';
import SupplyList from './supplies/SupplyList.vue';
import { planNextRound } from './next-round.ts';
import { useChecklist } from './use-checklist.ts';

const CardsTab = defineAsyncComponent(() => import('./cards/CardsTab.vue'));

const LISTED_PLANS = 100;

const { summary, plans } = useProject();
const table = useTemplateRef('table');
const tab = ref(takeRecordTab() ?? 'checklist');
/** The sheet being entered may belong to an earlier plan than the one on the Week screen. */
const planId = ref<number>();
const warnings = shallowRef<Message[]>([]);
const correcting = shallowRef<FieldRecord>();
const isAdding = ref(false);
const isAsking = ref(false);
const isRecording = ref(false);

const field = useQuery(recordsApi.fieldState, {});
const checklist = useQuery(recordsApi.checklist, () => field.value && { planId: planId.value });
const waiting = useQuery(recordsApi.waiting, {});
const asked = useQuery(recordsApi.asked, {});
const tray = useQuery(formsApi.tray, {});
const log = useQuery(recordsApi.corrections, { page: 1 });
const state = useChecklist(checklist, () => field.value!.today);

const lines = computed(() => checklist.value?.days.flatMap((day) => day.lines) ?? []);
const countLines = (isCounted: (line: ChecklistLine) => unknown): ComputedRef<number> =>
  computed(() => lines.value.filter(isCounted).length);
const recorded = countLines((line) => line.recorded && !line.recorded.waiting);
const settled = countLines((line) => line.settled);
const open = countLines((line) => !line.recorded && !line.settled);
const inTray = computed(() => tray.value?.filter(({ standing }) => standing !== 'dismissed') ?? []);
const ready = computed(() => state.ready.value.length);
const isFinished = computed(() => lines.value.length > 0 && open.value + ready.value === 0);
const planChoices = computed(() =>
  (plans.value ?? []).slice(0, LISTED_PLANS).map((plan) => ({
    value: plan.id,
    label: `${t('plan.name', { id: planLabel(plan) })} · ${instantLabel(plan.madeAt, summary.value?.timeZone)}`,
  })),
);

/** A camera off its site has a note of its own, with a button. */
const listedWarnings = computed(() =>
  warnings.value.filter((warning) => {
    const { key } = (warning.values?.remark as Message | undefined) ?? warning;
    return key !== 'entry.offSite' && key !== 'returned.far';
  }),
);

function showPlan(id: number): void {
  [planId.value, tab.value] = [id, 'checklist'];
}

async function record(despiteDoubts = false): Promise<void> {
  if (ready.value === 0 || isRecording.value) return;
  tab.value = 'checklist';
  if (!table.value!.checkDates()) return;
  isRecording.value = true;
  warnings.value = await state.record(despiteDoubts).finally(() => (isRecording.value = false));
}
</script>

<template>
  <ScreenLayout :title="t('step.record')" :panel-width="290">
    <template #panel>
      <ChoiceField
        v-if="planChoices.length > 0"
        :label="t('record.plan')"
        :model-value="checklist?.planId"
        :choices="planChoices"
        @update:model-value="planId = $event"
      />
      <template v-if="checklist">
        <p role="status">{{ t('record.progress', { recorded, count: lines.length }) }}</p>
        <p v-if="settled > 0" class="hint">{{ t('record.settledCount', { count: settled }) }}</p>
        <PanelNote
          v-if="state.doubts.value.length > 0"
          :text="t('record.doubts', { count: state.doubts.value.length })"
        >
          <ElButton size="small" @click="record(true)">{{ t('record.asTyped') }}</ElButton>
        </PanelNote>
        <template v-if="!isFinished">
          <ElButton
            type="primary"
            :disabled="ready === 0"
            :loading="isRecording"
            @click="record()"
            >{{ t('record.submit', { count: ready }) }}</ElButton
          >
          <p class="hint">{{ t('record.submitHint') }}</p>
        </template>
      </template>
      <PanelNote
        v-for="id in checklist?.typedPlanIds"
        :key="id"
        :text="t('record.typedElsewhere', { id: mentionAmong(plans, id) })"
        :action="t('record.show')"
        @act="showPlan(id)"
      />
      <PanelNote
        v-if="waiting?.length"
        :text="t('record.waitingCount', { count: waiting.length })"
        :action="t('record.show')"
        @act="tab = 'waiting'"
      />
      <PanelNote
        v-if="inTray.length > 0"
        :text="t('tray.count', { count: inTray.length })"
        :action="t('record.show')"
        @act="tab = 'tray'"
      />
      <OffSiteList />
      <WarningList :warnings="listedWarnings" @close="warnings = []" />
      <PanelNote
        v-if="checklist?.laterPlanId"
        :text="t('record.earlierPlan', { id: mentionAmong(plans, checklist.laterPlanId) })"
        :action="t('record.show')"
        @act="showPlan(checklist.laterPlanId)"
      />
      <template v-else-if="open < lines.length && ready === 0">
        <ElButton :type="isFinished ? 'primary' : 'default'" @click="planNextRound">{{
          t('record.nextRound')
        }}</ElButton>
        <p class="hint">{{ t('record.nextRoundHint') }}</p>
      </template>
      <PaceCard />
      <h2>{{ t('record.otherWays') }}</h2>
      <ElButton @click="isAdding = true">{{ t('record.addUnplanned') }}</ElButton>
      <RecordFileButton @recorded="warnings = $event" @set-aside="tab = 'tray'" />
      <h2>{{ t('setup.title') }}</h2>
      <ElButton @click="isAsking = true">{{ t('asked.title') }}…</ElButton>
    </template>

    <ElTabs v-model="tab" class="tabs">
      <ElTabPane name="checklist" :label="t('record.checklist')">
        <ChecklistTable
          v-if="checklist && field && asked"
          ref="table"
          :key="checklist.planId"
          :waiting="waiting ?? []"
          :tray="inTray"
          :today="field.today"
          :checklist="checklist"
          :state="state"
          :asked="asked"
          @correct="correcting = $event"
          @submit="record()"
        />
        <EmptyState
          v-else-if="checklist === null"
          :title="t('record.noPlan')"
          :text="t('record.noPlanText')"
        >
          <ElButton type="primary" @click="goTo('week')">{{ t('record.toWeek') }}</ElButton>
        </EmptyState>
      </ElTabPane>
      <ElTabPane name="visits" :label="t('record.visits')" lazy>
        <VisitList @correct="correcting = $event" />
      </ElTabPane>
      <ElTabPane
        v-if="waiting?.length || tab === 'waiting'"
        name="waiting"
        :label="t('record.waiting')"
        lazy
      >
        <WaitingList :waiting="waiting ?? []" @correct="correcting = $event" />
      </ElTabPane>
      <ElTabPane v-if="tray?.length || tab === 'tray'" name="tray" :label="t('tray.tab')" lazy>
        <FormTray :forms="tray ?? []" :today="field?.today" @recorded="warnings = $event" />
      </ElTabPane>
      <ElTabPane v-if="field?.sites.length || tab === 'cards'" name="cards" :label="t('cards.tab')">
        <CardsTab v-if="tab === 'cards'" />
      </ElTabPane>
      <ElTabPane name="cameras" :label="t('record.cameras')" lazy>
        <CameraList v-if="field" :field="field" />
      </ElTabPane>
      <ElTabPane name="supplies" :label="t('supplies.tab')" lazy>
        <SupplyList v-if="field" :today="field.today" />
      </ElTabPane>
      <ElTabPane
        v-if="field?.devices.length || tab === 'devices'"
        name="devices"
        :label="t('devices.tab')"
        lazy
      >
        <div class="stack">
          <p class="hint">{{ t('devices.hint') }}</p>
          <DeviceList v-for="each in field?.devices" :key="each.device" :state="each" />
        </div>
      </ElTabPane>
      <ElTabPane
        v-if="log?.total || tab === 'log'"
        name="log"
        :label="t('record.corrections')"
        lazy
      >
        <CorrectionLog />
      </ElTabPane>
    </ElTabs>
    <VisitDialog
      v-if="isAdding"
      :today="field?.today"
      @recorded="warnings = $event"
      @close="isAdding = false"
    />
    <AskedDialog v-if="isAsking && asked" :asked="asked" @close="isAsking = false" />
    <CorrectionDialog v-model="correcting" />
  </ScreenLayout>
</template>

<style scoped>
.tabs {
  height: 100%;
  padding: 6px 0 0 16px;
}

.tabs :deep(.el-tabs__content) {
  padding: 0 16px 16px 0;
  overflow: auto;
}
</style>
