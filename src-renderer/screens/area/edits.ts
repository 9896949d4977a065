import { areaApi } from '../../../src-shared/api/area.ts';
import { terrainApi } from '../../../src-shared/api/terrain.ts';
import { takeTurns } from '../../../src-shared/take-turns.ts';
import type { AreaEdit } from '../../../src-shared/terrain/area.ts';
import type { WalkingSettings } from '../../../src-shared/terrain/walking.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { call } from '../../client/call.ts';
import { editing, perform, remember } from '../../state/history.ts';

/** Makes an edit, and on each further call the one that reverses the last. */
function toggle(first: AreaEdit): () => Promise<void> {
  let next = first;
  return async () => void (next = await call(areaApi.edit, next));
}

type CoverFactors = Pick<WalkingSettings, 'legend' | 'factors'>;

export async function coverFactors(): Promise<CoverFactors> {
  const { legend, factors } = (await call(terrainApi.setup, {})).settings;
  return { legend, factors };
}

/** Land cover comes with factors, so Undo takes back both. */
export function rememberImport(
  what: Message,
  inverse: AreaEdit | null,
  before: CoverFactors,
  after: CoverFactors,
): void {
  const hasNewFactors = JSON.stringify(before) !== JSON.stringify(after);
  if (!inverse && !hasNewFactors) return;
  const turnLayers = inverse && toggle(inverse);
  const turnTo = (factors: CoverFactors) => async (): Promise<void> => {
    await turnLayers?.();
    if (!hasNewFactors) return;
    const { settings } = await call(terrainApi.setup, {});
    await call(terrainApi.setSettings, { ...settings, ...factors });
  };
  remember({ what, undo: turnTo(before), redo: turnTo(after) });
}

/** Returns the ids of the features that it added. */
export function editArea(what: Message, edit: Partial<AreaEdit>): Promise<number[]> {
  return editing(async () => {
    const inverse = await call(areaApi.edit, edit);
    const turn = toggle(inverse);
    remember({ what, undo: turn, redo: turn });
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
