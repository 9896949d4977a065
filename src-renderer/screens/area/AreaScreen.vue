<script setup lang="ts">
import { ElButton, ElTabPane, ElTabs } from 'element-plus';
import { computed, reactive, ref, useTemplateRef, watch } from 'vue';
import { areaApi } from '../../../src-shared/api/area.ts';
import { AREA_LAYERS, type AreaFeature, type AreaLayer } from '../../../src-shared/terrain/area.ts';
import { boundsOf, isSamePosition, type LonLat } from '../../../src-shared/terrain/geo.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { useQuery } from '../../client/use-query.ts';
import FoldedSection from '../../components/FoldedSection.vue';
import JobProgress from '../../components/JobProgress.vue';
import PanelNote from '../../components/PanelNote.vue';
import ScreenLayout from '../../components/ScreenLayout.vue';
import WarningList from '../../components/WarningList.vue';
import { useFileDrop } from '../../components/use-file-drop.ts';
import GridOverlay from '../../map/GridOverlay.vue';
import MapLegend from '../../map/MapLegend.vue';
import MapView from '../../map/MapView.vue';
import SiteMarkers from '../../map/SiteMarkers.vue';
import { showNotice } from '../../state/notices.ts';
import { useProject } from '../../state/project.ts';
import { t, tell } from '../../state/words.ts';
import CheckLayers from './check/CheckLayers.vue';
import CheckPanel from './check/CheckPanel.vue';
import { type AreaCheck, useChecks } from './check/use-checks.ts';
import DraftShape from './DraftShape.vue';
import EditPanel from './EditPanel.vue';
import FeatureLayers from './FeatureLayers.vue';
import FeatureLegend from './FeatureLegend.vue';
import GetTerrainDialog from './GetTerrainDialog.vue';
import ImportQuestionDialog from './ImportQuestionDialog.vue';
import LayerRow from './LayerRow.vue';
import NextStep from './NextStep.vue';
import ShapeEditor from './ShapeEditor.vue';
import { featuresOf, kindOf, RARE_LAYERS } from './layers.ts';
import { boundsOfFeatures } from './shapes.ts';
import { useEditor } from './use-editor.ts';
import { useLayerImport } from './use-layer-import.ts';
import WalkingLayers from './walking/WalkingLayers.vue';
import WalkingLegend from './walking/WalkingLegend.vue';
import WalkingPanel from './walking/WalkingPanel.vue';

const { sites, features, relief } = useProject();
const area = useQuery(areaApi.summary, {});
const mapView = useTemplateRef('mapView');
const tab = ref<'layers' | 'edit' | 'check' | 'walking'>('layers');
const isDownloading = ref(false);
const editor = useEditor();
const importer = useLayerImport((layer) => hidden.delete(layer));

useFileDrop(importer.take);

/** Land cover would hide the hills, so it is shown only when asked for or just imported. */
const hidden = reactive(new Set<AreaLayer>(['landcover']));

const listsAll = ref(false);
const listedLayers = computed(() =>
  AREA_LAYERS.filter(
    (layer) =>
      listsAll.value ||
      !RARE_LAYERS.includes(layer) ||
      layer in (area.value?.rasters ?? {}) ||
      featuresOf(layer, features.value).length > 0,
  ),
);

const shownFeatures = computed(() => {
  const hiddenKinds = [...hidden].map(kindOf);
  return (features.value ?? []).filter(({ kind }) => !hiddenKinds.includes(kind));
});

const pictures = (['landcover', 'hazard'] as const).map((layer) => {
  const hasLayer = (): boolean =>
    Boolean(area.value?.rasters[layer] ?? features.value?.some(({ kind }) => kind === layer));
  const isShown = (): boolean => tab.value !== 'walking' && !hidden.has(layer) && hasLayer();
  return { layer, picture: useQuery(areaApi.picture, () => (isShown() ? { layer } : undefined)) };
});
const shownPictures = computed(() =>
  pictures.flatMap(({ layer, picture }) => (picture.value ? [{ layer, ...picture.value }] : [])),
);

watch(tab, (next) => {
  importer.clear();
  // A shape that is half drawn waits for the user to come back.
  if (next !== 'edit' && editor.draft.length === 0) editor.takeTool(undefined);
});
watch(
  () => JSON.stringify(relief.value?.bounds ?? relief.value),
  (_, before) => before && mapView.value?.showSurvey(),
);

function select(feature: AreaFeature): void {
  if (tab.value !== 'check') tab.value = 'edit';
  editor.select(feature.id);
}

const checks = useChecks(() => tab.value === 'check');
/** A crossing has no id, so it is known by its place; once answered, it is gone. */
const chosenPlace = ref<LonLat>();
const chosenCheck = computed(() => {
  const place = editor.selected ? undefined : chosenPlace.value;
  return (
    place && checks.value?.find(({ crossing }) => crossing && isSamePosition(crossing.at, place))
  );
});

