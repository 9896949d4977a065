import type { Airspace } from '../terrain/flying/airspace.ts';
import { piecesOf, type Pose, posesAlong } from '../terrain/flying/dubins.ts';
import { BASE_POSE, type Sortie, startOf } from './model.ts';

const STEP_METRES = 20;
/** A tight turn gets closer points, so that it is still drawn as one. */
const STEP_RADIANS = 0.2;

export interface TracedSortie {
  poses: Pose[];
  /** How far along the curves each pose lies. */
  metres: number[];
  /** For each pass, the index of its pose. */
  passedAt: number[];
}

export function traceSortie(airspace: Airspace, sortie: Sortie): TracedSortie {
  const { radius } = airspace;
  let from = startOf(sortie);
  const traced: TracedSortie = { poses: [from], metres: [0], passedAt: [] };
  for (const { pose: to } of [...sortie.passes, { pose: BASE_POSE }]) {
    for (const piece of piecesOf(from, airspace.curve(from, to)!, radius)) {
      const step = Math.min(STEP_METRES, piece.side ? STEP_RADIANS * radius : Infinity);
      const poses = posesAlong(piece, radius, step);
      for (const pose of poses) {
        traced.poses.push(pose);
        traced.metres.push(traced.metres.at(-1)! + piece.metres / poses.length);
      }
    }
    if (to !== BASE_POSE) traced.passedAt.push(traced.poses.length - 1);
    from = to;
  }
  return traced;
}
