<script setup lang="ts">
import { ElButton } from 'element-plus';
import { seasonApi } from '../../../src-shared/api/season.ts';
import { type Closure, closesReserve } from '../../../src-shared/planning/closures.ts';
import { isZone } from '../../../src-shared/terrain/area.ts';
import { addDays, daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { useQuery } from '../../client/use-query.ts';
import DateField from '../../components/DateField.vue';
import FieldRow from '../../components/FieldRow.vue';
import SitePicker from '../../components/SitePicker.vue';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';
import { useSeason } from './use-season.ts';

const { today } = defineProps<{ today: IsoDate }>();

const { sites, features } = useProject();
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

/** A first date past the last takes the last along. */
function setFrom(index: number, date: IsoDate | null): Promise<void> {
  const { from, to } = season.value.closures[index]!;
  const first = date ?? from;
  const last = first > to ? addDays(first, Math.max(0, daysBetween(from, to))) : to;
  return edit(index, { from: first, to: last });
}

function setTo(index: number, date: IsoDate | null): Promise<void> {
  const { from, to } = season.value.closures[index]!;
  const last = date ?? to;
  return edit(index, { from: last < from ? last : from, to: last });
}

/** A zone stays closed only while all its sites are. */
function setSites(index: number, siteIds: number[]): Promise<void> {
  const { zone, siteIds: before } = season.value.closures[index]!;
  const inside = zones.value?.find(({ name }) => name === zone)?.siteIds;
  const isWhole = inside?.every((id) => siteIds.includes(id) || !before.includes(id));
  return edit(index, { siteIds, zone: isWhole && siteIds.length > 0 ? zone : undefined });
}

function reachOf(closure: Closure): string {
  const { zone } = closure;
  if (closesReserve(closure)) return t('closed.hint.reserve');
  if (zone === undefined) return t('closed.hint.sites');
  const isThere = features.value?.some((feature) => feature.name === zone && isZone(feature));
  return t(isThere === false ? 'closed.zoneGone' : 'closed.hint.zone', { zone });
}
</script>

<template>
  <div v-for="(closure, index) in season.closures" :key="index" class="card stack">
    <FieldRow>
      <DateField
        :label="t('season.closedFrom')"
        :value="closure.from"
        @change="setFrom(index, $event)"
      />
      <DateField :label="t('season.closedTo')" :value="closure.to" @change="setTo(index, $event)" />
    </FieldRow>
    <SitePicker
      :label="t('season.closedSites')"
      :sites="sites"
      :chosen="closure.siteIds"
      @change="setSites(index, $event)"
    />
    <p class="hint" role="status">{{ reachOf(closure) }}</p>
    <div class="row">
      <ElButton
        v-for="zone in zones"
        :key="zone.name"
        size="small"
        @click="edit(index, { siteIds: zone.siteIds, zone: zone.name })"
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
</template>
