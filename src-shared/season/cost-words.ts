import { type Message, say } from '../text/message.ts';
import type { Wording } from '../text/wording.ts';
import { type Cost, costOf, type CostRates, hasMoney } from './cost.ts';
import type { Schedule } from './season.ts';

export function moneyText(money: number, { currency }: CostRates, wording: Wording): string {
  const digits = Number.isInteger(money) ? 0 : 2;
  const amount = wording.number(money, digits, digits);
  return `${amount} ${currency}`.trim();
}

/** "12 person-days · 48 km on foot · cost 960 USD" */
export function costText(cost: Cost, rates: CostRates, wording: Wording): string {
  const { personDays, walkedMetres, riddenMetres, nightsAway, money } = cost;
  return [
    wording.t('cost.personDays', { count: personDays }),
    wording.t('cost.walked', { distance: wording.distance(walkedMetres) }),
    riddenMetres > 0 && wording.t('cost.ridden', { distance: wording.distance(riddenMetres) }),
    nightsAway > 0 && wording.t('cost.nightsAway', { count: nightsAway }),
    hasMoney(rates) && wording.t('cost.money', { amount: moneyText(money, rates, wording) }),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function costTotal(
  { rounds }: Schedule,
  rates: CostRates,
  wording: Wording,
): Message | undefined {
  const cost = costOf(rounds, rates);
  return cost.personDays > 0
    ? say('cost.total', { cost: costText(cost, rates, wording) })
    : undefined;
}
