<script setup lang="ts">
import { ElRadio, ElRadioGroup } from 'element-plus';
import { computed, ref } from 'vue';
import type { ImportQuestion, LayerImport } from '../../../src-shared/api/area.ts';
import { AREA_LAYERS, HEIGHT_UNITS, RASTER_LAYERS } from '../../../src-shared/terrain/area.ts';
import { LEGENDS } from '../../../src-shared/terrain/walking.ts';
import type { Message } from '../../../src-shared/text/message.ts';
import CrsField from '../../components/CrsField.vue';
import FormDialog from '../../components/FormDialog.vue';
import { useProject } from '../../state/project.ts';
import { t, tell } from '../../state/words.ts';

const { request, question } = defineProps<{
  request: LayerImport;
  question: ImportQuestion;
  /** Of the last answer. */
  refusal?: Message;
}>();
const emit = defineEmits<{ answer: [request: LayerImport]; close: [] }>();

const { sites } = useProject();
const answer = ref<string | undefined>(request[question.about]);

const layers = question.text.key === 'raster.looksLikeClasses' ? RASTER_LAYERS : AREA_LAYERS;
const choices = computed(
  () =>
    ({
      layer: layers.map((value) => ({ value, label: t(`area.layer.${value}`) })),
      heightUnit: HEIGHT_UNITS.map((value) => ({ value, label: t(`area.unit.${value}`) })),
      legend: LEGENDS.map((value) => ({ value, label: t(`area.legend.${value}`) })),
      crs: undefined,
    })[question.about],
);

/** The example is the UTM zone of the sites, which is also the likeliest answer. */
const crsHint = computed(() => {
  const { lon, lat } = sites.value[0] ?? { lon: -111, lat: 32 };
  const zone = Math.min(60, Math.floor(lon / 6) + 31);
  const [base, half] = lat < 0 ? [32700, 'S'] : [32600, 'N'];
  return t('area.ask.crsHint', { code: String(base + zone), zone: `${zone}${half}` });
});

function submit(): void {
  if (answer.value) emit('answer', { ...request, [question.about]: answer.value });
}
</script>

<template>
  <FormDialog
    :title="t('area.ask.title')"
    :width="480"
    :action="t('area.ask.import')"
    :refusal="refusal"
    @submit="submit"
    @close="emit('close')"
  >
    <p>{{ tell(question.text) }}</p>
    <ElRadioGroup v-if="choices" v-model="answer" class="choices" :aria-label="tell(question.text)">
      <ElRadio v-for="{ value, label } in choices" :key="value" :value="value">{{ label }}</ElRadio>
    </ElRadioGroup>
    <template v-else>
      <CrsField v-model="answer" />
      <p class="hint">{{ crsHint }}</p>
    </template>
  </FormDialog>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}

.choices {
  flex-direction: column;
  align-items: flex-start;
}
</style>
