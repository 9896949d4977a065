<script setup lang="ts">
import { teamName } from '../../../src-shared/planning/team.ts';
import {
  type CostRates,
  CURRENCY_LENGTH,
  MOST_MONEY,
  MOST_PEOPLE,
} from '../../../src-shared/season/cost.ts';
import FieldRow from '../../components/FieldRow.vue';
import FoldedSection from '../../components/FoldedSection.vue';
import NumberField from '../../components/NumberField.vue';
import SavedTextField from '../../components/SavedTextField.vue';
import { t, words } from '../../state/words.ts';
import { useRound } from '../week/round/use-round.ts';
import { useRates } from './use-rates.ts';

const MONEY_ROWS = [
  ['dayRate', 'nightRate'],
  ['walkedKmRate', 'riddenKmRate'],
] as const;

const { round } = useRound();
const { value: rates, loaded, change } = useRates();

function changeTeam(index: number, fields: Partial<CostRates['teams'][number]>): Promise<void> {
  const teams = round.value.teams.map(
    (_, team) => rates.value.teams[team] ?? { people: null, dayRate: null },
  );
  return change({ teams: teams.with(index, { ...teams[index]!, ...fields }) });
}
</script>

<template>
  <FoldedSection v-if="loaded" :title="t('cost.title')">
    <FieldRow>
      <NumberField
        :label="t('cost.people')"
        :value="rates.people"
        :min="1"
        :max="MOST_PEOPLE"
        whole
        @change="change({ people: $event ?? 1 })"
      />
      <SavedTextField
        :label="t('cost.currency')"
        :value="rates.currency"
        :longest="CURRENCY_LENGTH"
        @change="change({ currency: $event.trim() })"
      />
    </FieldRow>
    <FieldRow v-for="row in MONEY_ROWS" :key="row[0]">
      <NumberField
        v-for="rate in row"
        :key="rate"
        :label="t(`cost.${rate}`)"
        :value="rates[rate] || null"
        :min="0"
        :max="MOST_MONEY"
        placeholder="0"
        @change="change({ [rate]: $event ?? 0 })"
      />
    </FieldRow>
    <p class="hint">{{ t('cost.hint') }}</p>
    <template v-if="round.teams.length > 1 || rates.teams.length > 0">
      <FieldRow v-for="(_, index) in round.teams" :key="index">
        <NumberField
          :label="t('cost.teamPeople', { team: teamName(round.teams, index + 1) })"
          :value="rates.teams[index]?.people ?? null"
          :min="1"
          :max="MOST_PEOPLE"
          :placeholder="words.number(rates.people)"
          whole
          @change="changeTeam(index, { people: $event })"
        />
        <NumberField
          :label="t('cost.teamDayRate', { team: teamName(round.teams, index + 1) })"
          :value="rates.teams[index]?.dayRate ?? null"
          :min="0"
          :max="MOST_MONEY"
          :placeholder="words.number(rates.dayRate, rates.dayRate % 1 ? 2 : 0)"
          @change="changeTeam(index, { dayRate: $event })"
        />
      </FieldRow>
    </template>
  </FoldedSection>
</template>
