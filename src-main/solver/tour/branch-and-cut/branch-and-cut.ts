import FlatQueue from 'flatqueue';
import { ceilingBelow, roundUp } from '../../bounds/rounding.ts';
import type { Effort } from '../../effort.ts';
import type { NodePath } from '../../model/instance/instance.ts';
import type { Random } from '../../random.ts';
import type { TourIncumbent } from '../incumbent.ts';
import { Branching } from './branching.ts';
import { cutsFor } from './cuts.ts';
import { atRank, type Flow, listOf, type LoadNetwork } from './network.ts';
import { firstOutline, type ProgrammeOutline, Programme } from './programme.ts';
import type { Rule } from './rules.ts';

/** How many arcs a programme keeps for each node, if it has one layer. */
const ARCS_PER_NODE = 15;
/**
 * Cuts are sought until the last few rounds have closed less than a share of the gap. Those of the
 * root serve every branch, so it is more patient.
 */
const CUTTING = {
  root: { rounds: 4, gain: 0.02, cutsPerNode: 1 },
  branch: { rounds: 1, gain: 0.1, cutsPerNode: 0.5 },
};
/** Arcs that the programme lacks are let be if they lower its bound by less than this share of the gap. */
const PRICING_SLACK = 0.02;
/** Only rounding errors lead past these. The branch is then given up, and keeps its bound. */
const MOST_ROUNDS = 500;
const MOST_PIVOTS = 50_000;
/** Of the branches that wait. */
const MOST_BYTES = 5e8;

/** The routes that keep to some answers, and how far the work on their bound has come. */
interface OpenBranch {
  answers: Rule[];
  bound: number;
  /** The arcs that such a route could take and still be the best. */
  open: Int32Array;
  outline: ProgrammeOutline;
  /** The cost of the programme in each round so far. */
  costs: number[];
  /** The rules that did not bind in the last round. One more such round drops them. */
  idle: Set<Rule>;
}

/** The arcs for the next programme, and those of them that the last one held. */
interface ArcChoice {
  arcs: number[];
  held: number[];
  /** Whether one that it lacked would have lowered its cost, and by how much they all might. */
  hasNewArcs: boolean;
  slack: number;
}

/**
 * Bounds routes by a linear programme, tightens that with cuts, and splits the routes in two where
 * cuts gain no more. The branch with the least bound comes first, so the bound on all keeps rising.
 */
export class BranchAndCut {
  hasBranched = false;
  private readonly network: LoadNetwork;
  private readonly incumbent: TourIncumbent;
  private readonly random: Random;
  private readonly effort: Effort;
  private readonly branching: Branching;
  private readonly waiting = new FlatQueue<OpenBranch>();
  private current: OpenBranch | undefined;
  private leastGivenUp = Infinity;
  private bytes = 0;

  /** The incumbent's cost may be a cutoff for which no route is known. */
  constructor(network: LoadNetwork, incumbent: TourIncumbent, random: Random, effort: Effort) {
    this.network = network;
    this.incumbent = incumbent;
    this.random = random;
    this.effort = effort;
    this.branching = new Branching(network, random, effort);
    const outline = firstOutline(network, firstArcs(network, incumbent.route));
    effort.spend(30 * network.costs.length);
    this.current = {
      answers: [],
      bound: 0,
      open: network.arcs.ids,
      outline,
      costs: [],
      idle: new Set(),
    };
  }

  /** Holds for the routes that are cheaper than the incumbent. */
  get bound(): number {
    const { current, waiting, leastGivenUp } = this;
    return roundUp(
      Math.min(current?.bound ?? Infinity, waiting.peekValue() ?? Infinity, leastGivenUp),
    );
  }

  get hasConverged(): boolean {
    return !this.current && (this.waiting.length === 0 || this.bytes > MOST_BYTES);
  }

  /** One round of the branch in hand: it is solved, and then closed, tightened or split. */
  step(): void {
    const { network, effort } = this;
    const branch = this.current ?? this.nextWaiting();
    this.current = undefined;
    if (branch.bound >= this.ceiling) return;
    const programme = new Programme(network, branch.outline, effort);
    programme.solve(this.ceiling, MOST_PIVOTS);
    const flow = programme.flow();
    this.incumbent.offer(likeliestRoute(network, flow));
    const choice = this.price(branch, programme);
    if (branch.bound >= this.ceiling) return;
    if (!choice || branch.costs.length === MOST_ROUNDS) this.giveUp(branch);
    else this.tightenOrSplit(branch, programme, flow, choice);
  }

