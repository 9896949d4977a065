import { clusterRoute, type ClusterSizes } from './clustering.ts';
import { Effort } from './effort.ts';
import { pose, type Posed } from './instance/from-problem.ts';
import type { Problem } from './problem.ts';

/** Groups the visits between the base and the end of a valid route into chains. */
export function clusterStops(
  problem: Problem,
  route: readonly number[],
  sizes: ClusterSizes,
): number[][] {
  const { instance, toNodes, toStops } = pose(problem, route[0]!) as Posed;
  const chains = clusterRoute(instance, toNodes(route)!, sizes, new Effort(() => false));
  return chains.slice(1, -1).map(toStops);
}
