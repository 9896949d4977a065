import { hasGroups, type Instance } from '../model/instance/instance.ts';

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

/** Each task's change of load, or undefined if that depends on the member chosen. */
export function fixedChanges({ members, change }: Instance): Int32Array | undefined {
  const isFixed = members.every((nodes) =>
    nodes.every((node) => change[node] === change[nodes[0]!]),
  );
  return isFixed ? Int32Array.from(members, (nodes) => change[nodes[0]!]!) : undefined;
}

export function greatestLoad({ mostLoad, change }: Instance): number {
  return Math.max(...mostLoad.map((load, node) => load + Math.max(0, change[node]!)));
}

/** How often a route must enter a set of tasks with this net change, and leave it. */
export function entriesFor(change: number, carry: number): number {
  return Math.max(1, Math.ceil(Math.abs(change) / Math.max(1, carry)));
}
