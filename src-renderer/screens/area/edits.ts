import { computed, type Ref } from 'vue';
import { areaApi } from '../../../src-shared/api/area.ts';
import { terrainApi, type WalkingSetup } from '../../../src-shared/api/terrain.ts';
import type { AreaEdit } from '../../../src-shared/terrain/area.ts';
import {
  type WalkingSettings,
  walkingSettingsSchema,
} from '../../../src-shared/terrain/walking.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { call } from '../../client/call.ts';
import { useQuery } from '../../client/use-query.ts';
import { useSaved } from '../../client/use-saved.ts';
import { editing, remember } from '../../state/history.ts';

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

/** The walking settings, and a way to change them that builds on the changes just made. */
export function useWalking(): {
  setup: Readonly<Ref<WalkingSetup | undefined>>;
  changeWalking: (edit: (saved: WalkingSettings) => Partial<WalkingSettings>) => Promise<void>;
} {
  const setup = useQuery(terrainApi.setup, {});
  const { value, change } = useSaved({
    stored: computed(() => setup.value?.settings),
    write: (settings) => call(terrainApi.setSettings, settings),
    initial: walkingSettingsSchema.parse({}),
    edit: say('walking.changed'),
  });
  return { setup, changeWalking: (edit) => change(edit(value.value)) };
}
