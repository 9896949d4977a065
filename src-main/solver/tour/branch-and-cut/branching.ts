import { doubtOf } from '../../bounds/rounding.ts';
import { entriesFor } from '../../bounds/task-graph.ts';
import type { Effort } from '../../effort.ts';
import type { Random } from '../../random.ts';
import { type FlowGraph, legGraphOf } from './flow-graph.ts';
import type { Flow, LoadNetwork } from './network.ts';
import type { Programme } from './programme.ts';
import { exitRule, legRule, type Rule } from './rules.ts';

const PAIRS_TRIED = 5;
const SETS_TRIED = 5;
const PIVOTS_PER_TRY = 15;
const WHOLE = 1e-4;
const LEAST_DOUBT_OF_A_SET = 0.1;

/** A count that is whole for every route, but `uses` in a flow. */
interface BranchQuestion {
  rule: Rule;
  uses: number;
  /** A guess at what settling it would gain, among those of its kind. */
  promise: number;
}

/** Chooses what to branch on, by trying a few questions and remembering what each has gained. */
export class Branching {
  private readonly network: LoadNetwork;
  private readonly random: Random;
  private readonly effort: Effort;
  /** By the key of a rule: what its last try gained, for the square root of its doubt. */
  private readonly gains = new Map<string, number>();

  constructor(network: LoadNetwork, random: Random, effort: Effort) {
    this.network = network;
    this.random = random;
    this.effort = effort;
  }

  /**
   * Two rules, of which every route keeps one and `flow` neither. None if it uses each leg wholly
   * or not at all. `widened` gives its programme with more rules, which it already keeps.
   */
  choose(flow: Flow, ceiling: number, widened: (rules: Rule[]) => Programme): Rule[] {
    const graph = legGraphOf(this.network, flow, this.effort);
    const questions = [
      ...this.shortlist(this.aboutLegs(flow, graph, true), PAIRS_TRIED),
      ...this.shortlist(this.aboutSets(graph), SETS_TRIED),
    ];
    // A flow can still be one route taken partly each way round.
    if (questions.length === 0) questions.push(...this.aboutLegs(flow, graph, false).slice(0, 1));
    if (questions.length < 2) return questions.flatMap(answersTo);

    const programme = widened(questions.map(({ rule }) => rule));
    const gap = Math.max(1, ceiling - programme.cost);
    let [best, most] = [questions[0]!, -1];
    for (const question of questions) {
      const [fewer, more] = answersTo(question).map((answer) => {
        const cost = programme.probe(question.rule, answer, ceiling, PIVOTS_PER_TRY);
        return Math.max(gap / 1000, Math.min(gap, cost - programme.cost));
      });
      const gain = Math.sqrt(fewer! * more!);
      this.gains.set(question.rule.key, gain / Math.sqrt(doubtOf(question.uses)));
      if (gain > most) [best, most] = [question, gain];
    }
    return answersTo(best);
  }

  /** Half are those that gained most before. Of the rest, the untried are preferred. */
  private shortlist(questions: BranchQuestion[], count: number): BranchQuestion[] {
    const best = (
      list: BranchQuestion[],
      value: (question: BranchQuestion) => number,
    ): BranchQuestion[] => list.toSorted((a, b) => value(b) - value(a));
    const isTried = ({ rule }: BranchQuestion): boolean => this.gains.has(rule.key);
    const tried = best(
      questions.filter(isTried),
      ({ rule, uses }) => this.gains.get(rule.key)! * doubtOf(uses),
    );
    const promising = best(
      questions,
      (question) => question.promise * (isTried(question) ? 0.6 : 1),
    );
    return [...new Set([...tried.slice(0, count / 2), ...promising])].slice(0, count);
  }

  /** Whether a leg is used. With `eitherWay`, its way back counts too, as it costs about the same. */
  private aboutLegs(
    { ids, from, to }: Flow,
    graph: FlowGraph,
    eitherWay: boolean,
  ): BranchQuestion[] {
    const questions = new Map<string, BranchQuestion>();
    ids.forEach((id, arc) => {
      const [a, b] = [from[arc]!, to[arc]!];
      const uses = graph.capacity(a, b) + (eitherWay ? graph.capacity(b, a) : 0);
      if (uses < WHOLE || uses > 1 - WHOLE) return;
      const [low, high] = a < b ? [a, b] : [b, a];
      const rule = eitherWay ? legRule([low, high], [high, low]) : legRule([a, b]);
      const promise = doubtOf(uses) * Math.sqrt(1 + Math.abs(this.network.costs[id]!));
      questions.set(rule.key, { rule, uses, promise });
    });
    return [...questions.values()];
  }

  /** Whether a set is left as seldom as its cameras allow. */
  private aboutSets(graph: FlowGraph): BranchQuestion[] {
    const { random } = this;
    const { size, change, carry } = this.network;
    // Sets that are left equally often are mostly the same question.
    const questions = new Map<string, BranchQuestion>();
    for (let seed = 0; seed < size; seed++) {
      const limit = Math.min(size - 1, 3 + (random.next() * size) / 2);
      let [inside, best] = [0, { count: 0, uses: 0, promise: 0 }];
      const grown = graph.grow(
        seed,
        limit,
        () => random.next() / 5,
        (node, count, uses) => {
          inside += change[node]!;
          const needed = entriesFor(inside, carry);
          const promise = doubtOf(uses) * count ** 0.25;
          if (count < 3 || uses < 1 || uses > needed + 1 || doubtOf(uses) < LEAST_DOUBT_OF_A_SET)
            return;
          if (promise > best.promise) best = { count, uses, promise };
        },
      );
      if (best.count === 0) continue;
      const rule = exitRule(graph.sidesOf(grown.slice(0, best.count)));
      questions.set(best.uses.toFixed(6), { ...best, rule });
    }
    return [...questions.values()];
  }
}

function answersTo({ rule, uses }: BranchQuestion): Rule[] {
  return [
    { ...rule, most: Math.floor(uses) },
    { ...rule, least: Math.ceil(uses) },
  ];
}
