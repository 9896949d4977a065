<script setup lang="ts">
import { ElButton, ElCheckbox } from 'element-plus';
import { computed } from 'vue';
import {
  KNOWN_LEGENDS,
  ownFactors,
  settingsOfLegend,
  withFactors,
} from '../../../../src-shared/terrain/legends.ts';
import {
  FACTOR_RANGE,
  type GroundFactor,
  type Legend,
  LEGENDS,
  type WalkingSettings,
} from '../../../../src-shared/terrain/walking.ts';
import ChoiceField from '../../../components/ChoiceField.vue';
import PageButtons from '../../../components/PageButtons.vue';
import NumberInput from '../../../components/inputs/NumberInput.vue';
import { usePages } from '../../../components/use-pages.ts';
import { t } from '../../../state/words.ts';

const { settings, codes } = defineProps<{ settings: WalkingSettings; codes: number[] }>();
const emit = defineEmits<{
  change: [edit: (saved: WalkingSettings) => Partial<WalkingSettings>];
}>();

const legends = computed(() => LEGENDS.map((value) => ({ value, label: t(`legend.${value}`) })));

/** A factor is undefined while the code has none, and null where it is impassable. */
const rows = computed(() => {
  const listed = new Map(settings.factors.map((entry) => [entry.code, entry]));
  const classes = settings.legend === 'own' ? [] : KNOWN_LEGENDS[settings.legend];
  return codes.map((code) => {
    const known = classes.find((entry) => entry.code === code);
    const name = listed.get(code)?.label || (known ? t(known.name) : '');
    return { code, name, factor: listed.get(code)?.factor };
  });
});
const hasNames = computed(() => rows.value.some(({ name }) => name));
const missing = computed(() => rows.value.filter(({ factor }) => factor === undefined).length);
const { page, shown } = usePages(() => rows.value);

/** Without a factor, the code is left out. */
function setFactor(
  code: number,
  changed: (saved?: GroundFactor) => Partial<Pick<GroundFactor, 'factor' | 'lastFactor'>>,
): void {
  emit('change', ({ factors }) => {
    const saved = factors.find((entry) => entry.code === code);
    const { factor, lastFactor } = changed(saved);
    if (factor === undefined) return { factors: factors.filter((entry) => entry !== saved) };
    return {
      factors: withFactors(factors, [{ code, factor, lastFactor, label: saved?.label ?? '' }]),
    };
  });
}

function setBlocked(code: number, isBlocked: boolean): void {
  setFactor(code, (saved) => {
    const last = saved?.factor ?? saved?.lastFactor;
    return isBlocked ? { factor: null, lastFactor: last } : { factor: last };
  });
}

function setLegend(legend: Legend, keepsOwn = true): void {
  emit('change', (saved) => {
    if (legend === 'own') return { legend };
    const own = keepsOwn ? ownFactors(saved) : [];
    return { legend, factors: withFactors(settingsOfLegend(legend).factors, own) };
  });
}
</script>

<template>
  <h2>{{ t('walking.factors') }}</h2>
  <p class="hint">
    <strong v-if="missing > 0">{{ t('walking.factorsMissing', { count: missing }) }}</strong>
    {{ t('walking.factorsHint') }}
  </p>
  <ChoiceField
    :label="t('walking.legend')"
    :model-value="settings.legend"
    :choices="legends"
    @update:model-value="setLegend"
  />
  <div v-if="settings.legend !== 'own' && ownFactors(settings).length > 0" class="row">
    <ElButton link type="primary" @click="setLegend(settings.legend, false)">
      {{ t('walking.usualFactors') }}
    </ElButton>
  </div>
  <table class="data-table">
    <thead>
      <tr>
        <th scope="col">{{ t('walking.code') }}</th>
        <th v-if="hasNames" scope="col">{{ t('walking.ground') }}</th>
        <th scope="col">{{ t('walking.factor') }}</th>
        <th scope="col">{{ t('walking.blocked') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ code, name, factor } in shown.items" :key="code">
        <th scope="row">{{ code }}</th>
        <td v-if="hasNames">{{ name }}</td>
        <td>
          <NumberInput
            class="factor"
            :value="factor ?? null"
            v-bind="FACTOR_RANGE"
            :step="0.25"
            placeholder=""
            :disabled="factor === null"
            :label="t('walking.forCode', { what: t('walking.factor'), code: String(code) })"
            @change="(typed) => setFactor(code, () => ({ factor: typed ?? undefined }))"
          />
        </td>
        <td>
          <ElCheckbox
            :model-value="factor === null"
            size="small"
            @change="setBlocked(code, $event === true)"
          >
            <span class="visually-hidden">
              {{ t('walking.forCode', { what: t('walking.blocked'), code: String(code) }) }}
            </span>
          </ElCheckbox>
        </td>
      </tr>
    </tbody>
  </table>
  <PageButtons v-model="page" :total="shown.total" />
</template>

<style scoped>
td {
  overflow-wrap: anywhere;
}

.factor {
  height: 26px;
  width: 72px;
}
</style>