  private tightenOrSplit(
    branch: OpenBranch,
    programme: Programme,
    flow: Flow,
    choice: ArcChoice,
  ): void {
    const { network, effort, ceiling } = this;
    // Without a gap, the programme only lacks arcs, and its flow means nothing.
    const gap = ceiling - programme.cost;
    const cutting = branch.answers.length === 0 ? CUTTING.root : CUTTING.branch;
    const gain = programme.cost - (branch.costs.at(-cutting.rounds) ?? -Infinity);
    const found = gap > 0 ? cutsFor(network, flow, this.random, effort) : [];
    const cuts = found.slice(0, cutting.cutsPerNode * network.size);
    const isGaining =
      (cuts.length > 0 && gain >= cutting.gain * gap) ||
      (choice.hasNewArcs && choice.slack > PRICING_SLACK * gap);

    const keeps = (rule: Rule): boolean => branch.answers.includes(rule) || !branch.idle.has(rule);
    const widened = (rules: Rule[]): Programme =>
      new Programme(network, programme.revised(choice.held, keeps, rules), effort);
    const next = (added: Rule[], costs: number[]): OpenBranch => ({
      ...branch,
      answers: [...branch.answers, ...added],
      outline: programme.revised(choice.arcs, keeps, [...cuts, ...added]),
      costs,
      idle: new Set(programme.idleRules()),
    });
    const splits = gap > 0 && !isGaining && !effort.stopped;
    const answers = splits ? this.branching.choose(flow, ceiling, widened) : [];
    if (answers.length > 0) for (const answer of answers) this.wait(next([answer], []));
    else if (cuts.length > 0 || choice.hasNewArcs || effort.stopped)
      this.current = next([], [...branch.costs, programme.cost]);
    else this.giveUp(branch);
  }

  /** Routes whose bound is this high are of no interest. */
  private get ceiling(): number {
    return ceilingBelow(Math.min(this.incumbent.cost, this.network.beyondAnyRoute));
  }

  /** Raises the bound of a branch, and closes the arcs that this rules out. Undefined on overflow. */
  private price(branch: OpenBranch, programme: Programme): ArcChoice | undefined {
    const { network } = this;
    const { open } = branch;
    const list = open === network.arcs.ids ? network.arcs : listOf(network, open);
    const { bound, reduced } = programme.price(list);
    if (!Number.isFinite(bound)) return undefined;
    const room = this.ceiling - bound;
    const dearest =
      atRank(reduced, ARCS_PER_NODE * network.size * Math.sqrt(network.layers)) ?? Infinity;
    // An arc enters a little before it would gain, and leaves well after, so that it does not come and go.
    const [toEnter, toStay] = [
      Math.min(dearest, network.unit / 100),
      Math.max(dearest, network.unit / 50),
    ];
    const choice: ArcChoice = {
      arcs: [],
      held: [],
      hasNewArcs: false,
      slack: programme.cost - bound,
    };
    const next = successorsOn(network, this.incumbent.route);
    const stillOpen: number[] = [];
    for (let at = 0, held = 0; at < open.length; at++) {
      const [id, cost] = [open[at]!, reduced[at]!];
      if (cost >= room) continue;
      stillOpen.push(id);
      while (programme.arcs[held]! < id) held++;
      const isHeld = programme.arcs[held] === id;
      if (cost > (isHeld ? toStay : toEnter) && next[list.from[at]!] !== list.to[at]) continue;
      choice.arcs.push(id);
      if (isHeld) choice.held.push(id);
      else choice.hasNewArcs ||= cost < 0;
    }
    this.effort.spend(4 * open.length);
    branch.bound = Math.max(branch.bound, bound);
    branch.open = Int32Array.from(stillOpen);
    return choice;
  }

  private giveUp({ bound }: OpenBranch): void {
    this.leastGivenUp = Math.min(this.leastGivenUp, bound);
  }

  private wait(branch: OpenBranch): void {
    this.hasBranched = true;
    this.bytes += bytesOf(branch);
    this.waiting.push(branch, branch.bound);
  }

  private nextWaiting(): OpenBranch {
    const branch = this.waiting.pop()!;
    this.bytes -= bytesOf(branch);
    return branch;
  }
}

function bytesOf({ open, outline }: OpenBranch): number {
  return open.byteLength + 13 * outline.states.length + 200 * outline.rules.length;
}

/** A programme that holds the legs of a route has a solution, which keeps its prices moderate. */
function successorsOn({ size }: LoadNetwork, route: NodePath = []): Int32Array {
  const next = new Int32Array(size).fill(-1);
  route.slice(1).forEach((to, at) => (next[route[at]!] = to % size));
  return next;
}

function firstArcs(network: LoadNetwork, route: NodePath | undefined): Int32Array {
  const { ids, from, to } = network.arcs;
  const next = successorsOn(network, route);
  return ids.filter(
    (arc) => next[from[arc]!] === to[arc] || network.nearest[from[arc]!]!.includes(to[arc]!),
  );
}

/** Follows the arcs most used. The incumbent checks whether that makes a route. */
function likeliestRoute({ size }: LoadNetwork, { first, to, shares }: Flow): NodePath | undefined {
  const route = [0];
  while (route.length < size) {
    const node = route.at(-1)!;
    let best = first[node]!;
    if (best === first[node + 1]) return undefined;
    for (let arc = best; arc < first[node + 1]!; arc++)
      if (shares[arc]! > shares[best]!) best = arc;
    route.push(to[best]!);
  }
  return [...route, size];
}
