<script setup lang="ts">
import { computed } from 'vue';
import type { Site } from '../../../../src-shared/project/site.ts';
import BedBadges from '../../../map/BedBadges.vue';
import SiteMarkers from '../../../map/SiteMarkers.vue';
import { PALETTE, type SiteLook } from '../../../map/site-look.ts';
import { siteLookIn } from '../../../map/task-look.ts';
import { useProject } from '../../../state/project.ts';
import { useRound } from '../../week/round/use-round.ts';
import { usePicture } from './use-picture.ts';

const { sites } = useProject();
const { round } = useRound();
const { picture, selected } = usePicture();

const surveyed = computed(() => {
  if (!selected.value) return new Set();
  const { droppedIds, unservedIds } = selected.value;
  return new Set(picture.value?.siteIds).difference(new Set([...droppedIds, ...unservedIds]));
});

function look(site: Site): SiteLook {
  const usual = surveyed.value.has(site.id)
    ? { colour: PALETTE.blue, radius: 7 }
    : siteLookIn(round.value, site);
  const isFar = picture.value?.farthest?.siteIds.includes(site.id);
  return isFar ? { ...usual, colour: PALETTE.vermilion, label: `» ${site.name}` } : usual;
}
</script>

<template>
  <BedBadges :round="round" />
  <SiteMarkers :sites="sites" :look="look" />
</template>
