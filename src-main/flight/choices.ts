import { cheapestOf } from '../solver/cheapest.ts';
import { mix, type Random } from '../solver/random.ts';
import { FULL_TURN, type Pose } from '../terrain/flying/dubins.ts';
import { metresBetween } from '../terrain/walking/geometry.ts';
import type { PatrolField, Sortie } from './model.ts';
import { evenPoses } from './refine.ts';

/** For each site, the poses of which a flight takes one. */
export type PoseChoices = Map<number, Pose[]>;

const HEADING_COUNTS = [36, 24, 16, 12, 8];
/** A search has about so many poses in all. No-fly areas make each leg slower to find. */
const MOST_POSES = { open: 900, withAreas: 400 };
const NEIGHBOURS = 3;
const SPREAD_HEADINGS = 2;

/** How many poses one heading at every site makes. A site with a radius has one on either side. */
export function posesPerHeading({ solos, sites, turnRadius }: PatrolField): number {
  const wide = [...solos.keys()].filter((site) => sites[site]!.within > 0).length;
  return turnRadius > 0 ? solos.size + wide : wide;
}

/** The most headings that make no more than `mostPoses`, or else the fewest that are of use. */
export function headingCount(field: PatrolField, mostPoses: number): number {
  const width = posesPerHeading(field);
  return HEADING_COUNTS.find((count) => count * width <= mostPoses) ?? HEADING_COUNTS.at(-1)!;
}

function posesIn(sorties: Sortie[]): Map<number | undefined, Pose> {
  return new Map(sorties.flatMap(({ passes }) => passes.map(({ site, pose }) => [site, pose])));
}

/** `more`, after the poses that keep the present plan among the answers, and each site within range. */
export function choicesWith(
  field: PatrolField,
  present: Sortie[],
  more: (site: number, own: Pose | undefined) => Pose[],
  most = Infinity,
): PoseChoices {
  const poses = posesIn(present);
  const isRangeTight = field.rangeMetres < Infinity && present.length !== 1;
  return new Map(
    [...field.solos].map(([site, solo]) => {
      const own = poses.get(site);
      const needed = [own ?? solo, ...(isRangeTight ? [solo] : [])];
      const isPoint = field.turnRadius + field.sites[site]!.within === 0;
      const all = [...new Set([...needed, ...more(site, own)])];
      return [site, all.slice(0, isPoint ? 1 : most)];
    }),
  );
}

/**
 * Two near sites can be taken in a row only on a narrow range of headings, which an even spread
 * mostly misses. These are its middle, on the straight line, and one of its ends, on the tightest
 * circle through both. `salt` picks which, and the two sites agree on it.
 */
function headingsToNeighbours(
  { sites, solos, turnRadius }: PatrolField,
  site: number,
  salt: number,
): number[] {
  const here = sites[site]!;
  const metresTo = (other: number): number =>
    other !== site && solos.has(other) ? metresBetween(here, sites[other]!) : Infinity;
  return cheapestOf(sites.length, NEIGHBOURS, metresTo).flatMap((other) => {
    const line = Math.atan2(sites[other]!.y - here.y, sites[other]!.x - here.x);
    if (metresTo(other) >= 2 * turnRadius) return line;
    const side = Math.sign(other - site) * Math.sign(mix(salt + (site + 1) * (other + 1)));
    return [line, line + side * Math.asin(metresTo(other) / (2 * turnRadius))];
  });
}

/**
 * A few poses for each site that a good plan may use. Among them are those of a `rival` plan, and the
 * present ones reversed, without which no stretch could be flown the other way.
 */
export function likelyChoices(
  field: PatrolField,
  present: Sortie[],
  rival: Sortie[],
  random: Random,
): PoseChoices {
  const { solos, airspace } = field;
  const [offset, salt, rivals] = [FULL_TURN * random.next(), random.bits(), posesIn(rival)];
  const mostPoses = MOST_POSES[airspace.noFly.isEmpty ? 'open' : 'withAreas'];
  const reversed = (pose: Pose): Pose[] =>
    airspace.radius > 0 ? [{ ...pose, heading: pose.heading! + Math.PI }] : [];
  const more = (site: number, own: Pose | undefined): Pose[] => {
    const other = rivals.get(site);
    return [
      ...(own ? reversed(own) : []),
      ...(other ? [other, ...reversed(other)] : []),
      ...headingsToNeighbours(field, site, salt).flatMap((heading) =>
        evenPoses(field, site, 2, heading),
      ),
      ...evenPoses(field, site, SPREAD_HEADINGS, offset),
    ];
  };
  const most = Math.max(2, Math.floor(mostPoses / solos.size));
  const sampled = (site: number, own: Pose | undefined): Pose[] => {
    const all = more(site, own);
    return all.length < most || random.next() < 0.5 ? all : random.shuffle(all);
  };
  return choicesWith(field, present, sampled, most);
}
