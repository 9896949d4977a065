import { z } from 'zod';
import { MOST_TEAMS } from '../project/limits.ts';
import { sum } from '../sum.ts';
import type { ScheduledRound, TeamWork } from './season.ts';

export const MOST_PEOPLE = 100;
export const MOST_MONEY = 1e9;
export const CURRENCY_LENGTH = 10;

const peopleSchema = z.int().min(1).max(MOST_PEOPLE);
const moneySchema = z.number().min(0).max(MOST_MONEY);

/** No schedule rests on these, so a change of them puts none out of date. */
export const costRatesSchema = z.object({
  /** In a team. */
  people: peopleSchema.default(2),
  /** For one person. */
  dayRate: moneySchema.default(0),
  nightRate: moneySchema.default(0),
  /** For a kilometre of one team. */
  walkedKmRate: moneySchema.default(0),
  riddenKmRate: moneySchema.default(0),
  /** In the order of the round's teams. Null stands for the figure above. */
  teams: z
    .array(
      z.object({
        people: peopleSchema.nullable().default(null),
        dayRate: moneySchema.nullable().default(null),
      }),
    )
    .max(MOST_TEAMS)
    .default([]),
  /** Only a label. */
  currency: z.string().trim().max(CURRENCY_LENGTH).default(''),
});
export type CostRates = z.infer<typeof costRatesSchema>;

export interface Cost {
  personDays: number;
  walkedMetres: number;
  riddenMetres: number;
  /** Of teams, at no station. */
  nightsAway: number;
  money: number;
}

export function hasMoney(rates: CostRates): boolean {
  const { dayRate, nightRate, walkedKmRate, riddenKmRate, teams } = rates;
  const own = teams.map((team) => team.dayRate);
  return [dayRate, nightRate, walkedKmRate, riddenKmRate, ...own].some(Boolean);
}

/** False for a schedule of an earlier release, whose rounds have only their travel. */
export function isCosted(rounds: readonly ScheduledRound[]): boolean {
  return rounds.every(({ teams }) => teams !== undefined);
}

export function costOf(rounds: readonly ScheduledRound[], rates: CostRates): Cost {
  const work = rounds.flatMap(({ teams = [] }) => teams);
  const people = ({ team }: TeamWork): number => rates.teams[team - 1]?.people ?? rates.people;
  const dayRate = ({ team }: TeamWork): number => rates.teams[team - 1]?.dayRate ?? rates.dayRate;
  const money = (each: TeamWork): number =>
    people(each) * (each.days * dayRate(each) + each.nightsAway * rates.nightRate) +
    (each.walkedMetres * rates.walkedKmRate + each.riddenMetres * rates.riddenKmRate) / 1000;
  return {
    personDays: sum(work, (each) => people(each) * each.days),
    walkedMetres: sum(work, ({ walkedMetres }) => walkedMetres),
    riddenMetres: sum(work, ({ riddenMetres }) => riddenMetres),
    nightsAway: sum(work, ({ nightsAway }) => nightsAway),
    // Each team's share of a round is rounded alone, so that the rounds add up to the season.
    money: sum(work, (each) => Math.round(100 * money(each))) / 100,
  };
}
