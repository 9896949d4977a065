import type { CampResult, HutComparison, RoundCost } from '../../../src-shared/api/planning.ts';
import { planLabel } from '../../../src-shared/planning/plan-name.ts';
import { undoneReason } from '../../../src-shared/planning/plan-words.ts';
import {
  isTaskStop,
  type Plan,
  type PlanContent,
  type PlanDay,
  type PlanStop,
  taskOf,
  type UndoneTask,
} from '../../../src-shared/planning/plan.ts';
import { risksDark } from '../../../src-shared/planning/range-words.ts';
import type { Remedy } from '../../../src-shared/planning/remedy.ts';
import { subjectOf } from '../../../src-shared/records/records.ts';
import type { LegCaution } from '../../../src-shared/terrain/cautions.ts';
import { type Wording, wordingFor } from '../../../src-shared/text/wording.ts';

type StopJson = Pick<PlanStop, 'site' | 'task' | 'load' | 'lon' | 'lat' | 'arrivalSeconds'> & {
  travelSeconds: number;
  travelLowSeconds?: number;
  travelHighSeconds?: number;
  cameras?: number;
  vehicleLoad?: number;
  driven?: true;
  travelBy?: string;
  cautions?: LegCaution[];
  taskId?: string;
} & Pick<PlanStop, 'device' | 'ownKind' | 'deviceLoads' | 'waitSeconds' | 'restSeconds'>;

type DayJson = Pick<PlanDay, 'team' | 'day' | 'seconds' | 'darkSeconds'> & {
  date?: string;
  lowSeconds?: number;
  highSeconds?: number;
  mayEndInDark?: true;
  dose?: number;
  stops: StopJson[];
};

type UndoneJson = Pick<
  UndoneTask,
  'site' | 'task' | 'device' | 'ownKind' | 'needed' | 'closedUntil'
> & {
  reason: string;
  cause: string;
};

/** What `plan --json` prints and `plan.json` holds. Users' scripts read it, so keys only get added. */
export interface PlanJson {
  id?: number;
  /** As its sheets print it. */
  name?: string;
  status: PlanContent['status'];
  travelSeconds: number;
  lowerBoundSeconds: number;
  seed: number;
  steps: number;
  days: DayJson[];
  undone: UndoneJson[];
}

function stopJson(plan: PlanContent, stop: PlanStop, hasVehicle: boolean): StopJson {
  const { site, task, load, lon, lat, arrivalSeconds, leg } = stop;
  const { deviceLoads, waitSeconds, restSeconds } = stop;
  return {
    site,
    task,
    load,
    travelSeconds: leg?.seconds ?? 0,
    ...(leg?.range && { travelLowSeconds: leg.range[0], travelHighSeconds: leg.range[1] }),
    arrivalSeconds,
    lon,
    lat,
    ...subjectOf(stop),
    ...(deviceLoads && { deviceLoads }),
    ...(waitSeconds && { waitSeconds }),
    ...(restSeconds && { restSeconds }),
    ...(stop.cameras > 1 && { cameras: stop.cameras }),
    ...(hasVehicle && { vehicleLoad: stop.vehicleLoad }),
    ...(leg?.mode === 'drive' && { driven: true }),
    ...(leg?.travelBy && { travelBy: leg.travelBy.id }),
    ...(leg?.cautions && { cautions: leg.cautions }),
    ...('id' in plan && isTaskStop(stop) && { taskId: taskOf(plan, stop).id }),
  };
}

function dayJson(plan: PlanContent, planned: PlanDay): DayJson {
  const { team, day, date, seconds, range, darkSeconds, dose, stops } = planned;
  const hasVehicle = stops.some((stop) => stop.leg?.mode === 'drive' || stop.vehicleLoad > 0);
  return {
    team,
    day,
    ...(date !== null && { date }),
    seconds,
    ...(range && { lowSeconds: range[0], highSeconds: range[1] }),
    ...(risksDark(planned) && { mayEndInDark: true }),
    ...(darkSeconds && { darkSeconds }),
    ...(dose !== null && { dose }),
    stops: stops.map((stop) => stopJson(plan, stop, hasVehicle)),
  };
}

export function planJson(
  plan: PlanContent | Plan,
  wording: Wording = wordingFor({ language: 'en', units: 'metric' }, { namesOptions: true }),
): PlanJson {
  return {
    ...('id' in plan && { id: plan.id, name: planLabel(plan) }),
    status: plan.status,
    travelSeconds: plan.travelSeconds,
    lowerBoundSeconds: plan.lowerBoundSeconds,
    seed: plan.seed,
    steps: plan.steps,
    days: plan.days.map((day) => dayJson(plan, day)),
    undone: plan.undone.map((undone) => ({
      site: undone.site,
      task: undone.task,
      reason: wording.tell(undoneReason(plan, undone)),
      cause: undone.reason,
      ...subjectOf(undone),
      ...(undone.needed && { needed: undone.needed }),
      ...(undone.closedUntil && { closedUntil: undone.closedUntil }),
    })),
  };
}

type CampJson = Partial<RoundCost> & { site: string; reason?: string };

export function campsJson(camps: readonly CampResult[], wording: Wording): CampJson[] {
  return camps.map(({ site, cost, obstacle }) => ({
    site,
    ...cost,
    ...(obstacle && { reason: wording.tell(obstacle) }),
  }));
}

type HutJson = RoundCost & { site: string; nights: number };

export function hutsJson({ asItIs, huts }: HutComparison): { asItIs: RoundCost; huts: HutJson[] } {
  return {
    asItIs,
    huts: huts.map(({ site, cost, nightCount }) => ({ site, nights: nightCount, ...cost })),
  };
}

export function remediesJson(
  remedies: readonly Remedy[],
): (Omit<Remedy, 'station'> & { station?: string })[] {
  return remedies.map(({ station, ...remedy }) => ({ ...remedy, station: station?.site }));
}
