import { replan } from '../solver/analysis/replan.ts';
import type { Stop } from '../solver/effort.ts';
import { tasksOf } from '../solver/model/orders.ts';
import { metresBetween } from '../terrain/walking/geometry.ts';
import { FIRST_FLIGHT, withSpareFlights } from './field.ts';
import { isFlown, type PatrolField, type Sortie } from './model.ts';
import { costOf, poseFlights } from './pose-week.ts';
import { evenPoses, flownInOrder, refined } from './refine.ts';
import {
  type FlightSearch,
  type FoundFlights,
  searchFlights,
  shareSites,
  withShare,
} from './search.ts';

const SHARES = { straightTour: 0.08, oneBattery: 0.3 };
const FIRST_HEADINGS = 16;
/** A tour that is no more than so many times the range may yet be made to fit one battery. */
const NEARLY = 1.5;

/** One flight over all the sites, in the order of the shortest tour in straight lines. */
export function straightOrderFlight(field: PatrolField, seed: number, stop: Stop): Sortie {
  const sites = [...field.solos.keys()];
  const centres = new Map(sites.map((site) => [site, [{ ...field.sites[site]!, heading: 0 }]]));
  const { week } = poseFlights(
    { ...field, rangeMetres: Infinity },
    [FIRST_FLIGHT],
    centres,
    { aim: 'longest' },
    (from, to) => costOf(metresBetween(from, to)),
  );
  const order = tasksOf(replan(week, [], { seed, stop }).days[0]).map((task) => sites[task]!);
  return flownInOrder(field, FIRST_FLIGHT, order, (site) => [
    field.solos.get(site)!,
    ...evenPoses(field, site, FIRST_HEADINGS),
  ]);
}

/** The tour cut into as many flights as its length needs. Some may be too long, for the search to mend. */
function cut(field: PatrolField, tour: Sortie): Sortie[] {
  const calls = tour.passes.filter(({ site }) => site !== undefined);
  const turns = Math.min(
    calls.length,
    Math.ceil(tour.metres / field.aircraft / field.rangeMetres) || 1,
  );
  const empty = withSpareFlights(field, [], turns);
  const startOf = (flight: number): number => Math.round((flight * calls.length) / empty.length);
  return empty.map((sortie, at) =>
    refined(field, sortie, calls.slice(startOf(at), startOf(at + 1))),
  );
}

export function planFlights(field: PatrolField, search: FlightSearch): FoundFlights {
  if (field.solos.size === 0) return { sorties: [], provenHeadings: null };
  let tour = straightOrderFlight(field, search.seed, search.stopAfter(SHARES.straightTour));
  let left = 1 - SHARES.straightTour;
  const { rangeMetres, aircraft } = field;
  if (aircraft === 1 && tour.metres > rangeMetres && tour.metres <= NEARLY * rangeMetres) {
    const unlimited = { ...field, rangeMetres: Infinity };
    const trial = withShare(search, SHARES.oneBattery);
    tour = searchFlights(unlimited, [tour], { aim: 'longest' }, trial).sorties[0]!;
    left -= SHARES.oneBattery;
  }
  const found = shareSites(
    field,
    cut(field, tour).filter(isFlown),
    undefined,
    withShare(search, left),
  );
  // The aircraft are alike, so none need wait for a turn while another stands idle.
  const slots = withSpareFlights(field, [], found.sorties.length);
  const sorties = found.sorties.map(({ passes, metres }, at) => ({
    ...slots[at]!,
    passes,
    metres,
  }));
  return { ...found, sorties };
}
