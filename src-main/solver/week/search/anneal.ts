import { accepts, isBetter, temperatureAt } from '../../teams/annealing.ts';
import { type Aims, aimsOf, faultsOf, undoneWeight } from '../aims.ts';
import { Schedule } from '../schedule.ts';
import { burdensOf, type Prices, routesCost } from './prices.ts';
import { type Context, recreate } from './recreate.ts';
import { streamline } from './repair.ts';
import { ruin, shake, undoneNeeds } from './ruin.ts';

const SHAKE_SHARE = 0.15;
const LENIENT_SHARE = 0.5;
/** How many seconds of travel are spent to save the busiest team one. */
const BALANCE = 3;
/** How much dearer a need gets for each round that it stays undone. */
const IMPATIENCE = 0.002;

/** The best schedule met so far. */
export class Incumbent {
  readonly schedule: Schedule;
  aims: Aims;
  private readonly onBetter: (schedule: Schedule) => void;

  constructor(first: Schedule, onBetter: (schedule: Schedule) => void) {
    this.schedule = new Schedule(first.model).copyFrom(first);
    this.aims = aimsOf(first);
    this.onBetter = onBetter;
    onBetter(first);
  }

  consider(schedule: Schedule): void {
    const aims = aimsOf(schedule);
    if (!isBetter(aims, this.aims)) return;
    this.aims = aims;
    this.onBetter(this.schedule.copyFrom(schedule));
  }
}

/** One run of annealing. */
export interface Phase {
  rounds: number;
  horizon: number;
  /** `fit` gets tasks in, and ends once the undone weigh `enough`; `share` evens out the work. */
  goal: 'fit' | 'share';
  enough?: number;
  /** Makes the needs that stay undone ever dearer, so that the hard ones get in first. */
  isImpatient?: boolean;
}

/** Ruins and recreates from `current`, which it changes, and tells `best` of what it finds. */
export function anneal(current: Schedule, phase: Phase, best: Incumbent, context: Context): void {
  const { landscape, random, effort } = context;
  const { model } = current;
  const trial = new Schedule(model);
  const undonePrice = phase.goal === 'fit' ? landscape.tripSeconds + landscape.legSeconds : 1e9;
  const undonePrices = model.weights.map((weight) => weight * undonePrice);
  const costOf = (schedule: Schedule, prices: Prices): number =>
    undoneNeeds(schedule).reduce(
      (sum, need) => sum + undonePrices[need]!,
      routesCost(schedule, prices) + 1e12 * faultsOf(schedule),
    );

  for (let round = 0; round < phase.rounds && !effort.stopped; round++) {
    if (undoneWeight(current) <= (phase.enough ?? -1)) return;
    const temperature = temperatureAt(landscape.legSeconds, round / phase.rounds);
    const prices = pricesFor(phase, best.schedule, temperature);
    trial.copyFrom(current);
    const isShaken = random.next() < SHAKE_SHARE;
    const needs = isShaken ? shake(trial, phase.horizon, random) : ruin(trial, landscape, random);
    recreate(trial, needs, prices, context, random.next() < LENIENT_SHARE);
    for (const slot of model.slots) {
      if (trial.routes[slot.index] !== current.routes[slot.index]) streamline(trial, slot);
    }
    best.consider(trial);
    const rise = costOf(trial, prices) - costOf(current, prices);
    if (accepts(rise, temperature, random)) current.copyFrom(trial);
    if (!phase.isImpatient) continue;
    for (const need of undoneNeeds(current)) undonePrices[need]! += IMPATIENCE * undonePrice;
  }
}

/** The fair burden lies a little under the best plan's greatest, and nears it as the search cools. */
function pricesFor({ goal, horizon }: Phase, best: Schedule, temperature: number): Prices {
  const { teams, exposure, earlier } = best.model.problem;
  const greatest = Math.max(...burdensOf(best));
  const secondsPerBurden = exposure ? Math.max(...best.teamSeconds) / (greatest || 1) : 1;
  const balance = goal === 'share' && (teams.length > 1 || exposure) ? BALANCE : 0;
  return {
    horizon,
    day: 0,
    change: (earlier?.changeSeconds ?? 0) * (1 + balance),
    fairBurden: greatest - (2 * temperature) / (secondsPerBurden || 1),
    overburden: balance * secondsPerBurden,
  };
}
