import { computed, type Ref, shallowReactive, watch } from 'vue';
import type { Round } from '../../../../src-shared/planning/round.ts';
import type { Change, Spot } from '../../../../src-shared/planning/stability.ts';
import type { TaskKind } from '../../../../src-shared/planning/task-kinds.ts';
import type { LonLat } from '../../../../src-shared/terrain/geo.ts';
import { useProject } from '../../../state/project.ts';
import { t } from '../../../state/words.ts';
import { nextName } from '../../sites/next-name.ts';
import { rounded } from '../../sites/site-edits.ts';

/** A change as far as the user has spelled it out. */
export interface ChangeForm {
  kind: Change['kind'];
  task: TaskKind;
  siteId?: number;
  spot?: Spot;
}

export interface ChangePicker {
  form: ChangeForm;
  /** Undefined until the form is complete. */
  change: Readonly<Ref<Change | undefined>>;
  /** What `pickPlace` makes of a place. */
  spotAt(place: LonLat): Spot & LonLat;
  pickSite(siteId: number): void;
  pickPlace(place: LonLat): void;
  forget(): void;
}

function changeOf({ kind, task, siteId, spot }: ChangeForm): Change | undefined {
  if (kind === 'add') return spot ? { kind, task, spot } : undefined;
  if (kind === 'remove') return siteId ? { kind, siteId } : undefined;
  return siteId && spot ? { kind, siteId, spot } : undefined;
}

/** A change to `round`, put together from fields and clicks on the map. */
export function useChangeForm(round: () => Round | undefined): ChangePicker {
  const { siteById } = useProject();
  const form = shallowReactive<ChangeForm>({ kind: 'add', task: 'check' });

  function forget(): void {
    Object.assign(form, { siteId: undefined, spot: undefined });
  }

  function pickSite(siteId: number): void {
    const isStop = round()?.tasks.some((task) => task.siteId === siteId);
    if (form.kind === 'remove' || (form.kind === 'move' && isStop))
      Object.assign(form, { siteId, spot: undefined });
    else form.spot = siteId;
  }

  function spotAt(place: LonLat): Spot & LonLat {
    const taken = new Set([...siteById.value.values()].map(({ name }) => name));
    const first = t('whatIf.newName');
    return { ...rounded(place), name: taken.has(first) ? nextName(first, taken) : first };
  }

  function pickPlace(place: LonLat): void {
    if (form.kind !== 'remove') form.spot = spotAt(place);
  }

  watch(() => form.kind, forget, { flush: 'sync' });
  return { form, change: computed(() => changeOf(form)), spotAt, pickSite, pickPlace, forget };
}
