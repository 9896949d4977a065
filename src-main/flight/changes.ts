import type { Verdict } from '../../src-shared/planning/stability.ts';
import { fieldOf } from './field.ts';
import {
  FLIGHT_AIMS,
  flightAims,
  isFlown,
  type PatrolField,
  sitesOf,
  type Sortie,
  type Target,
} from './model.ts';
import type { KeptFlights } from './pose-week.ts';
import { refined } from './refine.ts';
import { type FlightSearch, type FoundFlights, shareSites, withShare } from './search.ts';
import { traceSortie } from './trace.ts';

const PATCH_SHARE = 0.35;
/** Refining leaves about this much to chance, so less is no gain. */
const TIE_METRES = 1;

/** A patrol with a change made in it, and what a patch keeps of the old flights. */
export interface ChangedPatrol {
  field: PatrolField;
  kept: KeptFlights;
}

/** `site` is an index, which for a new site is the next one. Without a target, it is dropped. */
export interface SiteEdit {
  site: number;
  target: Target | undefined;
}

/** `flight` is an index. Those of its turn took off with it, and earlier turns are over. */
export interface Loss {
  flight: number;
  flownMetres: number;
}

export interface WeighedFlights {
  patched: FoundFlights;
  best: FoundFlights;
  verdict: Verdict;
  /** The first aim on which the best beats the patched, and by how many sites, turns or metres. */
  gain?: { aim: (typeof FLIGHT_AIMS)[number]; amount: number };
}

/** A moved site keeps its place in the order. One that can no longer be done leaves it. */
export function withSiteEdit(
  old: PatrolField,
  sorties: Sortie[],
  { site, target }: SiteEdit,
): ChangedPatrol {
  const sites = [...old.sites];
  if (target) sites[site] = target;
  const field = fieldOf({ ...old, sites }, old);
  if (!target) [field.solos, field.hopeless].forEach((known) => known.delete(site));
  const pose = field.solos.get(site);
  const changed = sorties.map((sortie) => {
    if (!sitesOf(sortie).includes(site)) return sortie;
    const calls = sortie.passes.flatMap((pass) => {
      if (pass.site === site) return pose ? { site, pose } : [];
      return pass.site === undefined ? [] : pass;
    });
    return refined(field, sortie, calls);
  });
  return { field, kept: { sorties: changed.filter(isFlown), inOrder: true } };
}

/** The rest of a flight, from the first open point past `flownMetres`. Undefined if it is over. */
function restOf(field: PatrolField, sortie: Sortie, flownMetres: number): Sortie | undefined {
  if (flownMetres === 0) return sortie;
  const { poses, metres, passedAt } = traceSortie(field.airspace, sortie);
  const at = poses.findIndex(
    (pose, index) => metres[index]! >= flownMetres && field.airspace.noFly.isOpen(pose),
  );
  if (at < 0 || at === poses.length - 1) return undefined;
  const passes = sortie.passes.filter((_, pass) => passedAt[pass]! > at);
  return { ...sortie, passes, airborne: { pose: poses[at]!, flownMetres: metres[at]! } };
}

/** Each aircraft's flights, one straight after another. */
function inTurns(sorties: Sortie[]): Sortie[] {
  return sorties
    .map((sortie) => {
      const earlier = sorties.filter(
        ({ aircraft, turn }) => aircraft === sortie.aircraft && turn < sortie.turn,
      );
      return { ...sortie, turn: earlier.length };
    })
    .sort((a, b) => a.turn - b.turn || a.aircraft - b.aircraft);
}

/** What is left to do when an aircraft drops out. Its batteries serve the others. */
export function withLoss(
  old: PatrolField,
  sorties: Sortie[],
  { flight, flownMetres }: Loss,
): ChangedPatrol {
  const { aircraft: grounded, turn: now } = sorties[flight]!;
  const left = sorties.flatMap((sortie) => {
    if (sortie.turn < now) return [];
    return sortie.turn > now ? sortie : (restOf(old, sortie, flownMetres) ?? []);
  });
  const open = new Set(left.flatMap(sitesOf));
  const used = sorties.filter(({ turn }) => turn < now || (turn === now && flownMetres > 0));
  const field = {
    ...old,
    grounded,
    batteries: old.batteries - used.length,
    solos: new Map([...old.solos].filter(([site]) => open.has(site))),
  };
  const others = left.filter(({ aircraft }) => aircraft !== grounded);
  return { field, kept: { sorties: inTurns(others), inOrder: false } };
}

/** Equal for plans that keep the same. A flight from the base is the same flown backwards. */
function keyOf(sorties: Sortie[], kept: KeptFlights): string {
  const held = new Set(kept.sorties.flatMap(sitesOf));
  const keys = sorties.flatMap((sortie) => {
    const sites = sitesOf(sortie).filter((site) => held.has(site));
    const ways = kept.inOrder ? [sites, sites.toReversed()] : [sites.toSorted()];
    const who = sortie.airborne ? sortie.aircraft : '';
    return sites.length > 0 ? `${who}:${ways.map(String).sort()[0]}` : [];
  });
  return keys.sort().join(' ');
}

/** One better plan shows that a patch is not the best; that it is takes a proof. */
export function weighFlights({ field, kept }: ChangedPatrol, search: FlightSearch): WeighedFlights {
  const solved = (from: Sortie[], held: KeptFlights | undefined, share: number): FoundFlights => {
    const found = shareSites(field, from, held, withShare(search, share));
    return { ...found, sorties: inTurns(found.sorties) };
  };
  const patch = solved(kept.sorties, kept, PATCH_SHARE).sorties;
  const best = solved(patch, undefined, 1 - PATCH_SHARE);
  const verdict = best.provenHeadings === null ? 'unknown' : 'holds';
  if (keyOf(best.sorties, kept) === keyOf(kept.sorties, kept))
    return { patched: best, best, verdict };

  const [before, after] = [patch, best.sorties].map((sorties) => flightAims(sorties, field));
  // A split answers for the longest flight, and not for the others.
  const gain = FLIGHT_AIMS.slice(0, kept.inOrder ? undefined : -1)
    .map((aim, at) => ({ aim, amount: before![at]! - after![at]! }))
    .find(({ aim, amount }) => amount > (aim === 'longest' || aim === 'total' ? TIE_METRES : 0));
  if (gain)
    return { patched: { sorties: patch, provenHeadings: null }, best, verdict: 'breaks', gain };
  const patched = { ...best, sorties: patch };
  return { patched, best: patched, verdict };
}
