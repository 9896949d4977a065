// Cuts a walk into legs like those of a plan: each heads somewhere, for up to 40 minutes.
import simplify from 'simplify-js';
import { sum } from '../../src-shared/sum.ts';
import type { Fix } from '../../src-shared/tracks/learning.ts';
import type { PlanePoint } from '../terrain/plane.ts';
import { metresBetween, metresTo, segmentsOf } from '../terrain/walking/geometry.ts';

/** A fix with its place on the grid. */
export type GridFix = Fix & PlanePoint;

const LONGEST_LEG_SECONDS = 2_400;
/** Short enough to have one kind of slope, and long enough to outweigh the GPS's wobble. */
export const PIECE_SECONDS = 600;
export const SHORTEST_LEG = { seconds: 180, metres: 100 };

/** A leg whose ends are closer than this share of its length turns back, or goes round something. */
const LEAST_DIRECTNESS = 0.5;

/** A GPS wobbles by about this much around the line that was walked. */
const WOBBLE_METRES = 8;

export const durationOf = (walk: readonly Fix[]): number => walk.at(-1)!.time - walk[0]!.time;

export function smoothed<Point extends PlanePoint>(line: readonly Point[]): Point[] {
  return simplify([...line], WOBBLE_METRES, true) as Point[];
}

export function lengthOf(line: readonly PlanePoint[]): number {
  return sum(segmentsOf(line), ({ from, to }) => metresBetween(from, to));
}

/** The first and last index of each run of items that pass. */
export function runsOf<Item>(
  items: readonly Item[],
  passes: (item: Item, at: number) => boolean,
): [first: number, last: number][] {
  const runs: [number, number][] = [];
  items.forEach((item, at) => {
    if (!passes(item, at)) return;
    if (runs.at(-1)?.[1] === at - 1) runs.at(-1)![1] = at;
    else runs.push([at, at]);
  });
  return runs;
}

/** Into pieces of about equal time, which share their ends. */
export function splitEvenly(walk: readonly GridFix[], mostSeconds: number): GridFix[][] {
  const seconds = durationOf(walk) / Math.ceil(durationOf(walk) / mostSeconds);
  const pieces = [[walk[0]!]];
  for (const fix of walk.slice(1)) {
    pieces.at(-1)!.push(fix);
    if (fix.time - walk[0]!.time >= pieces.length * seconds) pieces.push([fix]);
  }
  return pieces.filter((piece) => piece.length > 1);
}

function directLegs(walk: GridFix[]): GridFix[][] {
  if (durationOf(walk) < SHORTEST_LEG.seconds) return [];
  const chord = { from: walk[0]!, to: walk.at(-1)! };
  const metres = metresBetween(chord.from, chord.to);
  if (metres >= LEAST_DIRECTNESS * lengthOf(smoothed(walk))) {
    return metres < SHORTEST_LEG.metres ? [] : [walk];
  }
  const astray = walk.map((fix) => metresTo(chord, fix));
  const turn = astray.indexOf(Math.max(...astray));
  if (turn === 0 || turn === walk.length - 1) return [];
  return [walk.slice(0, turn + 1), walk.slice(turn)].flatMap(directLegs);
}

export function legsOfWalk(walk: readonly GridFix[]): GridFix[][] {
  return splitEvenly(walk, LONGEST_LEG_SECONDS).flatMap(directLegs);
}
