import { inject, type InjectionKey, provide, type Ref, shallowRef, watch } from 'vue';
import { planningApi } from '../../../../src-shared/api/planning.ts';
import { type Message, say } from '../../../../src-shared/message.ts';
import { type Round, roundSchema } from '../../../../src-shared/round.ts';
import { call } from '../../../client/call.ts';
import { useQuery } from '../../../client/use-query.ts';
import { remember } from '../../../state/history.ts';

export interface RoundEditor {
  round: Readonly<Ref<Round>>;
  loaded: Readonly<Ref<boolean>>;
  /** Shows a change at once, saves it, and makes it undoable. */
  change(fields: Partial<Round>, what?: Message): Promise<void>;
  /** Resolves when every change so far is in the project. */
  saved(): Promise<unknown>;
}

const ROUND_EDITOR: InjectionKey<RoundEditor> = Symbol('round editor');

export function provideRound(): RoundEditor {
  const stored = useQuery(planningApi.round, {});
  const round = shallowRef(roundSchema.parse({}));
  const loaded = shallowRef(false);
  let lastSave: Promise<unknown> = Promise.resolve();
  let unsaved = 0;

  // While quick clicks are still being saved, the project's answer lags behind the screen.
  function showStored(): void {
    if (unsaved > 0 || !stored.value) return;
    round.value = stored.value;
    loaded.value = true;
  }
  watch(stored, showStored);

  async function save(next: Round): Promise<void> {
    round.value = next;
    unsaved++;
    const saving = lastSave.then(() => call(planningApi.saveRound, next)).finally(() => unsaved--);
    lastSave = saving.catch(showStored);
    await saving;
  }

  async function change(fields: Partial<Round>, what = say('round.edit')): Promise<void> {
    const before = round.value;
    const after = { ...before, ...fields };
    if (JSON.stringify(after) === JSON.stringify(before)) return;
    await save(after);
    remember({ what, undo: () => save(before), redo: () => save(after) });
  }

  const editor = { round, loaded, change, saved: () => lastSave };
  provide(ROUND_EDITOR, editor);
  return editor;
}

export function useRound(): RoundEditor {
  return inject(ROUND_EDITOR)!;
}
