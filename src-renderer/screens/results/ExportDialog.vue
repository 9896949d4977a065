<script setup lang="ts">
import { ElButton, ElDialog } from 'element-plus';
import { computed, onMounted, reactive, ref, shallowRef, watch } from 'vue';
import { recordsApi } from '../../../src-shared/api/records.ts';
import {
  BLUR_DEGREES,
  EXPORT_KINDS,
  type ExportRequest,
  exportRequestSchema,
  type Study,
  studySchema,
} from '../../../src-shared/export.ts';
import type { Message } from '../../../src-shared/message.ts';
import { call } from '../../client/call.ts';
import { decodeBase64, saveFile } from '../../client/files.ts';
import { useJob } from '../../client/use-job.ts';
import ChoiceSelect from '../../components/ChoiceSelect.vue';
import DateField from '../../components/DateField.vue';
import FieldRow from '../../components/FieldRow.vue';
import FormField from '../../components/FormField.vue';
import JobProgress from '../../components/JobProgress.vue';
import WarningList from '../../components/WarningList.vue';
import { t, words } from '../../state/words.ts';
import StudyFields from './StudyFields.vue';

const { firstKind = 'effort' } = defineProps<{ firstKind?: ExportRequest['kind'] }>();
const emit = defineEmits<{ close: [] }>();

/** To one figure, as the labels are only "about". */
const METRES_PER_DEGREE = 100_000;
const WITH_POSITIONS: ExportRequest['kind'][] = [
  'sites',
  'camtrap-dp',
  'camtrapr',
  'wildlife-insights',
];
const FORMATS = [
  { value: 'csv', label: 'CSV' },
  { value: 'gpx', label: 'GPX' },
  { value: 'geojson', label: 'GeoJSON' },
] as const;

const request = reactive(exportRequestSchema.parse({ kind: firstKind }));
const study = ref<Study>();
const warnings = shallowRef<Message[]>([]);
const job = useJob(recordsApi.export);

const blurs = computed(() => [
  { value: null, label: t('exports.exact') },
  ...BLUR_DEGREES.map((value) => ({
    value,
    label: t('exports.blurred', { distance: words.value.distance(value * METRES_PER_DEGREE) }),
  })),
]);

onMounted(async () => (study.value = await call(recordsApi.study, {})));
watch(
  () => request.kind,
  () => (warnings.value = []),
);

/** An address that is not yet one must not keep the other fields from being saved. */
async function saveStudy(): Promise<void> {
  const email = studySchema.shape.email.safeParse(study.value!.email).data ?? '';
  await call(recordsApi.setStudy, { ...study.value, email });
}

async function save(): Promise<void> {
  if (request.kind === 'camtrap-dp' && study.value) await saveStudy();
  const download = await job.run(request);
  if (!download) return;
  const bytes = decodeBase64(download.base64);
  saveFile({ name: download.name, mediaType: 'application/octet-stream', bytes });
  warnings.value = download.warnings;
}
</script>

<template>
  <ElDialog
    model-value
    :title="t('exports.title')"
    width="620"
    align-center
    append-to-body
    @close="emit('close')"
  >
    <form class="stack" @submit.prevent="save">
      <FormField :label="t('exports.what')" :hint="t(`exports.about.${request.kind}`)">
        <ChoiceSelect
          v-model="request.kind"
          :choices="EXPORT_KINDS.map((value) => ({ value, label: t(`exports.kind.${value}`) }))"
        />
      </FormField>
      <FormField v-if="request.kind === 'sites'" :label="t('exports.format')">
        <ChoiceSelect v-model="request.format" :choices="FORMATS" />
      </FormField>
      <FieldRow v-if="request.kind === 'daily-effort'">
        <DateField
          :label="t('exports.from')"
          :value="request.from"
          @change="request.from = $event"
        />
        <DateField :label="t('exports.to')" :value="request.to" @change="request.to = $event" />
      </FieldRow>
      <StudyFields
        v-if="request.kind === 'camtrap-dp' && study"
        v-model="study"
        @change="saveStudy"
      />
      <FormField
        v-if="WITH_POSITIONS.includes(request.kind)"
        :label="t('exports.positions')"
        :hint="t('exports.blurHint')"
      >
        <ChoiceSelect v-model="request.blurDegrees" :choices="blurs" />
      </FormField>
      <JobProgress :job="job" />
      <WarningList :warnings="warnings" />
      <div class="row">
        <ElButton type="primary" native-type="submit" :disabled="job.running">{{
          t('exports.save')
        }}</ElButton>
        <ElButton @click="emit('close')">{{ t('common.close') }}</ElButton>
      </div>
    </form>
  </ElDialog>
</template>
