<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { isOverruled } from '../../../../src-shared/terrain/concerns.ts';
import { GRADES, USUAL_HARDEST_GRADE } from '../../../../src-shared/terrain/grades.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import PageButtons from '../../../components/PageButtons.vue';
import { usePages } from '../../../components/use-pages.ts';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import { useWalking } from '../edits.ts';
import FeatureCard from '../FeatureCard.vue';
import { type Editor, labelOf } from '../use-editor.ts';
import CrossingAnswers from './CrossingAnswers.vue';
import { type AreaCheck, HALO_COLOURS, haloOf, type Topic } from './use-checks.ts';

const { checks, chosen } = defineProps<{
  checks: readonly AreaCheck[] | undefined;
  chosen: AreaCheck | undefined;
  editor: Editor;
}>();
const emit = defineEmits<{ choose: [check: AreaCheck] }>();

const { relief } = useProject();
const { setup, changeWalking } = useWalking();
const grades = computed(() => GRADES.map((value) => ({ value, label: t(`grade.${value}`) })));

const topic = ref<Topic | 'all'>('all');
const topics = computed(() => {
  const counted = (what: string, { length }: readonly AreaCheck[]): string =>
    t('ways.counted', { what, count: length });
  return [
    { value: 'all' as const, label: counted(t('ways.all'), checks ?? []) },
    ...[...Map.groupBy(checks ?? [], (check) => check.topic)].map(([value, alike]) => ({
      value,
      label: counted(t(`ways.concern.${value}`), alike),
    })),
  ];
});
watch(topics, (left) => left.some(({ value }) => value === topic.value) || (topic.value = 'all'));

const { page, shown } = usePages(
  () => (checks ?? []).filter((check) => topic.value === 'all' || check.topic === topic.value),
  topic,
);

function titleOf({ feature, crossing }: AreaCheck): string {
  return [crossing?.wayName || labelOf(feature), crossing?.name].filter(Boolean).join(' × ');
}

function noteOf({ topic: own, feature }: AreaCheck): string {
  const { grade } = feature;
  return [
    t(`ways.concern.${own}`),
    grade && (own === 'hard' || own === 'tooHard') && t(`grade.${grade}`),
    own !== 'overruled' && isOverruled(feature) && t('ways.yours'),
  ]
    .filter(Boolean)
    .join(' · ');
}
</script>

<template>
  <div class="stack">
    <CrossingAnswers
      v-if="chosen?.crossing"
      :crossing="chosen.crossing"
      :title="titleOf(chosen)"
      @edit="editor.select(chosen.feature.id)"
    />
    <FeatureCard
      v-else-if="editor.selected"
      :key="editor.selected.id"
      :feature="editor.selected"
      :editor="editor"
    />
    <ChoiceField
      v-if="setup"
      :label="t('ways.hardest')"
      :hint="t('ways.hardestHint')"
      :model-value="setup.settings.hardestGrade ?? USUAL_HARDEST_GRADE"
      :choices="grades"
      @update:model-value="
        (grade) =>
          changeWalking(() => ({ hardestGrade: grade === USUAL_HARDEST_GRADE ? undefined : grade }))
      "
    />
    <h2>{{ t('ways.title') }}</h2>
    <p v-if="relief === null" class="hint">{{ t('ways.needsElevation') }}</p>
    <p v-if="!checks?.length" class="hint" role="status">
      {{ t(checks ? 'ways.nothing' : 'walking.checking') }}
    </p>
    <template v-else>
      <ChoiceField v-model="topic" :label="t('ways.show')" :choices="topics" />
      <ul class="plain-list">
        <li v-for="(check, index) in shown.items" :key="index">
          <button
            type="button"
            class="plain-button"
            :style="{ borderLeftColor: HALO_COLOURS[haloOf(check.topic)] }"
            @click="emit('choose', check)"
          >
            {{ titleOf(check) }}
            <span class="hint">{{ noteOf(check) }}</span>
          </button>
        </li>
      </ul>
      <PageButtons v-model="page" :total="shown.total" />
    </template>
  </div>
</template>

<style scoped>
ul {
  display: grid;
  gap: 6px;
}

li button {
  display: grid;
  width: 100%;
  padding: 2px 8px;
  border-left: 3px solid;
  overflow-wrap: anywhere;
}
</style>
