<script setup lang="ts">
import { FLIGHT_RANGES } from '../../../../src-shared/project/limits.ts';
import NumberField from '../../../components/NumberField.vue';
import { t } from '../../../state/words.ts';
import { useFlying } from './use-flying.ts';

defineProps<{ name: keyof typeof FLIGHT_RANGES }>();

const { value: flying, change } = useFlying();
</script>

<template>
  <NumberField
    :label="t(`patrol.${name}`)"
    :value="flying[name]"
    v-bind="FLIGHT_RANGES[name]"
    :whole="name === 'aircraft' || name === 'batteries'"
    :placeholder="
      name === 'enduranceMinutes' || name === 'batteries' ? t('patrol.noLimit') : undefined
    "
    @change="change({ [name]: $event })"
  />
</template>
