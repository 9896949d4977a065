import type { Wording } from '../text/wording.ts';
import { type Cost, type CostRates, hasMoney } from './cost.ts';

export function moneyText(money: number, { currency }: CostRates, wording: Wording): string {
  return `${wording.number(money, Number.isInteger(money) ? 0 : 2)} ${currency}`.trim();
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
