import { computed, ref, shallowRef } from 'vue';
import { preferencesSchema } from '../../src-shared/preferences.ts';

export const preferences = shallowRef(preferencesSchema.parse({}));

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = ref(darkQuery.matches);
darkQuery.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));

export const isDark = computed(() => {
  const { theme } = preferences.value;
  return theme === 'system' ? systemIsDark.value : theme === 'dark';
});
