<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import {
  LONGEST_INTERVAL_DAYS,
  MOST_CAMERAS,
  MOST_NIGHTS,
} from '../../../src-shared/project/limits.ts';
import DateField from '../../components/DateField.vue';
import FieldRow from '../../components/FieldRow.vue';
import FoldedSection from '../../components/FoldedSection.vue';
import NumberField from '../../components/NumberField.vue';
import { t } from '../../state/words.ts';
import BaseField from '../week/round/BaseField.vue';
import BaseHint from '../week/round/BaseHint.vue';
import DaySettings from '../week/round/DaySettings.vue';
import TrekSection from '../week/round/TrekSection.vue';
import { useRound } from '../week/round/use-round.ts';
import ClosureList from './ClosureList.vue';
import CostFields from './CostFields.vue';
import SiteRules from './SiteRules.vue';
import { useSeason } from './use-season.ts';

const { today } = defineProps<{ today: string }>();

const { round, change: changeRound } = useRound();
const { value: season, change } = useSeason();
</script>

<template>
  <FieldRow>
    <NumberField
      :label="t('season.cameras')"
      :value="season.cameras"
      :min="1"
      :max="MOST_CAMERAS"
      whole
      @change="change({ cameras: $event ?? 1 })"
    />
    <NumberField
      :label="t('season.nights')"
      :value="season.nights"
      :min="1"
      :max="MOST_NIGHTS"
      whole
      @change="change({ nights: $event ?? 1 })"
    />
    <NumberField
      :label="t('season.every')"
      :value="season.everyDays"
      :min="1"
      :max="LONGEST_INTERVAL_DAYS"
      whole
      @change="change({ everyDays: $event ?? 1 })"
    />
  </FieldRow>
  <FieldRow>
    <DateField
      :label="t('season.start')"
      :value="season.start ?? today"
      @change="change({ start: $event })"
    />
    <DateField
      :label="t('season.until')"
      :value="season.until"
      @change="change({ until: $event })"
    />
  </FieldRow>
  <FieldRow>
    <BaseField />
    <NumberField
      :label="t('season.carry')"
      :value="round.carry"
      :min="1"
      :max="MOST_CAMERAS"
      whole
      @change="changeRound({ carry: $event ?? 1 })"
    />
  </FieldRow>
  <BaseHint />
  <DaySettings undated />
  <div>
    <ElCheckbox :model-value="season.spread" @change="change({ spread: $event === true })">{{
      t('season.spread')
    }}</ElCheckbox>
    <p class="hint">{{ t('season.spreadHint') }}</p>
  </div>
  <TrekSection />
  <CostFields />
  <FoldedSection :title="t('season.special')">
    <NumberField
      :label="t('season.batteryDays')"
      :value="season.batteryDays"
      :min="season.everyDays"
      :max="MOST_NIGHTS"
      :placeholder="t('season.noChecks')"
      whole
      @change="change({ batteryDays: $event })"
    />
    <SiteRules />
    <ClosureList :today="today" />
    <NumberField
      :label="t('season.searchSeconds')"
      :value="season.searchSeconds"
      :min="1"
      :max="3600"
      whole
      @change="change({ searchSeconds: $event ?? 1 })"
    />
  </FoldedSection>
</template>
