<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, shallowRef, watch } from 'vue';
import { farthestCost } from '../../../../src-shared/season/design-words.ts';
import type { Message } from '../../../../src-shared/text/message.ts';
import FoldedSection from '../../../components/FoldedSection.vue';
import JobProgress from '../../../components/JobProgress.vue';
import PanelNote from '../../../components/PanelNote.vue';
import { reasonOf } from '../../../state/notices.ts';
import { useProject } from '../../../state/project.ts';
import { t, tell, words } from '../../../state/words.ts';
import { useRound } from '../../week/round/use-round.ts';
import CostFields from '../CostFields.vue';
import { useSeason } from '../use-season.ts';
import DesignCard from './DesignCard.vue';
import DesignTable from './DesignTable.vue';
import SpeciesFields from './SpeciesFields.vue';
import { usePicture } from './use-picture.ts';

defineEmits<{ showSchedule: [] }>();

const { siteById } = useProject();
const rounds = useRound();
const season = useSeason();
const { guesses, state, job, draw, picture, isOutdated, designs, selected } = usePicture();
const hasBase = computed(() => rounds.round.value.baseId !== null);
const farthest = computed(() =>
  picture.value && !isOutdated.value
    ? farthestCost(picture.value, (id) => siteById.value.get(id)?.name ?? '', words.value)
    : [],
);

const refusal = shallowRef<Message>();
watch([rounds.round, season.value], () => (refusal.value = undefined));

async function compare(): Promise<void> {
  await Promise.all([rounds.saved(), season.saved(), guesses.saved()]);
  refusal.value = undefined;
  await draw().catch((error: unknown) => (refusal.value = reasonOf(error)));
}
</script>

<template>
  <template v-if="state && guesses.loaded.value">
    <p v-if="designs.length === 0">{{ t('picture.intro') }}</p>
    <SpeciesFields />
    <JobProgress v-if="job.running" :job="job" stoppable />
    <template v-else-if="designs.length === 0 || isOutdated">
      <PanelNote v-if="isOutdated" :text="t('picture.outdated')" />
      <ElButton type="primary" size="large" :disabled="!hasBase" @click="compare">
        {{ t(isOutdated ? 'picture.drawAgain' : 'picture.draw') }}
      </ElButton>
      <p class="hint">{{ t(hasBase ? 'picture.uses' : 'picture.needsBase') }}</p>
    </template>
    <PanelNote
      v-else-if="state.missing > 0"
      :text="t('picture.missing', { count: state.missing })"
      :action="t('picture.drawRest')"
      @act="compare"
    />
    <PanelNote v-if="refusal" is-failure :text="tell(refusal)" />
    <template v-if="picture && designs.length > 0">
      <DesignCard
        v-if="selected && !isOutdated"
        id="selected-design"
        :design="selected"
        :rates="picture.rates"
        @show-schedule="$emit('showSchedule')"
      />
      <p v-if="picture.isUnderWay" class="hint">{{ t('picture.underWay') }}</p>
      <p v-if="season.value.value.until === null" class="hint">{{ t('picture.noEnd') }}</p>
      <template v-if="farthest.length > 0">
        <h2>{{ t('picture.farthest') }}</h2>
        <div>
          <p v-for="line in farthest" :key="line.key">{{ tell(line) }}</p>
        </div>
        <PanelNote :text="t('picture.bias')" />
      </template>
      <FoldedSection :title="t('picture.table')">
        <DesignTable :rates="picture.rates" />
      </FoldedSection>
    </template>
    <CostFields />
  </template>
</template>
