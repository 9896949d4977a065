import { isSolution } from '../../solver/problem.ts';
import { solve } from '../../solver/solve.ts';
import { afterSteps } from '../../solver/stop.ts';

export function groupIntoBlocks({
  size,
  times,
  largest,
}: {
  size: number;
  times: Int32Array;
  largest: number;
}): number[][] {
  const outcome = solve(
    { size, times: times.map((seconds) => (seconds < 0 ? 1e7 : seconds)) },
    { seed: 1, stop: afterSteps(2_000), prove: false },
  );
  const route = isSolution(outcome) ? outcome.routes[0]!.slice(0, size) : [];
  return Array.from({ length: Math.ceil(size / largest) }, (_, block) =>
    route.slice(block * largest, (block + 1) * largest),
  );
}
