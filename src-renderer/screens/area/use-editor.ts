import { computed, onScopeDispose, reactive, ref, shallowRef } from 'vue';
import type { AreaFeature } from '../../../src-shared/terrain/area.ts';
import { say } from '../../../src-shared/text/message.ts';
import { forgetHistory, remember } from '../../state/history.ts';
import { useProject } from '../../state/project.ts';
import { t } from '../../state/words.ts';
import { editArea } from './edits.ts';
import { FEWEST_POINTS, type Line, shapeFrom } from './shapes.ts';
import { isCrossing, type Tool } from './tools.ts';

/** What the map and the panel share while lines and areas are drawn and changed. */
export interface Editor {
  readonly selected: AreaFeature | undefined;
  readonly tool: Tool | undefined;
  /** The points that have been set with the tool so far. */
  readonly draft: Line;
  select(id: number | undefined): void;
  takeTool(tool: Tool | undefined): void;
  /** Puts typed points in the place of the draft. If they cannot be read, it cannot be finished. */
  sketch(points: Promise<Line>): Promise<void>;
  /** Forgets typed points that could not be read. */
  keepDraft(): void;
  /** A click on the map adds a point. One on an end of the draft finishes it. */
  click(place: Line[number] | 'first' | 'last'): Promise<void>;
  /** Saves what has been drawn, and selects it. */
  finish(): Promise<void>;
  change(changes: Partial<AreaFeature>, feature?: AreaFeature): Promise<void>;
  remove(): Promise<void>;
}

export function labelOf({ name, kind }: AreaFeature): string {
  return name || t(`area.kind.${kind}`);
}

export function useEditor(): Editor {
  const { features } = useProject();
  const selectedId = ref<number>();
  const selected = computed(() => features.value?.find(({ id }) => id === selectedId.value));
  const tool = shallowRef<Tool>();
  const draft = shallowRef<Line>([]);
  const sketched = say('area.did.sketch');
  let typing: Promise<void> | undefined;

  function takeTool(next: Tool | undefined): void {
    [tool.value, draft.value, selectedId.value] = [next, [], undefined];
    typing = undefined;
    forgetHistory(({ what }) => what === sketched);
  }
  onScopeDispose(() => takeTool(undefined));

  /** While a shape is drawn, Undo takes back its points. */
  function setDraft(points: Line): void {
    const show = (line: Line) => async (): Promise<void> => {
      [draft.value, typing] = [line, undefined];
    };
    remember({ what: sketched, undo: show(draft.value), redo: show(points) });
    [draft.value, typing] = [points, undefined];
  }

  function sketch(points: Promise<Line>): Promise<void> {
    const drawn = tool.value;
    return (typing = points.then((line) => void (tool.value === drawn && setDraft(line))));
  }

  async function click(place: Parameters<Editor['click']>[0]): Promise<void> {
    if (typing) await typing;
    if (!tool.value) return;
    const { type } = tool.value;
    const isNew = typeof place !== 'string';
    if (isNew) setDraft([...draft.value, place]);
    else if (
      place === 'first' &&
      type === 'LineString' &&
      draft.value.length >= FEWEST_POINTS.Polygon
    )
      draft.value = [...draft.value, draft.value[0]!];
    const mayEnd = !isNew || type === 'Point' || isCrossing(tool.value);
    if (mayEnd && draft.value.length >= FEWEST_POINTS[type]) await finish();
  }

  function freeName(name: Tool['name']): string {
    const taken = new Set(features.value?.map((feature) => feature.name));
    for (let number = 1; ; number++) {
      const numbered = t('area.numbered', { name: t(`area.tool.${name}`), number });
      if (!taken.has(numbered)) return numbered;
    }
  }

  async function finish(): Promise<void> {
    if (typing) await typing;
    if (!tool.value) return;
    const { kind, type } = tool.value;
    const geometry = shapeFrom(type, draft.value);
    const name = freeName(tool.value.name);
    takeTool(undefined);
    const put = [{ kind, name, geometry, ratePerHour: kind === 'hazard' ? 1 : null }];
    [selectedId.value] = await editArea(say('area.did.draw', { name }), { put });
  }

  // Built on the last change, in case its answer has not come back yet.
  let pending: { base: AreaFeature; changed: AreaFeature } | undefined;

  async function change(changes: Partial<AreaFeature>, base = selected.value): Promise<void> {
    if (!base) return;
    const changed = { ...(pending?.base === base ? pending.changed : base), ...changes };
    changed.ratePerHour = changed.kind === 'hazard' ? (changed.ratePerHour ?? 1) : null;
    if (changed.kind === 'closure') changed.name ||= freeName('closure');
    pending = { base, changed };
    try {
      await editArea(say('area.did.change', { name: labelOf(changed) }), { put: [changed] });
    } catch (error) {
      pending = undefined;
      throw error;
    }
  }

  async function remove(): Promise<void> {
    if (!selected.value) return;
    const what = say('area.did.delete', { name: labelOf(selected.value) });
    await editArea(what, { remove: [selected.value.id] });
  }

  const select = (id: number | undefined): void => void (selectedId.value = id);
  const keepDraft = (): void => (typing = undefined);
  return reactive({
    selected,
    tool,
    draft,
    select,
    takeTool,
    sketch,
    keepDraft,
    click,
    finish,
    change,
    remove,
  });
}
