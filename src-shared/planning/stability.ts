import { z } from 'zod';
import { siteIdSchema, siteSchema } from '../project/site.ts';
import { lonLatSchema } from '../terrain/geo.ts';
import type { PlanContent } from './plan.ts';
import { taskKindSchema } from './round.ts';

/** A site of the project, or a spot that becomes one under this name if the change is adopted. */
const spotSchema = z.union([siteIdSchema, lonLatSchema.extend({ name: siteSchema.shape.name })]);
export type Spot = z.infer<typeof spotSchema>;

/** `move` does the task of `siteId` at `spot` instead. */
export const changeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('add'), spot: spotSchema, task: taskKindSchema }),
  z.object({ kind: z.literal('remove'), siteId: siteIdSchema }),
  z.object({ kind: z.literal('move'), siteId: siteIdSchema, spot: spotSchema }),
]);
export type Change = z.infer<typeof changeSchema>;

/** In the plans of a what-if, the id of a spot that is not a site yet. */
export const UNSAVED_SITE_ID = Number.MAX_SAFE_INTEGER;

export const VERDICTS = ['holds', 'breaks', 'unknown'] as const;
/** `unknown`: nothing better was found, and nothing is proven. */
export type Verdict = (typeof VERDICTS)[number];

export interface WhatIf {
  /** The old plan with just the change made. Null if that breaks a rule. */
  patched: PlanContent | null;
  /** The best found. It is the patched plan unless another beats that. */
  best: PlanContent;
  order: Verdict;
  /** The aim on which `best` beats the patched plan, if it does. */
  gain?: 'faults' | 'undoneWeight' | 'lastDay' | 'dose' | 'busiestSeconds' | 'travelSeconds';
  /** Whether the other tasks can keep their teams and days. Null for one team on one day. */
  split: Verdict | null;
  /** What settled `order`: a broken rule, a bound, a short search for a rival, or solving again. */
  settledBy: 'rules' | 'bound' | 'rival' | 'search';
}

/** What can be said of a change at once, while a stop is dragged. */
export interface Glance {
  /** That of the full answer, or else `unknown`. */
  order: Verdict;
  /** Whether the patched plan has to leave the task undone, as where there is no way. */
  isUndone: boolean;
}

/** Travel and stops of the busiest team. */
export function longestSeconds({ days, round }: PlanContent): number {
  const secondsOf = (team: number): number =>
    days.reduce((sum, day) => sum + (day.team === team ? day.seconds : 0), 0);
  return Math.max(...round.teams.map((_, index) => secondsOf(index + 1)));
}

/** What a stability map asks of each cell: a new task there, or one stop's task moved there. */
export const mapQuestionSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('add'), task: taskKindSchema }),
  z.object({ kind: z.literal('move'), siteId: siteIdSchema }),
]);
export type MapQuestion = z.infer<typeof mapQuestionSchema>;

/** Where the stop goes in the patched plan. */
export interface MapLeg {
  /** Counted from 1. */
  team: number;
  day: number;
  from: string;
  to: string;
}

export interface MapSummary {
  /** What has to stay the best for a cell to hold: the whole order, or each team's share. */
  keeps: 'order' | 'split';
  /** Of the cells in which some plan can make the stop. */
  shares: Record<Verdict, number>;
  /** Whether the best plan is proven in every cell. If not, extra minutes may be too few. */
  isExact: boolean;
  /** Whether the round was planned again for the centre of each cell, which makes a coarse map. */
  isCellByCell: boolean;
  /** Whether an order is said to hold where another is as quick for the busiest team, but travels less. */
  ignoresTravel: boolean;
  cellMetres: number;
  /** One cell of the working grid in this many, each way, stands for the others. */
  stride: number;
  /** Whether the terrain goes on beyond the map. */
  isCropped: boolean;
}

export interface DropVerdict {
  siteId: number;
  site: string;
  verdict: Verdict;
}
