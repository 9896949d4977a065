import type { Effort } from '../../effort.ts';
import {
  AT_LEAST,
  BASIC,
  type Basis,
  type LinearProgramme,
  Simplex,
} from '../../linear/simplex.ts';
import { Vectors } from '../../linear/sparse.ts';
import {
  type ArcList,
  type Flow,
  listOf,
  type LoadNetwork,
  PERTURBATION,
  stateEntered,
  stateLeft,
} from './network.ts';
import { NO_LIMIT, type Rule } from './rules.ts';

/** What a programme is built from. Its variables are the arcs, the network's rows and the rules. */
export interface ProgrammeOutline extends Basis {
  /** In rising order. */
  arcs: Int32Array;
  rules: Rule[];
}

/** Each node has a row for being entered once, and each state one for being left as it is entered. */
const rowCountOf = ({ size, layers }: LoadNetwork): number => size * (1 + layers);

export function firstOutline(network: LoadNetwork, arcs: Int32Array): ProgrammeOutline {
  const count = arcs.length + rowCountOf(network);
  const states = new Int8Array(count).fill(AT_LEAST, 0, arcs.length);
  return { arcs, rules: [], states, weights: new Float64Array(count).fill(1) };
}

/** The linear programme over some of a network's arcs. It never changes: `revised` outlines the next. */
export class Programme {
  readonly arcs: Int32Array;
  private readonly rules: Rule[];
  private readonly simplex: Simplex;
  private readonly network: LoadNetwork;
  private readonly effort: Effort;

  constructor(
    network: LoadNetwork,
    { arcs, rules, states, weights }: ProgrammeOutline,
    effort: Effort,
  ) {
    this.network = network;
    this.effort = effort;
    this.arcs = arcs;
    this.rules = rules;
    const start = { states: states.slice(), weights: weights.slice() };
    this.simplex = new Simplex(this.written(), start, effort);
  }

  /** Of the arcs that it has. Infinity if they allow no mix. */
  get cost(): number {
    return this.simplex.objective * this.network.unit - PERTURBATION;
  }

  /** Stops early if it costs `ceiling` or more. */
  solve(ceiling: number, mostPivots: number): void {
    this.simplex.solve(this.scaled(ceiling), mostPivots);
  }

  /** About what it would cost if a rule that does not bind had the limits of another. */
  probe(rule: Rule, { least, most }: Rule, ceiling: number, mostPivots: number): number {
    const variable = this.firstRule + this.rules.indexOf(rule);
    const objective = this.simplex.probe(variable, least, most, this.scaled(ceiling), mostPivots);
    return objective * this.network.unit - PERTURBATION;
  }

  flow(): Flow {
    const shares = this.simplex.values.subarray(0, this.arcs.length);
    const used = this.arcs.filter((_, arc) => shares[arc]! > 1e-6);
    return { ...listOf(this.network, used), shares: shares.filter((share) => share > 1e-6) };
  }

  /**
   * No route on the arcs of `open` that keeps the rules costs less than `bound`, nor less than that
   * plus the reduced cost of any arc that it takes. Any prices make this true, so nothing rests on
   * how well the simplex did, or on which arcs it had.
   */
  price(open: ArcList): { bound: number; reduced: Float64Array } {
    const { network } = this;
    const { size, costs, unit } = network;
    const { ids, from, to, least } = open;
    const prices = this.simplex.prices.map((price) => price * unit);
    const reduced = new Float64Array(ids.length);
    for (let arc = 0; arc < ids.length; arc++) {
      const left = prices[size + stateLeft(network, from[arc]!, least[arc]!)]!;
      const entered = prices[size + stateEntered(network, to[arc]!, least[arc]!)]!;
      reduced[arc] = costs[ids[arc]!]! - prices[to[arc]!]! - left + entered;
    }
    let bound = prices.subarray(0, size).reduce((sum, price) => sum + price, -PERTURBATION);
    const row = new Vectors(ids.length);
    this.rules.forEach((rule, index) => {
      const price = prices[rowCountOf(network) + index]!;
      const limit = price > 0 ? rule.least : rule.most;
      if (price === 0 || limit === NO_LIMIT) return;
      bound += price * limit;
      row.truncate(0);
      rule.write(open, row);
      row.close();
      row.addTo(reduced, 0, -price);
      this.effort.spend(ids.length / 4 + row.length);
    });
    for (let arc = 0; arc < ids.length; arc++) bound += Math.min(0, reduced[arc]!);
    this.effort.spend(4 * ids.length);
    // Far more than the rounding in these sums, however large the prices are.
    return {
      bound: bound - 1e-11 * prices.reduce((sum, price) => sum + Math.abs(price), 0),
      reduced,
    };
  }

