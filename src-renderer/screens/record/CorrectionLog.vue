<script setup lang="ts">
import { ElButton } from 'element-plus';
import { ref } from 'vue';
import { recordsApi } from '../../../src-shared/api/records.ts';
import { spellClockError } from '../../../src-shared/clock-error.ts';
import { timeOf } from '../../../src-shared/record-words.ts';
import type { Correction, FieldRecord } from '../../../src-shared/records.ts';
import { useQuery } from '../../client/use-query.ts';
import PageButtons from '../../components/PageButtons.vue';
import { instantLabel, timeLabel } from '../../state/labels.ts';
import { useProject } from '../../state/project.ts';
import { t, words } from '../../state/words.ts';
import { correctRecord } from './record-edits.ts';
import { spellPosition } from './typed-fields.ts';

const { siteById } = useProject();
const page = ref(1);
const log = useQuery(recordsApi.corrections, () => ({ page: page.value }));

/** Each field of a record in words, by its label. */
function spelled(record: FieldRecord): Record<string, string> {
  const own =
    record.kind === 'visit'
      ? {
          [t('visit.task')]: t(`task.${record.task}`),
          [t('visit.date')]: timeLabel(record.at),
          [t('visit.removedCamera')]: record.removedCamera,
          [t('visit.battery')]: record.battery,
          [t('visit.clock')]: spellClockError(record.clockErrorMinutes),
          [t('visit.leftBroken')]: record.leftBroken ? '✓' : '',
        }
      : {
          [t('visit.start')]: timeLabel(record.start),
          [t('visit.end')]: record.end ? timeLabel(record.end) : '',
          [t('results.notWorking')]: record.failures
            .map(({ from, to }) => `${timeLabel(from)} – ${timeLabel(to)}`)
            .join(', '),
        };
  return {
    [t('visit.site')]: siteById.value.get(record.siteId)?.name ?? '',
    ...own,
    [t('visit.outcome')]: t(`outcome.${record.outcome}`),
    [t('visit.camera')]: record.camera,
    [t('visit.card')]: record.card,
    [t('visit.stopped')]: record.stopped ? words.value.date(record.stopped) : '',
    [t('visit.position')]: spellPosition(record.position),
    [t('visit.note')]: record.note,
  };
}

function subjectOf({ before, after }: Correction): string {
  const record = (before ?? after)!;
  return `${siteById.value.get(record.siteId)?.name ?? record.deploymentId}, ${timeLabel(timeOf(record))}`;
}

function differences({ before, after }: Correction): string[] {
  if (!before || !after) return [t(after ? 'record.putBackDone' : 'record.deleted')];
  const now = spelled(after);
  return Object.entries(spelled(before))
    .filter(([label, text]) => text !== now[label])
    .map(([label, text]) => `${label}: ${text || '–'} → ${now[label] || '–'}`);
}
</script>

<template>
  <div class="stack">
    <p v-if="log?.total === 0" class="hint">{{ t('record.noCorrections') }}</p>
    <table v-else-if="log" class="data-table">
      <thead>
        <tr>
          <th>{{ t('record.when') }}</th>
          <th>{{ t('record.whichRecord') }}</th>
          <th>{{ t('record.change') }}</th>
          <th>{{ t('record.reason') }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="(correction, index) in log.items" :key="index">
          <td>{{ instantLabel(correction.madeAt) }}</td>
          <td>{{ subjectOf(correction) }}</td>
          <td>
            <p v-for="text in differences(correction)" :key="text">{{ text }}</p>
          </td>
          <td>{{ correction.reason }}</td>
          <td class="number">
            <ElButton
              v-if="correction.canPutBack"
              size="small"
              @click="correctRecord({ before: null, after: correction.before }, '', true)"
              >{{ t('record.putBack') }}</ElButton
            >
          </td>
        </tr>
      </tbody>
    </table>
    <PageButtons v-model="page" :total="log?.total ?? 0" />
  </div>
</template>
