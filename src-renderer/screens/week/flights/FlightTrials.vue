<script setup lang="ts">
import { ElButton, ElRadioButton, ElRadioGroup } from 'element-plus';
import { computed, ref } from 'vue';
import type { StabilityPicture } from '../../../../src-shared/api/stability.ts';
import {
  explainPatrolMap,
  explainTrial,
  flightName,
  patrolHeadline,
  trialTitle,
} from '../../../../src-shared/patrol/patrol-words.ts';
import type { Patrol } from '../../../../src-shared/patrol/patrol.ts';
import { FLIGHT_RANGES } from '../../../../src-shared/project/limits.ts';
import { decodeBase64, saveFile } from '../../../client/files.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import FieldRow from '../../../components/FieldRow.vue';
import FoldedSection from '../../../components/FoldedSection.vue';
import JobProgress from '../../../components/JobProgress.vue';
import NumberField from '../../../components/NumberField.vue';
import PanelNote from '../../../components/PanelNote.vue';
import { t, tell, words } from '../../../state/words.ts';
import { useRound } from '../round/use-round.ts';
import ChangeFields from '../what-if/ChangeFields.vue';
import MapKey from '../what-if/MapKey.vue';
import FlightList from './FlightList.vue';
import type { FlightTrial } from './use-flight-trial.ts';

const shownFlight = defineModel<number>('shown', { required: true });
const { patrol, trial } = defineProps<{ patrol: Patrol; trial: FlightTrial }>();

const { round } = useRound();
const { found, form, question } = trial;
const [lostFlight, minutes] = [ref(1), ref(0)];

const flights = computed(() =>
  patrol.flights.map((_, index) => ({ value: index + 1, label: tell(flightName(patrol, index)) })),
);
const chosen = computed(() => found.answer?.[found.shown]);
const view = computed(() => found.picture?.views[found.view]);

function saveMap({ geoTiff }: StabilityPicture): void {
  saveFile({
    name: 'stability-flights.tif',
    mediaType: 'image/tiff',
    bytes: decodeBase64(geoTiff),
  });
}
</script>

<template>
  <div class="stack trials">
    <ChangeFields :round="round" :picker="trial" is-flown />
    <FoldedSection
      v-if="patrol.settings.aircraft > 1 && flights.length > 0"
      :title="t('patrol.dropOut')"
    >
      <p class="hint">{{ t('patrol.dropOutHint') }}</p>
      <FieldRow>
        <ChoiceField
          v-model="lostFlight"
          :label="t('patrol.dropOutFlight')"
          :choices="flights"
          @update:model-value="trial.clear()"
        />
        <NumberField
          :label="t('patrol.dropOutMinutes')"
          :value="minutes"
          :min="0"
          :max="FLIGHT_RANGES.enduranceMinutes.max"
          @change="((minutes = $event ?? 0), trial.clear())"
        />
      </FieldRow>
      <ElButton @click="trial.dropOut({ flight: lostFlight, minutes })">{{
        t('patrol.handOver')
      }}</ElButton>
    </FoldedSection>
    <JobProgress v-for="(job, index) in trial.jobs" :key="index" :job="job" stoppable />
    <PanelNote v-if="found.refusal" :text="tell(found.refusal)" is-failure />

    <section v-if="found.answer && chosen" class="stack trials" :aria-label="t('whatIf.answer')">
      <h2 :class="found.answer.unflown ? 'breaks' : found.answer.verdict">
        {{ tell(trialTitle(found.answer)) }}
      </h2>
      <p>{{ explainTrial(found.answer).map(tell).join(' ') }}</p>
      <ElRadioGroup
        v-if="found.answer.verdict === 'breaks'"
        v-model="found.shown"
        size="small"
        :aria-label="t('whatIf.plans')"
      >
        <ElRadioButton value="patched">{{ t('whatIf.patchedPlan') }}</ElRadioButton>
        <ElRadioButton value="best">{{ t('whatIf.bestPlan') }}</ElRadioButton>
      </ElRadioGroup>
      <strong>{{ patrolHeadline(chosen, words) }}</strong>
      <ElButton
        v-if="found.answer.keeps === 'order'"
        :disabled="Boolean(found.answer.unflown)"
        type="primary"
        @click="trial.adopt(chosen)"
      >
        {{ t(found.shown === 'best' ? 'whatIf.useBest' : 'whatIf.usePatched') }}
      </ElButton>
      <PanelNote v-else :text="t('patrol.notKept')" />
      <FlightList v-model:shown="shownFlight" :patrol="chosen" />
    </section>

    <section v-if="found.picture && view" class="card stack" :aria-label="t('stability.title')">
      <ElRadioGroup v-model="found.view" size="small" :aria-label="t('stability.view')">
        <ElRadioButton v-for="({ name }, index) in found.picture.views" :key="name" :value="index">
          {{ t(`stability.view.${name}`) }}
        </ElRadioButton>
      </ElRadioGroup>
      <MapKey :view="view" />
      <p>{{ t(`stability.about.${view.name}`, { teams: 1 }) }}</p>
      <p class="hint" role="status">{{ explainPatrolMap(found.picture).map(tell).join(' ') }}</p>
      <div class="row">
        <ElButton size="small" @click="saveMap(found.picture)">{{ t('stability.save') }}</ElButton>
        <ElButton size="small" @click="found.picture = undefined">{{
          t('stability.hide')
        }}</ElButton>
      </div>
    </section>
    <ElButton
      v-else-if="question && !trial.jobs.some((job) => job.running)"
      @click="trial.showMap()"
    >
      {{ t(`stability.map.${form.kind}`) }}
    </ElButton>
  </div>
</template>

<style scoped>
.trials {
  gap: 8px;
}

.holds {
  color: var(--good);
}

.breaks {
  color: var(--bad);
}
</style>
