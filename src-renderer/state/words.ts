import { computed } from 'vue';
import { type Wording, wordingFor } from '../../src-shared/wording.ts';
import { preferences } from './preferences.ts';

/** The user's language and units: `words.duration(seconds)` in a template. */
export const words = computed(() => wordingFor(preferences.value));

export const t: Wording['t'] = (key, values) => words.value.t(key, values);
export const tell: Wording['tell'] = (message) => words.value.tell(message);
