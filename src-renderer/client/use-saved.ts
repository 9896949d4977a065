import { type Ref, shallowRef, watch } from 'vue';
import { takeTurns } from '../../src-shared/take-turns.ts';
import type { Message } from '../../src-shared/text/message.ts';
import { perform } from '../state/history.ts';

export interface Saved<Value> {
  value: Readonly<Ref<Value>>;
  loaded: Readonly<Ref<boolean>>;
  /** Shows a change at once, saves it, and makes it undoable. */
  change: (fields: Partial<Value>, what?: Message) => Promise<void>;
  /** Resolves when every change so far is in the project. */
  saved: () => Promise<unknown>;
}

interface Source<Value> {
  /** What the project holds, from `useQuery`. */
  stored: Readonly<Ref<Value | undefined>>;
  write: (value: Value) => Promise<void>;
  /** Stands in until the project has answered. */
  initial: Value;
  /** What Undo calls a change, unless the change says otherwise. */
  edit: Message;
}

/** Settings that a form edits field by field, and that are saved as they are changed. */
export function useSaved<Value extends object>({
  stored,
  write,
  initial,
  edit,
}: Source<Value>): Saved<Value> {
  const value = shallowRef(initial) as Ref<Value>;
  const loaded = shallowRef(false);
  const inTurn = takeTurns();
  let unsaved = 0;

  // While quick clicks are still being saved, the project's answer lags behind the screen.
  function showStored(): void {
    if (unsaved > 0 || !stored.value) return;
    value.value = stored.value;
    loaded.value = true;
  }
  watch(stored, showStored);

  async function save(next: Value): Promise<void> {
    value.value = next;
    unsaved++;
    try {
      await inTurn(() => write(next).finally(() => unsaved--));
    } catch (error) {
      showStored();
      throw error;
    }
  }

  async function change(fields: Partial<Value>, what = edit): Promise<void> {
    const before = value.value;
    const after = { ...before, ...fields };
    if (JSON.stringify(after) === JSON.stringify(before)) return;
    await perform({ what, undo: () => save(before), redo: () => save(after) });
  }

  return { value, loaded, change, saved: () => inTurn(async () => {}) };
}