function chooseCheck({ feature, crossing }: AreaCheck): void {
  chosenPlace.value = crossing?.at;
  editor.select(crossing ? undefined : feature.id);
}

function goToCheck(check: AreaCheck): void {
  chooseCheck(check);
  const { feature, crossing } = check;
  mapView.value?.show(crossing ? boundsOf(crossing.across) : boundsOfFeatures([feature]));
}

function chooseNothing(): void {
  chosenPlace.value = undefined;
  editor.select(undefined);
}

function goToFeature(feature: AreaFeature): void {
  select(feature);
  mapView.value?.show(boundsOfFeatures([feature]));
}

function downloaded(warnings: Message[]): void {
  isDownloading.value = false;
  importer.clear(warnings);
  showNotice(say('online.done'));
}
</script>

<template>
  <ScreenLayout :title="t('step.area')" @keydown.esc="editor.takeTool(undefined)">
    <template #panel>
      <p v-if="importer.sending" class="card" role="status">{{ t('area.sending') }}</p>
      <JobProgress :job="importer.job" />
      <PanelNote v-if="importer.refusal" is-failure :text="tell(importer.refusal)" />
      <WarningList :warnings="importer.warnings" @close="importer.clear()" />
      <ElTabs v-if="area" v-model="tab" stretch>
        <ElTabPane name="layers" :label="t('area.tab.layers')" class="stack">
          <NextStep
            :area="area"
            @add-elevation="importer.choose('elevation')"
            @get-terrain="isDownloading = true"
          />
          <ul class="plain-list">
            <LayerRow
              v-for="layer in listedLayers"
              :key="layer"
              :layer="layer"
              :area="area"
              :importer="importer"
              :shown="!hidden.has(layer)"
              @update:shown="$event ? hidden.delete(layer) : hidden.add(layer)"
            />
          </ul>
          <div v-if="listedLayers.length < AREA_LAYERS.length" class="row">
            <ElButton link type="primary" @click="listsAll = true">{{
              t('area.moreLayers')
            }}</ElButton>
          </div>
          <p class="hint">{{ t('area.dropHint') }}</p>
          <FoldedSection v-if="area.credits.length > 0" :title="t('area.credits')">
            <p v-for="credit in area.credits" :key="credit" class="hint">{{ credit }}</p>
          </FoldedSection>
        </ElTabPane>
        <ElTabPane name="edit" :label="t('area.tab.edit')" lazy>
          <EditPanel v-if="tab === 'edit'" :editor="editor" @choose="goToFeature" />
        </ElTabPane>
        <ElTabPane name="check" :label="t('area.tab.check')" lazy>
          <CheckPanel
            v-if="tab === 'check'"
            :checks="checks"
            :chosen="chosenCheck"
            :editor="editor"
            @choose="goToCheck"
          />
        </ElTabPane>
        <ElTabPane name="walking" :label="t('area.tab.walking')" class="stack" lazy>
          <WalkingPanel v-if="tab === 'walking'"
        /></ElTabPane>
      </ElTabs>
      <ImportQuestionDialog
        v-if="importer.waiting"
        :key="importer.waiting.question.text.key"
        v-bind="importer.waiting"
        @answer="importer.run"
        @close="importer.waiting = undefined"
      />
      <GetTerrainDialog
        v-if="isDownloading && area"
        :area="area"
        @done="downloaded"
        @close="isDownloading = false"
      />
    </template>
    <MapView ref="mapView" without-features @pick="chooseNothing">
      <GridOverlay v-for="{ layer, overlay } in shownPictures" :key="layer" :overlay="overlay" />
      <FeatureLayers
        :features="shownFeatures"
        :clickable="!editor.tool && tab !== 'walking'"
        @choose="select"
      />
      <CheckLayers v-if="checks" :checks="checks" @choose="chooseCheck" />
      <DraftShape
        v-if="editor.tool && tab === 'edit'"
        :key="editor.tool.name"
        :editor="editor"
        :tool="editor.tool"
      />
      <ShapeEditor :editor="editor" />
      <WalkingLayers v-if="tab === 'walking'" />
      <SiteMarkers v-else :sites="sites" />
      <template #corner>
        <WalkingLegend v-if="tab === 'walking'" />
        <FeatureLegend v-else :features="shownFeatures" :checks="checks ?? []" />
        <MapLegend
          v-for="{ layer, legend } in shownPictures"
          :key="layer"
          :title="t(`area.layer.${layer}`)"
          :entries="legend.map(({ colour, label }) => ({ colour, label: tell(label) }))"
        />
      </template>
    </MapView>
  </ScreenLayout>
</template>
