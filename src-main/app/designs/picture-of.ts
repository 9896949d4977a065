import { type Cost, costOf, type CostRates } from '../../../src-shared/season/cost.ts';
import type {
  DesignPicture,
  DesignPoint,
  FarthestSites,
} from '../../../src-shared/season/designs.ts';
import { siteCountOf } from '../../../src-shared/season/precision.ts';
import { lastDayOf } from '../../../src-shared/season/season.ts';
import type { Drawing, PlannedDesign } from './saved-designs.ts';

function costToCome({ schedule: { rounds, plannedFrom } }: PlannedDesign, rates: CostRates): Cost {
  return costOf(
    rounds.filter(({ date }) => date >= plannedFrom),
    rates,
  );
}

function pointOf(design: PlannedDesign, rates: CostRates): DesignPoint {
  const { schedule, ...point } = design;
  const last = schedule.rounds.at(-1);
  return {
    ...point,
    cost: costToCome(design, rates),
    end: last ? lastDayOf(last) : null,
    isLate: schedule.shortfall !== null,
    unservedIds: schedule.unserved.map(({ siteId }) => siteId),
  };
}

function farthestOf({ nearer, designs }: Drawing, rates: CostRates): FarthestSites | null {
  const whole = designs.find(
    ({ nights, droppedIds }) => nights === nearer?.nights && droppedIds.length === 0,
  );
  if (!nearer || !whole) return null;
  return {
    siteIds: nearer.droppedIds,
    leastSeconds: nearer.leastSeconds,
    nights: whole.nights,
    siteCount: siteCountOf(whole.sample),
    costWith: costToCome(whole, rates),
    costWithout: costToCome(nearer, rates),
  };
}

export function pictureOf(drawing: Drawing, rates: CostRates): DesignPicture {
  const { siteIds, isUnderWay, designs } = drawing;
  const points = designs.map((design) => pointOf(design, rates));
  return { points, farthest: farthestOf(drawing, rates), siteIds, isUnderWay, rates };
}
