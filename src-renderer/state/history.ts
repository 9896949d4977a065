import { shallowReactive } from 'vue';
import { takeTurns } from '../../src-shared/take-turns.ts';
import { type Message, Refusal, say } from '../../src-shared/text/message.ts';
import { showNotice } from './notices.ts';

/** A change that has been made, with the way back and the way forward again. */
export interface Edit {
  what: Message;
  undo(): Promise<unknown>;
  redo(): Promise<unknown>;
}

const LONGEST_HISTORY = 200;

export const undoable = shallowReactive<Edit[]>([]);
export const redoable = shallowReactive<Edit[]>([]);
/** Steps run one after another, however fast the keys are pressed. */
const inTurn = takeTurns();

/** The changes that are still being made, each with the way to call it off, if it has one. */
const unfinished = new Map<Promise<unknown>, (() => void) | undefined>();

export function remember(edit: Edit): void {
  if (undoable.push(edit) > LONGEST_HISTORY) undoable.shift();
  redoable.length = 0;
}

/**
 * Runs work that ends by remembering a change. Undo meanwhile is meant for that change, so it
 * waits for it, or cancels it.
 */
export function editing<Result>(work: () => Promise<Result>, cancel?: () => void): Promise<Result> {
  const done = work().finally(() => unfinished.delete(done));
  unfinished.set(done, cancel);
  return done;
}

/** Makes a change by its way forward, and remembers it. */
export function perform(edit: Edit): Promise<void> {
  return editing(async () => {
    await edit.redo();
    remember(edit);
  });
}

/** Undo stops at it once, and says so, or it would take back something earlier unawares. */
export function rememberLasting(what: Message): void {
  const refuse = (): Promise<never> => Promise.reject(new Refusal('shell.cannotUndo', { what }));
  remember({ what, undo: refuse, redo: refuse });
}

export function forgetHistory(isMeant: (edit: Edit) => boolean = () => true): void {
  for (const edits of [undoable, redoable])
    edits.splice(0, edits.length, ...edits.filter((edit) => !isMeant(edit)));
}

function step(direction: 'undo' | 'redo', from: Edit[], to: Edit[]): Promise<void> {
  return inTurn(async () => {
    const latest = undoable.at(-1);
    const awaited = [...unfinished];
    if (direction === 'undo') awaited.forEach(([, cancel]) => cancel?.());
    await Promise.allSettled(awaited.map(([done]) => done));
    // A change that came to nothing has left nothing to take back.
    if (awaited.length > 0 && undoable.at(-1) === latest) return;
    const edit = from.pop();
    if (!edit) return;
    await edit[direction]();
    to.push(edit);
    showNotice(say(direction === 'undo' ? 'shell.undone' : 'shell.redone', { what: edit.what }));
  });
}

export const undo = (): Promise<void> => step('undo', undoable, redoable);
export const redo = (): Promise<void> => step('redo', redoable, undoable);
