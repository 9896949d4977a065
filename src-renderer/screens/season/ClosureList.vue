<script setup lang="ts">
import { ElButton } from 'element-plus';
import { seasonApi } from '../../../src-shared/api/season.ts';
import type { Closure } from '../../../src-shared/planning/closures.ts';
import { addDays, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { useQuery } from '../../client/use-query.ts';
import DateField from '../../components/DateField.vue';
import FieldRow from '../../components/FieldRow.vue';
import SitePicker from '../../components/SitePicker.vue';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';
import { useSeason } from './use-season.ts';

const { today } = defineProps<{ today: IsoDate }>();

const { sites } = useProject();
const { value: season, change } = useSeason();
const zones = useQuery(seasonApi.zones, {});

function add(): Promise<void> {
  const from = season.value.start ?? today;
  return change({
    closures: [...season.value.closures, { siteIds: [], from, to: addDays(from, 13) }],
  });
}

function edit(index: number, fields: Partial<Closure>): Promise<void> {
  const { closures } = season.value;
  return change({ closures: closures.with(index, { ...closures[index]!, ...fields }) });
}
</script>

<template>
  <div v-for="({ siteIds, from, to }, index) in season.closures" :key="index" class="card stack">
    <FieldRow>
      <DateField
        :label="t('season.closedFrom')"
        :value="from"
        @change="edit(index, { from: $event ?? from })"
      />
      <DateField
        :label="t('season.closedTo')"
        :value="to"
        @change="edit(index, { to: $event ?? to })"
      />
    </FieldRow>
    <SitePicker
      :label="t('season.closedSites')"
      :sites="sites"
      :chosen="siteIds"
      @change="edit(index, { siteIds: $event })"
    />
    <div class="row">
      <ElButton
        v-for="zone in zones"
        :key="zone.name"
        size="small"
        @click="edit(index, { siteIds: zone.siteIds })"
      >
        {{ t('season.allIn', { zone: zone.name }) }}
      </ElButton>
      <ElButton size="small" @click="change({ closures: season.closures.toSpliced(index, 1) })">{{
        t('common.delete')
      }}</ElButton>
    </div>
  </div>
  <div>
    <ElButton @click="add">{{ t('season.addClosure') }}</ElButton>
  </div>
  <p v-if="season.closures.length > 0" class="hint">{{ t('season.closureHint') }}</p>
</template>
