import type { Effort } from '../../effort.ts';
import type { Pair } from '../../model/instance/precedence.ts';
import type { Random } from '../../random.ts';
import { type FlowGraph, legGraphOf } from './flow-graph.ts';
import { balanceCuts, loadCuts } from './load-cuts.ts';
import type { Flow, LoadNetwork } from './network.ts';
import {
  blossomRule,
  type Cut,
  exitRule,
  INSIDE,
  LEAST_VIOLATION,
  onwardRule,
  type Rule,
} from './rules.ts';

/** A blossom's handle is tied by legs whose use is at least this far from 0 and from 1. */
const HANDLE_DOUBTS = [0.01, 0.15, 0.3];

/** Rules that every route keeps and `flow` breaks, the worst first. */
export function cutsFor(network: LoadNetwork, flow: Flow, random: Random, effort: Effort): Rule[] {
  const graph = legGraphOf(network, flow, effort);
  const cuts = [
    ...subtourCuts(graph),
    ...network.pairs.flatMap((pair) => orderCuts(graph, pair)),
    ...HANDLE_DOUBTS.flatMap((doubt) => blossomCuts(graph, doubt)),
    ...(network.layers > 1 ? onwardCuts(network, flow) : balanceCuts(network, flow, effort)),
    ...loadCuts(network, flow, graph, random, effort),
  ].sort((a, b) => b.violation - a.violation);
  return [...new Map(cuts.map(({ rule }) => [rule.key, rule])).values()];
}

type WayCut = Cut & { sides: Uint8Array };

/** The cut that stops a whole route's worth of flow from following `supply`, if there is one. */
function wayCut(graph: FlowGraph, supply: Float64Array, avoided?: number): WayCut[] {
  const { sent, sides } = graph.send(supply, 1 - LEAST_VIOLATION, avoided);
  return sent < 1 - LEAST_VIOLATION ? [{ rule: exitRule(sides), violation: 1 - sent, sides }] : [];
}

/** Every node has a way to the base, or to a node that is known to have one. */
function subtourCuts(graph: FlowGraph): Cut[] {
  const cuts: WayCut[] = [];
  const ends = new Float64Array(graph.size).with(0, -1);
  for (let node = 1; node < graph.size; node++) {
    if (cuts.some(({ sides }) => sides[node] === INSIDE)) continue;
    const [cut] = wayCut(graph, ends.with(node, 1));
    if (cut) cuts.push(cut);
    else ends[node] = -1;
  }
  return cuts;
}

/** The base and two nodes in order part a route in three, and each part avoids one of them. */
function orderCuts(graph: FlowGraph, [first, second]: Pair): Cut[] {
  const none = new Float64Array(graph.size);
  return [0, first, second].flatMap((from, at, all) =>
    wayCut(graph, none.with(from, 1).with(all[(at + 1) % 3]!, -1), all[(at + 2) % 3]),
  );
}

/** The handles tried are the pieces that legs in partial use make. */
function blossomCuts(graph: FlowGraph, doubt: number): Cut[] {
  const cuts: Cut[] = [];
  const isTaken = new Uint8Array(graph.size);
  for (let seed = 0; seed < graph.size; seed++) {
    if (isTaken[seed]) continue;
    const handle = new Set([seed]);
    for (const node of handle) {
      isTaken[node] = 1;
      graph.forEachTie(node, (next, use) => use > doubt && use < 1 - doubt && handle.add(next));
    }
    if (handle.size < 3) continue;
    const teeth: Pair[] = [];
    let lacking = 1;
    for (const node of handle) {
      graph.forEachTie(node, (next, use) => {
        if (handle.has(next)) return;
        lacking -= Math.min(use, 1 - use);
        if (use > 0.5) teeth.push([node, next]);
      });
    }
    if (teeth.length % 2 === 0 || lacking < LEAST_VIOLATION) continue;
    cuts.push({ rule: blossomRule(graph.sidesOf(handle), teeth), violation: lacking / 2 });
  }
  return cuts;
}

function onwardCuts(network: LoadNetwork, { first, from, to, least, shares }: Flow): Cut[] {
  const cuts: Cut[] = [];
  shares.forEach((share, arc) => {
    const [previous, node, load] = [from[arc]!, to[arc]!, least[arc]!];
    let violation = share;
    for (let next = first[node]!; next < first[node + 1]!; next++) {
      const goesOn = to[next] !== previous && least[next] === load + network.change[node]!;
      if (goesOn) violation -= shares[next]!;
    }
    if (violation > LEAST_VIOLATION)
      cuts.push({ rule: onwardRule(network, previous, node, load), violation });
  });
  return cuts;
}
