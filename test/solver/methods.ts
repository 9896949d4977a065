import { assignmentPrices } from '../../src-main/solver/bounds/assignment.ts';
import { guideFromPrices } from '../../src-main/solver/bounds/guide.ts';
import { PathBound } from '../../src-main/solver/bounds/path-bound.ts';
import { Effort } from '../../src-main/solver/effort.ts';
import { pose } from '../../src-main/solver/model/instance/from-problem.ts';
import type { Instance } from '../../src-main/solver/model/instance/instance.ts';
import { usableCosts } from '../../src-main/solver/model/instance/transform.ts';
import type { Problem } from '../../src-main/solver/model/problem.ts';
import { Random } from '../../src-main/solver/random.ts';
import { BranchAndCut } from '../../src-main/solver/tour/branch-and-cut/branch-and-cut.ts';
import { layersFor, networkOf } from '../../src-main/solver/tour/branch-and-cut/network.ts';
import { beamSearch } from '../../src-main/solver/tour/exact/beam-search.ts';
import { TourIncumbent } from '../../src-main/solver/tour/incumbent.ts';

export const endless = () => new Effort(() => false);

export function instanceFor(problem: Problem) {
  const posed = pose(problem, problem.starts?.[0] ?? 0);
  if ('code' in posed) throw new Error(posed.code);
  return posed.instance;
}

export function priced(instance: Instance) {
  const usable = usableCosts(instance);
  return { usable, prices: assignmentPrices(instance, usable, endless()) };
}

/** For the dynamic programme with no bound at all. */
export function plainGuide(instance: Instance) {
  const none = new Float64Array(instance.members.length);
  return guideFromPrices(instance, usableCosts(instance), { leave: none, enter: none, total: 0 });
}

export const optimumOf = (instance: Instance) =>
  beamSearch(plainGuide(instance), { cutoff: Infinity, width: Infinity }, endless()).lowerBound;

export function tunedPaths(instance: Instance, cutoff: number, steps: number) {
  const { usable, prices } = priced(instance);
  const paths = new PathBound(instance, usable, prices, endless());
  for (let step = 0; step < steps && !paths.hasConverged; step++) paths.step(cutoff);
  return paths;
}

/** Branch and cut to its end, with no route to start from. `bounds` are those after each step. */
export function cutAlone(instance: Instance, { cutoff = Infinity, layers = layersFor(instance) }) {
  const { usable, prices } = priced(instance);
  const incumbent = Object.assign(new TourIncumbent(instance), { cost: cutoff });
  const network = networkOf(instance, usable, prices, layers);
  const cuts = new BranchAndCut(network, incumbent, new Random(1), endless());
  const bounds = [];
  while (!cuts.hasConverged) {
    cuts.step();
    bounds.push(Math.min(cuts.bound, incumbent.cost));
  }
  return { cost: incumbent.cost, route: incumbent.route, bounds };
}
