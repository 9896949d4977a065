import { type Ref, shallowRef, watch } from 'vue';
import { stabilityApi } from '../../../../src-shared/api/stability.ts';
import type { Plan } from '../../../../src-shared/planning/plan.ts';
import type { Glance, Spot } from '../../../../src-shared/planning/stability.ts';
import type { LonLat } from '../../../../src-shared/terrain/geo.ts';
import { Refusal } from '../../../../src-shared/text/message.ts';
import { call } from '../../../client/call.ts';
import { useJob } from '../../../client/use-job.ts';

/** The first search keeps up with the pointer. The others follow while it rests. */
const SEARCH_MILLISECONDS = [25, 100, 400, 1_600];

/** A stop on its way, and how often it has been asked about at that spot. */
interface Dragged {
  siteId: number;
  spot: Spot & LonLat;
  tries: number;
}

export interface Glances {
  /** The last answer, with the place that it is for. The pointer may be further on. */
  latest: Readonly<Ref<(Glance & { place: LonLat }) | undefined>>;
  follow(siteId: number, spot: Spot & LonLat): void;
  forget(): void;
}

/** A refusal shows in full once the stop is dropped. */
function unlessRefused(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}

/** Verdicts for a stop of `plan` while it is dragged. They rest on `pinsKey` too. */
export function useGlances(
  plan: Readonly<Ref<Plan | undefined>>,
  pinsKey: Readonly<Ref<string>>,
): Glances {
  const job = useJob(stabilityApi.standBy);
  const latest = shallowRef<Glances['latest']['value']>();
  let dragged: Dragged | undefined;
  /** Rises when a drag ends, so that its last answer is not shown in the next. */
  let drags = 0;
  /** The addresses that have a question to answer. A job that has been replaced may never do so. */
  const busy = new Set<string>();

  function standBy(): void {
    if (plan.value) void job.run({ planId: plan.value.id }).catch(unlessRefused);
    else job.cancel();
  }

  /** One question at a time, always about where the pointer is by then. */
  async function catchUp(): Promise<void> {
    const address = job.progress.draft;
    const milliseconds = dragged && SEARCH_MILLISECONDS[dragged.tries];
    if (!address || busy.has(address) || !dragged || !milliseconds) return;
    const [asked, drag] = [dragged, drags];
    const change = { kind: 'move', siteId: asked.siteId, spot: asked.spot } as const;
    busy.add(address);
    const glance = await call(stabilityApi.glance, { address, change, milliseconds })
      .catch(unlessRefused)
      .finally(() => busy.delete(address));
    asked.tries = glance?.order === 'unknown' ? asked.tries + 1 : Infinity;
    if (drag === drags) latest.value = glance && { ...glance, place: asked.spot };
    await catchUp();
  }

  function follow(siteId: number, spot: Spot & LonLat): void {
    if (!dragged && !job.running) standBy();
    dragged = { siteId, spot, tries: 0 };
    void catchUp();
  }

  function forget(): void {
    dragged = latest.value = undefined;
    drags++;
  }

  watch([() => plan.value?.id, pinsKey], () => {
    forget();
    standBy();
  });
  watch(() => job.progress.draft, catchUp);
  return { latest, follow, forget };
}
