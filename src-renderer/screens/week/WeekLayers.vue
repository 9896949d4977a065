<script setup lang="ts">
import { computed } from 'vue';
import type { PlanDraft } from '../../../src-shared/api/planning.ts';
import type { Plan, PlanDay } from '../../../src-shared/plan.ts';
import type { Site } from '../../../src-shared/site.ts';
import PlanClusters from '../../map/PlanClusters.vue';
import PlanPaths from '../../map/PlanPaths.vue';
import PlanSketch from '../../map/PlanSketch.vue';
import PlanStops from '../../map/PlanStops.vue';
import type { SiteLook } from '../../map/site-look.ts';
import SiteMarkers from '../../map/SiteMarkers.vue';
import { taskLook } from '../../map/task-look.ts';
import { useProject } from '../../state/project.ts';
import { useRound } from './round/use-round.ts';

const { shownDay } = defineProps<{
  plan?: Plan | null;
  /** The day of the round whose stops are numbered. With none, the plan stays in the background. */
  shownDay?: number;
  draft?: PlanDraft;
  showsClusters: boolean;
  selected: readonly number[];
}>();
const emit = defineEmits<{ choose: [site: Site, adding: boolean] }>();

const { sites } = useProject();
const { round } = useRound();

const kinds = computed(() => new Map(round.value.tasks.map((task) => [task.siteId, task.kind])));

function look({ id, name }: Site): SiteLook {
  return taskLook(id === round.value.baseId ? 'base' : kinds.value.get(id), name);
}

const isBold = (day: PlanDay): boolean => day.day === shownDay;
</script>

<template>
  <PlanSketch v-if="draft" :routes="draft.routes" />
  <template v-else-if="plan">
    <PlanClusters v-if="showsClusters && shownDay" :plan="plan" />
    <PlanPaths :days="plan.days" :is-bold="isBold" />
    <PlanStops v-if="shownDay" :plan="plan" :is-bold="isBold" />
  </template>
  <SiteMarkers
    :sites="sites"
    :look="look"
    :selected="selected"
    @choose="(site, adding) => emit('choose', site, adding)"
  />
</template>