  /** Those that do not bind. */
  idleRules(): Rule[] {
    return this.rules.filter((_, index) => !this.binds(index));
  }

  /** The same basis with other arcs and rules. Those that the basis needs always stay. */
  revised(arcs: number[], keeps: (rule: Rule) => boolean, added: Rule[]): ProgrammeOutline {
    const { states, weights } = this.simplex;
    const ids: number[] = [];
    const kept: number[] = [];
    for (let old = 0, at = 0; old < this.arcs.length || at < arcs.length;) {
      const id = Math.min(this.arcs[old] ?? Infinity, arcs[at] ?? Infinity);
      const variable = id === this.arcs[old] ? old++ : -1;
      if (id === arcs[at]) at++;
      else if (states[variable] === AT_LEAST) continue;
      ids.push(id);
      kept.push(variable);
    }
    for (let variable = this.arcs.length; variable < this.firstRule; variable++)
      kept.push(variable);
    const rules: Rule[] = [];
    this.rules.forEach((rule, index) => {
      if (!this.binds(index) && !keeps(rule)) return;
      rules.push(rule);
      kept.push(this.firstRule + index);
    });
    const count = kept.length + added.length;
    const basis = { states: new Int8Array(count), weights: new Float64Array(count) };
    kept.forEach((variable, at) => {
      basis.states[at] = variable < 0 ? AT_LEAST : states[variable]!;
      basis.weights[at] = variable < 0 ? 0 : weights[variable]!;
    });
    this.effort.spend(10 * count);
    return { ...basis, arcs: Int32Array.from(ids), rules: [...rules, ...added] };
  }

  private binds(rule: number): boolean {
    return this.simplex.states[this.firstRule + rule] !== BASIC;
  }

  private get firstRule(): number {
    return this.arcs.length + rowCountOf(this.network);
  }

  private scaled(ceiling: number): number {
    return (ceiling + PERTURBATION + 0.1) / this.network.unit;
  }

  private written(): LinearProgramme {
    const { network, arcs, rules, firstRule } = this;
    const { size } = network;
    const list = listOf(network, arcs);
    const byVariable = (): Float64Array => new Float64Array(firstRule + rules.length);
    const [costs, least, most] = [byVariable(), byVariable(), byVariable()];
    const columns = new Vectors(3 * firstRule);
    for (let arc = 0; arc < arcs.length; arc++) {
      columns.push(list.to[arc]!, 1);
      columns.push(size + stateLeft(network, list.from[arc]!, list.least[arc]!), 1);
      columns.push(size + stateEntered(network, list.to[arc]!, list.least[arc]!), -1);
      columns.close();
      costs[arc] = network.costs[arcs[arc]!]! / network.unit;
    }
    for (let row = 0; row < rowCountOf(network); row++) {
      columns.push(row, -1);
      columns.close();
    }
    least.fill(1, arcs.length, arcs.length + size);
    most.fill(1, 0, arcs.length + size);
    const rows = columns.transposed(rowCountOf(network));
    rules.forEach((rule, index) => {
      rule.write(list, rows);
      rows.push(firstRule + index, -1);
      rows.close();
      least[firstRule + index] = rule.least;
      most[firstRule + index] = rule.most;
    });
    this.effort.spend(arcs.length * (20 + rules.length / 4));
    return { rows, costs, least, most };
  }
}
