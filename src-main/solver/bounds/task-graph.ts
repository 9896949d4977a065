import { hasGroups, type Instance } from '../instance/instance.ts';

/** Costs between tasks: the least usable leg between their members. */
export function taskCosts(instance: Instance, usable: Float64Array): Float64Array {
  if (!hasGroups(instance)) return usable;
  const { size, taskOf } = instance;
  const count = instance.members.length;
  const costs = new Float64Array(count * count).fill(Infinity);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      const cell = taskOf[from]! * count + taskOf[to]!;
      costs[cell] = Math.min(costs[cell]!, usable[from * size + to]!);
    }
  }
  return costs;
}
