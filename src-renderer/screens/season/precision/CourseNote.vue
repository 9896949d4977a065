<script setup lang="ts">
import { computed } from 'vue';
import { courseOf, type SurveyCourse } from '../../../../src-shared/season/course.ts';
import PanelNote from '../../../components/PanelNote.vue';
import { t } from '../../../state/words.ts';
import { usePicture } from './use-picture.ts';

const { course } = defineProps<{ course: SurveyCourse }>();
defineEmits<{ details: [] }>();

const { value: guesses, loaded } = usePicture().guesses;
const isBehind = computed(() =>
  guesses.value.species.some((guess) => !courseOf(guess, course).isOnCourse),
);
</script>

<template>
  <PanelNote
    v-if="loaded && isBehind"
    :text="t('picture.offCourse')"
    :action="t('picture.details')"
    @act="$emit('details')"
  />
</template>
