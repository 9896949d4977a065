<script setup lang="ts">
import { ElButton, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus';
import { computed } from 'vue';
import { patrolApi } from '../../../../src-shared/api/patrol.ts';
import {
  bankCaution,
  flightCautions,
  flightFacts,
  flightName,
  flightTime,
  unflownReason,
  windNote,
} from '../../../../src-shared/patrol/patrol-words.ts';
import {
  colourOfFlight,
  FLIGHT_FILE_KINDS,
  type FlightFileKind,
  type Patrol,
} from '../../../../src-shared/patrol/patrol.ts';
import { say } from '../../../../src-shared/text/message.ts';
import { call } from '../../../client/call.ts';
import { decodeFile, saveFile } from '../../../client/files.ts';
import PanelNote from '../../../components/PanelNote.vue';
import WarningList from '../../../components/WarningList.vue';
import { teamColour } from '../../../map/plan-look.ts';
import { showWarning } from '../../../state/notices.ts';
import { preferences } from '../../../state/preferences.ts';
import { t, tell, words } from '../../../state/words.ts';

/** The index of the flight whose heights are drawn. */
const shown = defineModel<number>('shown', { required: true });
const { patrol } = defineProps<{ patrol: Patrol; isOutOfDate?: boolean }>();

const undone = computed(() =>
  patrol.undone.map((place) =>
    say('whatIf.undone', {
      site: place.site,
      reason: unflownReason(place, patrol.settings, words.value),
    }),
  ),
);

async function save(index: number, kind: FlightFileKind): Promise<void> {
  const file = decodeFile(
    await call(patrolApi.file, { patrol, flight: index + 1, kind, locale: preferences.value }),
  );
  saveFile(file);
  file.warnings.forEach(showWarning);
}
</script>

<template>
  <div class="stack">
    <WarningList :warnings="[...undone, ...bankCaution(patrol.settings)]" />
    <PanelNote v-if="patrol.ignoresRules" :text="t('patrol.ignoresRules')" />
    <section
      v-for="(flight, index) in patrol.flights"
      :key="index"
      class="card stack flight"
      :class="{ shown: index === shown }"
      :style="{ borderLeftColor: teamColour(colourOfFlight(patrol, index)) }"
      :aria-label="tell(flightName(patrol, index))"
    >
      <div class="row">
        <button
          type="button"
          class="plain-button grow"
          :aria-pressed="index === shown"
          @click="shown = index"
        >
          <strong>{{ tell(flightName(patrol, index)) }}</strong>
          <span>{{ flightFacts(flight, words) }}</span>
        </button>
        <ElDropdown
          trigger="click"
          :persistent="false"
          :disabled="isOutOfDate"
          @command="save(index, $event)"
        >
          <ElButton
            :disabled="isOutOfDate"
            :aria-label="t('patrol.saveFlight', { number: index + 1 })"
          >
            {{ t('common.save') }} <span aria-hidden="true">&nbsp;▾</span>
          </ElButton>
          <template #dropdown>
            <ElDropdownMenu>
              <ElDropdownItem v-for="kind in FLIGHT_FILE_KINDS" :key="kind" :command="kind">
                {{ t(`patrol.file.${kind}`) }}
              </ElDropdownItem>
            </ElDropdownMenu>
          </template>
        </ElDropdown>
      </div>
      <p v-if="flight.airborne" class="hint">
        {{ t('patrol.fromAir', { time: flightTime(flight.airborne.seconds, words) }) }}
      </p>
      <p v-if="index === shown" class="hint stops">
        {{ flight.stops.map(({ site }) => site).join(' → ') }}
      </p>
      <WarningList :warnings="flightCautions(patrol, index, words)" />
    </section>
    <template v-if="patrol.flights.length > 0">
      <p class="hint">{{ tell(windNote(patrol.settings)) }}</p>
      <p class="hint">{{ t('patrol.pilotChecks') }}</p>
    </template>
  </div>
</template>

<style scoped>
.flight {
  gap: 6px;
  border-left-width: 5px;
  border-left-style: solid;
}

.shown {
  background: var(--wash);
}

.row {
  flex-wrap: nowrap;
}

.row > .plain-button {
  display: grid;
  background: none;
  text-align: left;
}

.stops {
  overflow-wrap: anywhere;
}
</style>
