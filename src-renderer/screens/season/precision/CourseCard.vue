<script setup lang="ts">
import { computed } from 'vue';
import { courseOf, type SurveyCourse } from '../../../../src-shared/season/course.ts';
import { errorText, precisionWarnings } from '../../../../src-shared/season/precision-words.ts';
import {
  precisionBySpecies,
  siteCountOf,
  type SurveySample,
} from '../../../../src-shared/season/precision.ts';
import { sum } from '../../../../src-shared/sum.ts';
import { say } from '../../../../src-shared/text/message.ts';
import WarningList from '../../../components/WarningList.vue';
import { t, words } from '../../../state/words.ts';
import { usePicture } from './use-picture.ts';

const { course } = defineProps<{ course: SurveyCourse }>();

const { value: guesses } = usePicture().guesses;
const species = computed(() => guesses.value.species.map((guess) => courseOf(guess, course)));
const isOnCourse = computed(() => species.value.every((each) => each.isOnCourse));
const warnings = computed(() =>
  precisionBySpecies(guesses.value.species, course.expected).flatMap(precisionWarnings),
);
const nightsOf = (sample: SurveySample): number =>
  sum(sample, ({ sites, nights }) => sites * nights);
const effort = computed(() =>
  t('picture.courseNights', {
    had: course.nightsHad,
    nights: nightsOf(course.expected),
    sites: siteCountOf(course.expected),
    plan: say(course.isChosen ? 'picture.planChosen' : 'picture.planAsked'),
    plannedNights: nightsOf(course.planned),
    plannedSites: siteCountOf(course.planned),
  }),
);
</script>

<template>
  <section class="card stack" :class="{ behind: !isOnCourse }">
    <h2>{{ t(isOnCourse ? 'picture.onCourse' : 'picture.offCourse') }}</h2>
    <p>{{ effort }}</p>
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ t('picture.species') }}</th>
          <th scope="col" class="number">{{ t('picture.plannedError') }}</th>
          <th scope="col" class="number">{{ t('picture.expectedError') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(each, index) in species" :key="index">
          <td>{{ each.name || t('precision.theSpecies') }}</td>
          <td class="number">{{ errorText(each.planned, words) }}</td>
          <td class="number">{{ errorText(each.expected, words) }}</td>
        </tr>
      </tbody>
    </table>
    <p class="hint">{{ t(isOnCourse ? 'picture.courseBasis' : 'picture.courseAdvice') }}</p>
    <WarningList :warnings="warnings" />
  </section>
</template>

<style scoped>
.card {
  gap: 6px;
}

h2 {
  color: var(--good);
}

.behind h2 {
  color: var(--caution);
}

td {
  overflow-wrap: anywhere;
}
</style>
