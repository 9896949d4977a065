<script setup lang="ts">
import { ElInput, ElRadioButton, ElRadioGroup } from 'element-plus';
import { computed, ref, watch } from 'vue';
import { sitesApi } from '../../../../src-shared/api/sites.ts';
import type { Round } from '../../../../src-shared/planning/round.ts';
import type { Spot } from '../../../../src-shared/planning/stability.ts';
import { stationIdsOf } from '../../../../src-shared/planning/round-sites.ts';
import { TASK_KINDS } from '../../../../src-shared/planning/task-kinds.ts';
import type { Site } from '../../../../src-shared/project/site.ts';
import { positionText } from '../../../../src-shared/terrain/geo.ts';
import { call } from '../../../client/call.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import FieldRow from '../../../components/FieldRow.vue';
import FormField from '../../../components/FormField.vue';
import { byName } from '../../../state/names.ts';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import type { ChangePicker } from './use-change-form.ts';

const { round, picker } = defineProps<{
  round: Round;
  picker: ChangePicker;
  /** A flight does the same at every site, and its stops are not dragged. */
  isFlown?: boolean;
}>();

const KINDS = ['add', 'move', 'remove'] as const;

const { sites } = useProject();
const { form } = picker;
const position = ref('');

const inRound = computed(() => new Set(round.tasks.map(({ siteId }) => siteId)));
const newSpot = computed(() => (typeof form.spot === 'object' ? form.spot : undefined));

function choicesOf(fits: (site: Site) => boolean): { value: number | undefined; label: string }[] {
  const named = byName(sites.value.filter(fits)).map(({ id, name }) => ({
    value: id,
    label: name,
  }));
  return [{ value: undefined, label: t('whatIf.choose') }, ...named];
}

const stops = computed(() => choicesOf(({ id }) => inRound.value.has(id)));
const freeSites = computed(() =>
  choicesOf(({ id }) => !inRound.value.has(id) && !stationIdsOf(round).includes(id)),
);
const spots = computed((): { value: Spot | undefined; label: string }[] => {
  const spot = newSpot.value;
  return spot
    ? [...freeSites.value, { value: spot, label: t('whatIf.newSite', { site: spot.name }) }]
    : freeSites.value;
});
const tasks = computed(() => TASK_KINDS.map((value) => ({ value, label: t(`task.${value}`) })));

watch(newSpot, (spot) => (position.value = spot ? positionText(spot) : ''));

async function readPosition(text: string): Promise<void> {
  if (text.trim()) picker.pickPlace(await call(sitesApi.readPosition, { text }));
}
</script>

<template>
  <ElRadioGroup v-model="form.kind" :aria-label="t('whatIf.change')">
    <ElRadioButton v-for="kind in KINDS" :key="kind" :value="kind">
      {{ t(`whatIf.kind.${kind}`) }}
    </ElRadioButton>
  </ElRadioGroup>
  <p class="hint">
    {{ t(isFlown && form.kind === 'move' ? 'patrol.moveHint' : `whatIf.hint.${form.kind}`) }}
  </p>
  <FieldRow>
    <ChoiceField
      v-if="form.kind === 'add' && !isFlown"
      v-model="form.task"
      :label="t('whatIf.task')"
      :choices="tasks"
    />
    <ChoiceField
      v-if="form.kind !== 'add'"
      v-model="form.siteId"
      :label="t('whatIf.stop')"
      :choices="stops"
    />
    <template v-if="form.kind !== 'remove'">
      <ChoiceField v-model="form.spot" :label="t('whatIf.spot')" :choices="spots" />
      <FormField :label="t('whatIf.position')">
        <ElInput v-model="position" @change="readPosition" />
      </FormField>
    </template>
  </FieldRow>
</template>
