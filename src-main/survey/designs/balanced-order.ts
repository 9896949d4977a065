import { distanceMetres, type LonLat } from '../../../src-shared/terrain/geo.ts';
import { Random } from '../../solver/random.ts';

/** A path that keeps neighbours together: the places are halved again and again across their longer side. */
function pathThrough<Place extends LonLat>(places: readonly Place[], random: Random): Place[] {
  if (places.length < 2) return [...places];
  const farthestFrom = (from: Place): Place =>
    places.reduce((a, b) => (distanceMetres(from, b) > distanceMetres(from, a) ? b : a));
  const start = farthestFrom(random.pick(places));
  const end = farthestFrom(start);
  const along = places
    .map((place) => ({ place, at: distanceMetres(start, place) - distanceMetres(end, place) }))
    .sort((a, b) => a.at - b.at)
    .map(({ place }) => place);
  const half = (along.length + random.below(2)) >> 1;
  return [...pathThrough(along.slice(0, half), random), ...pathThrough(along.slice(half), random)];
}

/** 0 to `count` − 1, each next one in a widest gap: the start, a half, the quarters, and so on. */
function evenSteps(count: number): number[] {
  const steps = new Set([0]);
  for (let shares = [0], gap = 1 / 2; steps.size < count; gap /= 2) {
    const added = shares.map((share) => share + gap);
    for (const share of added) steps.add(Math.floor(share * count));
    shares = [...shares, ...added];
  }
  return [...steps].slice(0, count);
}

/**
 * An order in which any number of places from the start are spread over the area. The steps begin at a
 * random point of the path, so every place is as likely as any other to be among them.
 */
export function balancedOrder<Place extends LonLat>(
  places: readonly Place[],
  seed: number,
): Place[] {
  const random = new Random(seed);
  const path = pathThrough(places, random);
  const first = random.below(path.length);
  return evenSteps(path.length).map((step) => path[(first + step) % path.length]!);
}
