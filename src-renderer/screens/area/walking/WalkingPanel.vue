<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import { useWalking } from '../edits.ts';
import GroundFactors from './GroundFactors.vue';
import PaceFields from './PaceFields.vue';
import ShadingChoice from './ShadingChoice.vue';
import SiteAccess from './SiteAccess.vue';
import TravelWays from './TravelWays.vue';

const { relief, sites } = useProject();
const { setup, changeWalking } = useWalking();

/** Changes with whatever the times depend on, so that other edits start no search. */
const version = computed(() => {
  const walking = { ...setup.value?.settings, travelWays: null, drivingKmh: null };
  return JSON.stringify([relief.value?.revision, walking, setup.value?.learned]);
});
</script>

<template>
  <div v-if="setup" class="stack">
    <ShadingChoice v-if="relief" :version="version" />
    <p v-else-if="relief === null" class="card">{{ t('walking.needsElevation') }}</p>
    <PaceFields :setup="setup" @change="changeWalking(() => $event)" />
    <TravelWays :settings="setup.settings" @change="changeWalking" />
    <SiteAccess v-if="relief && sites.length > 0" :version="version" />
    <GroundFactors
      v-if="setup.codes.length > 0"
      :settings="setup.settings"
      :codes="setup.codes"
      @change="changeWalking"
    />
  </div>
</template>
