import { Airspace } from '../terrain/flying/airspace.ts';
import { BASE_POSE, type PatrolField, type PatrolProblem, type Sortie } from './model.ts';
import { costOf, limitOf } from './pose-week.ts';
import { evenPoses, flownInOrder } from './refine.ts';

const SOLO_HEADINGS = 8;

export const FIRST_FLIGHT: Sortie = { aircraft: 0, turn: 0, passes: [], metres: 0 };

/** Finds out which sites can be done at all. `known` is a field that differs only in its sites. */
export function fieldOf(problem: PatrolProblem, known?: PatrolField): PatrolField {
  const { turnRadius, noFly, sites } = problem;
  const airspace = known?.airspace ?? new Airspace(turnRadius, noFly, [BASE_POSE, ...sites]);
  const field: PatrolField = { ...problem, airspace, solos: new Map(), hopeless: new Map() };
  sites.forEach((target, site) => {
    const same = known?.sites[site] === target && known.solos.get(site);
    if (same) return void field.solos.set(site, same);
    const poses = evenPoses(field, site, SOLO_HEADINGS, Math.atan2(target.y, target.x));
    if (poses.length === 0) return void field.hopeless.set(site, { reason: 'noFly' });
    const { passes } = flownInOrder(field, FIRST_FLIGHT, [site], () => poses);
    const { pose } = passes.find((pass) => pass.site === site)!;
    const [out, back] = [airspace.metres(BASE_POSE, pose), airspace.metres(pose, BASE_POSE)];
    if (out + back === Infinity) field.hopeless.set(site, { reason: 'noWay' });
    else if (costOf(out) + costOf(back) <= limitOf(problem)) field.solos.set(site, pose);
    else field.hopeless.set(site, { reason: 'outOfRange', metres: out + back });
  });
  return field;
}

/**
 * `sorties`, and empty flights to give each aircraft `turns` of them while the batteries last. They
 * are in order of turn, and then of aircraft.
 */
export function withSpareFlights(
  problem: PatrolProblem,
  sorties: Sortie[],
  turns: number,
): Sortie[] {
  const all = [...sorties];
  let batteries = problem.batteries - sorties.filter(({ airborne }) => !airborne).length;
  for (let turn = 0; turn < turns; turn++) {
    for (let aircraft = 0; aircraft < problem.aircraft && batteries > 0; aircraft++) {
      if (aircraft === problem.grounded) continue;
      if (sorties.some((each) => each.aircraft === aircraft && each.turn === turn)) continue;
      all.push({ ...FIRST_FLIGHT, aircraft, turn });
      batteries--;
    }
  }
  return all.sort((a, b) => a.turn - b.turn || a.aircraft - b.aircraft);
}
