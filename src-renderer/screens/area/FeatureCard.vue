<script setup lang="ts">
import { ElButton, ElCheckbox } from 'element-plus';
import { computed, onMounted, useTemplateRef } from 'vue';
import { terrainApi } from '../../../src-shared/api/terrain.ts';
import {
  type AreaFeature,
  DATED_KINDS,
  GATE_REACH_METRES,
  isWay,
  MARK_REACH_METRES,
} from '../../../src-shared/terrain/area.ts';
import { concernOf } from '../../../src-shared/terrain/concerns.ts';
import { isWalked } from '../../../src-shared/terrain/grades.ts';
import { ROAD_CLASSES } from '../../../src-shared/terrain/travel-ways.ts';
import { useQuery } from '../../client/use-query.ts';
import ChoiceField from '../../components/ChoiceField.vue';
import FieldRow from '../../components/FieldRow.vue';
import NumberField from '../../components/NumberField.vue';
import SavedTextField from '../../components/SavedTextField.vue';
import { t } from '../../state/words.ts';
import ClosedDatesFields from './ClosedDatesFields.vue';
import HutOffer from './HutOffer.vue';
import MappedNote from './MappedNote.vue';
import PointsField from './PointsField.vue';
import SpeedField from './SpeedField.vue';
import WayFields from './WayFields.vue';
import { heading, type Line, outlineOf, shapeFrom } from './shapes.ts';
import { KINDS_FOR } from './tools.ts';
import type { Editor } from './use-editor.ts';

const { feature, editor } = defineProps<{ feature: AreaFeature; editor: Editor }>();

// It may have been chosen from far down the list.
const card = useTemplateRef('card');
onMounted(() => card.value?.scrollIntoView({ block: 'nearest' }));

const outline = computed(() => outlineOf(feature.geometry));
const kinds = computed(() =>
  KINDS_FOR[feature.geometry.type].map((value) => ({ value, label: t(`area.kind.${value}`) })),
);
const setup = useQuery(terrainApi.setup, {});
/** What its kind usually does would be untrue of a closed way, or of a barrier that stops nobody. */
const effect = computed(() => {
  const concern = concernOf(feature, setup.value?.settings.hardestGrade);
  if (concern && isWay(feature.kind)) return t(`ways.concern.${concern}`);
  if (feature.kind === 'gate' && !isWalked(feature)) return t('ways.gateStopsWalkers');
  const distance = { metres: feature.kind === 'gate' ? GATE_REACH_METRES : MARK_REACH_METRES };
  return feature.passable ? '' : t(`area.effect.${feature.kind}`, { distance });
});
const classes = computed(() =>
  (['road', ...ROAD_CLASSES] as const).map((value) => ({
    value,
    label: t(`travel.footing.${value}`),
  })),
);

function reshape(points: Line): Promise<void> {
  const { type, coordinates } = feature.geometry;
  const holes = type === 'Polygon' ? coordinates.slice(1) : [];
  return editor.change({ geometry: shapeFrom(type, points, holes) }, feature);
}
</script>

<template>
  <section ref="card" class="card stack">
    <SavedTextField
      :label="t('area.name')"
      :value="feature.name"
      @change="editor.change({ name: $event })"
    />
    <ChoiceField
      :label="t('area.kindLabel')"
      :hint="effect"
      :model-value="feature.kind"
      :choices="kinds"
      @update:model-value="editor.change({ kind: $event })"
    />
    <MappedNote
      v-if="feature.mapped"
      :feature="feature"
      :mapped="feature.mapped"
      @change="editor.change"
    />
    <HutOffer v-if="feature.kind === 'hut'" :hut="feature" />
    <NumberField
      v-if="feature.kind === 'hazard'"
      :label="t('area.rate')"
      :value="feature.ratePerHour"
      :min="0"
      @change="editor.change({ ratePerHour: $event ?? 0 })"
    />
    <FieldRow v-if="feature.kind === 'road'">
      <ChoiceField
        :label="t('area.roadClass')"
        :model-value="feature.roadClass ?? 'road'"
        :choices="classes"
        @update:model-value="
          editor.change({ roadClass: ROAD_CLASSES.find((each) => each === $event) })
        "
      />
      <SpeedField
        :label="t('area.ownSpeed')"
        :kmh="feature.kmh"
        :placeholder="t('area.byClass')"
        @change="editor.change({ kmh: $event })"
      />
    </FieldRow>
    <ElCheckbox
      v-if="feature.kind === 'trail'"
      :model-value="feature.footOnly ?? false"
      @change="editor.change({ footOnly: $event === true })"
    >
      {{ t('area.footOnly') }}
    </ElCheckbox>
    <WayFields :feature="feature" @change="editor.change" />
    <div v-if="feature.kind === 'waterway' && feature.geometry.type === 'LineString'" class="row">
      <p class="hint grow">{{ t('area.flows', { towards: heading(outline) }) }}</p>
      <ElButton size="small" @click="reshape(outline.toReversed())">{{
        t('area.reverse')
      }}</ElButton>
    </div>
    <ClosedDatesFields
      v-if="DATED_KINDS.includes(feature.kind)"
      :feature="feature"
      @change="editor.change({ closed: $event })"
    />
    <p class="hint">
      {{ t(feature.geometry.type === 'Point' ? 'area.moveHint' : 'area.reshapeHint') }}
    </p>
    <PointsField :points="outline" @change="$event.then(reshape)" />
    <div class="row">
      <ElButton @click="editor.select(undefined)">{{ t('common.close') }}</ElButton>
      <ElButton type="danger" plain @click="editor.remove()">{{ t('common.delete') }}</ElButton>
    </div>
  </section>
</template>
