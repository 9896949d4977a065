<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import { computed, ref } from 'vue';
import { windNote } from '../../../../src-shared/patrol/patrol-words.ts';
import { radiusAt } from '../../../../src-shared/patrol/settings.ts';
import { FLIGHT_RANGES } from '../../../../src-shared/project/limits.ts';
import FieldRow from '../../../components/FieldRow.vue';
import FoldedSection from '../../../components/FoldedSection.vue';
import NumberField from '../../../components/NumberField.vue';
import SitePicker from '../../../components/SitePicker.vue';
import { useProject } from '../../../state/project.ts';
import { t, tell } from '../../../state/words.ts';
import BaseField from '../round/BaseField.vue';
import RoundFileButton from '../round/RoundFileButton.vue';
import SiteTasks from '../round/SiteTasks.vue';
import { useRound } from '../round/use-round.ts';
import SettingField from './SettingField.vue';
import { useFlying } from './use-flying.ts';

const { sites, siteById } = useProject();
const rounds = useRound();
const { value: flying, change } = useFlying();
const selected = ref<number[]>([]);

const ownRadii = computed(() =>
  flying.value.siteRadii.filter(({ siteId }) => siteById.value.has(siteId)),
);

function setRadii(siteIds: number[], changed?: { siteId: number; metres: number }): Promise<void> {
  const siteRadii = siteIds.map((siteId) =>
    siteId === changed?.siteId ? changed : { siteId, metres: radiusAt(flying.value, siteId) },
  );
  return change({ siteRadii });
}
const ownIds = computed(() => ownRadii.value.map(({ siteId }) => siteId));
</script>

<template>
  <div class="stack round">
    <FieldRow>
      <BaseField />
      <SettingField name="aircraft" />
    </FieldRow>
    <p class="hint">{{ t('patrol.clickSites') }}</p>
    <FieldRow>
      <SettingField name="turnRadius" />
      <SettingField name="speedKmh" />
      <SettingField name="height" />
    </FieldRow>
    <p class="hint">{{ t('patrol.turnRadiusHint') }}</p>
    <FieldRow>
      <SettingField name="enduranceMinutes" />
      <SettingField name="reservePercent" />
      <SettingField name="batteries" />
    </FieldRow>
    <p class="hint">{{ tell(windNote(flying)) }}</p>
    <FoldedSection :title="t('round.siteList')">
      <RoundFileButton />
      <SiteTasks v-model:selected="selected" />
    </FoldedSection>
    <FoldedSection :title="t('common.advanced')">
      <FieldRow>
        <SettingField name="climbRate" />
        <SettingField name="ceiling" />
        <SettingField name="siteRadius" />
      </FieldRow>
      <SitePicker
        :label="t('patrol.ownRadius')"
        :sites="sites"
        :chosen="ownIds"
        @change="setRadii"
      />
      <NumberField
        v-for="{ siteId, metres } in ownRadii"
        :key="siteId"
        :label="t('patrol.radiusOf', { site: siteById.get(siteId)!.name })"
        :value="metres"
        v-bind="FLIGHT_RANGES.siteRadius"
        @change="setRadii(ownIds, { siteId, metres: $event ?? 0 })"
      />
      <ElCheckbox
        :model-value="flying.overClosed"
        @change="change({ overClosed: $event === true })"
      >
        {{ t('patrol.overClosed') }}
      </ElCheckbox>
      <p class="hint">{{ t('patrol.noFlyHint') }}</p>
      <NumberField
        :label="t('round.searchSeconds')"
        :value="rounds.round.value.searchSeconds"
        :min="1"
        :max="86_400"
        @change="rounds.change({ searchSeconds: $event ?? 1 })"
      />
    </FoldedSection>
    <p class="hint">{{ t('patrol.apart') }}</p>
  </div>
</template>

<style scoped>
.round {
  gap: 9px;
}
</style>
