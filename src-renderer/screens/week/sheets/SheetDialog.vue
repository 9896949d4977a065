<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, onUnmounted, ref, shallowRef } from 'vue';
import { planningApi } from '../../../../src-shared/api/planning.ts';
import { repairApi } from '../../../../src-shared/api/repair.ts';
import { sheetsApi } from '../../../../src-shared/api/sheets.ts';
import { dayName } from '../../../../src-shared/planning/plan-words.ts';
import type { TeamDay } from '../../../../src-shared/planning/plan.ts';
import { treksOf } from '../../../../src-shared/planning/sheets.ts';
import { teamName } from '../../../../src-shared/planning/team.ts';
import { call } from '../../../client/call.ts';
import { saveFile } from '../../../client/files.ts';
import { useQuery } from '../../../client/use-query.ts';
import AppDialog from '../../../components/AppDialog.vue';
import ChoiceField from '../../../components/ChoiceField.vue';
import FoldedSection from '../../../components/FoldedSection.vue';
import JobProgress from '../../../components/JobProgress.vue';
import WarningList from '../../../components/WarningList.vue';
import { t, tell, words } from '../../../state/words.ts';
import DeviceFiles from './DeviceFiles.vue';
import PreviewPage from './PreviewPage.vue';
import SheetSettingsFields from './SheetSettingsFields.vue';
import { printPages } from './print-pages.ts';
import { usePreview } from './use-preview.ts';

const { planId, changedDays } = defineProps<{ planId: number; changedDays?: TeamDay[] }>();
defineEmits<{ close: [] }>();

const plan = useQuery(planningApi.savedPlan, () => ({ id: planId }));
const settings = useQuery(sheetsApi.settings, {});
const settingsAreOpen = ref(false);

const teamDays = shallowRef(changedDays?.length ? changedDays : undefined);
const choices = computed(() => {
  const { round, days } = plan.value ?? {};
  const eachDay = (days ?? []).map(({ team, day }) => ({
    value: [{ team, day }],
    label: `${dayName(round!.start, day, words.value)} · ${tell(teamName(round!.teams, team))}`,
  }));
  const eachTrek = treksOf({ days: days ?? [] }).map((trek) => ({
    value: trek.days.map(({ team, day }) => ({ team, day })),
    label: t('sheets.trek', {
      team: teamName(round!.teams, trek.days[0]!.team),
      first: trek.days[0]!.day,
      last: trek.days.at(-1)!.day,
    }),
  }));
  return [
    ...(changedDays?.length ? [{ value: changedDays, label: t('sheets.changedOnly') }] : []),
    { value: undefined, label: t('sheets.all') },
    ...eachTrek,
    ...eachDay,
  ];
});

const { job, preview, hasFailed, retry } = usePreview(() => ({
  planId,
  teamDays: teamDays.value,
  settings: settings.value,
}));

/** The page that is being readied for the printer. */
const printing = ref<number>();
let isClosed = false;
onUnmounted(() => (isClosed = true));

async function notePrinted(): Promise<void> {
  await call(repairApi.notePrinted, { id: planId, teamDays: teamDays.value });
}

function save(): Promise<void> {
  saveFile(preview.value!.file);
  return notePrinted();
}

async function print(): Promise<void> {
  const { pages } = preview.value!;
  const isWanted = (): boolean => !isClosed && preview.value?.pages === pages;
  try {
    await printPages(pages, (number) => {
      printing.value = number;
      return isWanted();
    });
    if (isWanted()) await notePrinted();
  } catch (error) {
    if (isWanted()) throw error;
  } finally {
    printing.value = undefined;
  }
}
</script>

<template>
  <AppDialog :title="t('sheets.title')" :width="1180" @close="$emit('close')">
    <div class="sheets">
      <div class="controls stack">
        <ElButton
          type="primary"
          size="large"
          :disabled="!preview"
          :loading="!!printing"
          @click="print"
        >
          {{ t('sheets.print') }}
        </ElButton>
        <p v-if="preview" class="hint" role="status">
          {{
            printing
              ? t('sheets.preparing', { page: printing, pages: preview.pages.count })
              : t('sheets.pageCount', { count: preview.pages.count })
          }}
        </p>
        <ChoiceField v-model="teamDays" :label="t('sheets.which')" :choices="choices" />
        <ElButton :disabled="!preview" @click="save">{{ t('sheets.savePdf') }}</ElButton>
        <DeviceFiles :plan-id="planId" :team-days="teamDays" />
        <WarningList :warnings="preview?.file.warnings" />
        <p v-if="settings?.contacts === '' && !settingsAreOpen" class="hint">
          {{ t('sheets.noContacts') }}
        </p>
        <FoldedSection v-if="settings" v-model:open="settingsAreOpen" :title="t('sheets.settings')">
          <SheetSettingsFields :settings="settings" />
        </FoldedSection>
      </div>
      <div class="pages grow" role="region" tabindex="0" :aria-label="t('sheets.preview')">
        <template v-if="preview">
          <PreviewPage
            v-for="number in preview.pages.count"
            :key="number"
            :pages="preview.pages"
            :number="number"
          />
        </template>
        <ElButton v-else-if="hasFailed" @click="retry">{{ t('sheets.retry') }}</ElButton>
        <JobProgress v-else :job="job" />
      </div>
    </div>
  </AppDialog>
</template>

<style scoped>
.sheets {
  display: flex;
  gap: 16px;
  height: calc(100vh - 120px);
  color: var(--ink);
}

.controls {
  flex: none;
  width: 260px;
  padding: 3px;
  overflow-y: auto;
}

.controls > * {
  flex-shrink: 0;
}

.pages {
  padding: 12px;
  overflow-y: auto;
  border-radius: 8px;
  background: var(--wash);
}
</style>
