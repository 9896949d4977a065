import { ref } from 'vue';
import { forgetHistory } from './history.ts';

/** The screen is built afresh whenever this rises. */
export const restoreCount = ref(0);

/** Nothing typed or done before a restore may be saved or undone after it. */
export function startAfresh(): void {
  forgetHistory();
  restoreCount.value++;
}
