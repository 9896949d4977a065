import { areaApi } from '../../../src-shared/api/area.ts';
import { terrainApi } from '../../../src-shared/api/terrain.ts';
import { takeTurns } from '../../../src-shared/take-turns.ts';
import type { AreaEdit } from '../../../src-shared/terrain/area.ts';
import type { WalkingSettings } from '../../../src-shared/terrain/walking.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { call } from '../../client/call.ts';
import { editing, perform, remember } from '../../state/history.ts';

/** Puts a change that has been made into the history, given the edit that reverses it. */
export function rememberEdit(what: Message, inverse: AreaEdit): void {
  let next = inverse;
  const turn = async (): Promise<void> => {
    next = await call(areaApi.edit, next);
  };
  remember({ what, undo: turn, redo: turn });
}

/** Returns the ids of the features that it added. */
export function editArea(what: Message, edit: Partial<AreaEdit>): Promise<number[]> {
  return editing(async () => {
    const inverse = await call(areaApi.edit, edit);
    rememberEdit(what, inverse);
    return inverse.remove;
  });
}

const inTurn = takeTurns();

/** Changes wait their turn and start from what is saved, so that a quick second one loses nothing. */
export function changeWalking(
  edit: (saved: WalkingSettings) => Partial<WalkingSettings>,
): Promise<void> {
  return inTurn(async () => {
    const { settings: before } = await call(terrainApi.setup, {});
    const after = { ...before, ...edit(before) };
    await perform({
      what: say('walking.changed'),
      undo: () => call(terrainApi.setSettings, before),
      redo: () => call(terrainApi.setSettings, after),
    });
  });
}
