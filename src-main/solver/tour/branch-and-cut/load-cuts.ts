import { entriesFor } from '../../bounds/task-graph.ts';
import type { Effort } from '../../effort.ts';
import type { Random } from '../../random.ts';
import { FlowGraph } from './flow-graph.ts';
import type { Flow, LoadNetwork } from './network.ts';
import { type Cut, INSIDE, LEAST_VIOLATION, loadRule, type Rounding, roundingOf } from './rules.ts';

/** Sets grow towards the changes of their seed's sign, by up to this much flow for a full pack. */
const PULL = 2.5;
const NOISE = 0.7;
/** A set's cuts are those of the rest of the nodes, so larger ones are mostly met as those. */
const LARGEST_SHARE = 0.6;
/** A set that is left this much more often than its cameras need breaks no rounding. */
const SPARE_EXITS = 0.9;
/** Up to this carry, every divisor is tried. Beyond it, only those that split a pack evenly. */
const MOST_CARRY_FOR_ALL_DIVISORS = 10;

/** The set, if any, whose change cannot be carried out of it on the legs in use. */
export function balanceCuts(
  { size, change, carry }: LoadNetwork,
  flow: Flow,
  effort: Effort,
): Cut[] {
  const { from, to, least, most, shares } = flow;
  const graph = new FlowGraph(size, effort);
  const supply = Float64Array.from(change);
  shares.forEach((share, arc) => {
    graph.add(from[arc]!, to[arc]!, share * (most[arc]! - least[arc]!));
    supply[from[arc]!]! -= share * least[arc]!;
    supply[to[arc]!]! += share * least[arc]!;
  });
  const total = supply.reduce((sum, each) => sum + Math.max(0, each), 0);
  const { sent, sides } = graph.send(supply, total - LEAST_VIOLATION);
  if (sent >= total - LEAST_VIOLATION) return [];
  const inside = change.reduce((sum, each, node) => sum + each * sides[node]!, 0);
  const rule = loadRule(sides, roundingOf(carry, 1, 0, 1), inside);
  return [{ rule, violation: (total - sent) / carry }];
}

/** Grows a set from each node with a change, and takes the stage and the rounding most broken. */
export function loadCuts(
  network: LoadNetwork,
  flow: Flow,
  graph: FlowGraph,
  random: Random,
  effort: Effort,
): Cut[] {
  const { size, change, carry } = network;
  const cuts: Cut[] = [];
  const border = new Border(network, flow);
  for (let seed = 0; seed < size && carry > 1; seed++) {
    if (change[seed] === 0) continue;
    const pull = (Math.sign(change[seed]!) * PULL * random.next()) / carry;
    const bias = (node: number): number => NOISE * random.next() + pull * change[node]!;
    let worst: { count: number; rounding: Rounding; change: number } | undefined;
    let violation = LEAST_VIOLATION;
    border.clear();
    const grown = graph.grow(seed, LARGEST_SHARE * size, bias, (node, count, exits) => {
      border.add(node);
      if (exits > entriesFor(border.change, carry) + SPARE_EXITS) return;
      const roundings = roundingsFor(carry, border.change);
      effort.spend(roundings.length * (carry + 4));
      for (const rounding of roundings) {
        const lacking = border.lacking(rounding);
        if (lacking <= violation + 1e-6) continue;
        violation = lacking;
        worst = { count, rounding, change: border.change };
      }
    });
    if (!worst) continue;
    const sides = graph.sidesOf(grown.slice(0, worst.count));
    cuts.push({ rule: loadRule(sides, worst.rounding, worst.change), violation });
  }
  return cuts;
}

/** How much of a flow leaves and enters a growing set with each load. */
class Border {
  change = 0;
  private readonly network: LoadNetwork;
  private readonly flow: Flow;
  private readonly arcsAt: number[][];
  private readonly sides: Uint8Array;
  private readonly out: Float64Array;
  private readonly into: Float64Array;

  constructor(network: LoadNetwork, flow: Flow) {
    this.network = network;
    this.flow = flow;
    this.sides = new Uint8Array(network.size);
    this.out = new Float64Array(network.carry + 1);
    this.into = new Float64Array(network.carry + 1);
    this.arcsAt = Array.from(network.change, () => []);
    for (const ends of [flow.from, flow.to])
      ends.forEach((node, arc) => this.arcsAt[node]!.push(arc));
  }

  clear(): void {
    this.change = 0;
    for (const array of [this.sides, this.out, this.into]) array.fill(0);
  }

  add(node: number): void {
    const { sides, out, into } = this;
    const { from, to, least, most, shares } = this.flow;
    for (const arc of this.arcsAt[node]!) {
      const joins = sides[from[arc]!] === INSIDE || sides[to[arc]!] === INSIDE;
      const share = joins ? -shares[arc]! : shares[arc]!;
      if ((from[arc] === node) !== joins) out[most[arc]!]! += share;
      else into[least[arc]!]! += share;
    }
    sides[node] = INSIDE;
    this.change += this.network.change[node]!;
  }

  /** In exits. */
  lacking(rounding: Rounding): number {
    const { out, into } = this;
    let lacking = rounding.least(this.change);
    for (let load = 0; load < out.length; load++)
      lacking -= rounding.out[load]! * out[load]! + rounding.into[load]! * into[load]!;
    return lacking / rounding.scale;
  }
}

/** By carry and then by change. */
const knownRoundings: Map<number, Rounding[]>[] = [];

function roundingsFor(carry: number, change: number): Rounding[] {
  const known = (knownRoundings[carry] ??= new Map());
  if (known.has(change)) return known.get(change)!;
  const roundings: Rounding[] = [];
  for (let divisor = 2; divisor <= carry; divisor++) {
    const splitsEvenly = divisor === Math.ceil(carry / Math.ceil(carry / divisor));
    const remainder = ((change % divisor) + divisor) % divisor;
    if (remainder === 0 || (carry > MOST_CARRY_FOR_ALL_DIVISORS && !splitsEvenly)) continue;
    for (let shift = 0; shift < divisor; shift++)
      roundings.push(roundingOf(carry, divisor, shift, remainder));
  }
  known.set(change, roundings);
  return roundings;
}
