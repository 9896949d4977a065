import { computed, inject, type InjectionKey, provide, type Ref, watch } from 'vue';
import type { Pins, Plan } from '../../../../src-shared/planning/plan.ts';
import { type Glances, useGlances } from './use-glances.ts';
import { type Stability, useStability } from './use-stability.ts';
import { type Trial, useWhatIf } from './use-what-if.ts';

/** What the panel, the layers and the legend of "What if" share. */
export interface Trials {
  trial: Trial;
  stability: Stability;
  glances: Glances;
}

const TRIALS: InjectionKey<Trials> = Symbol('what if');

export function provideTrials(
  plan: Readonly<Ref<Plan | undefined>>,
  pins: Readonly<Ref<Pins>>,
): Trials {
  const trial = useWhatIf(plan);
  const pinsKey = computed(() => JSON.stringify(pins.value));
  const movable = computed(() => (trial.form.kind === 'move' ? plan.value : undefined));
  const trials = {
    trial,
    stability: useStability(plan, trial.form),
    glances: useGlances(movable, pinsKey),
  };
  // Every answer rests on the pins, which Undo or "Remove pins" can change while it is in view.
  watch(pinsKey, () => {
    trial.forget();
    trials.stability.hide();
  });
  provide(TRIALS, trials);
  return trials;
}

export function useTrials(): Trials {
  return inject(TRIALS)!;
}
