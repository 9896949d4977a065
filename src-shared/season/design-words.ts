import { type Message, say } from '../text/message.ts';
import type { Wording } from '../text/wording.ts';
import { costText, moneyText } from './cost-words.ts';
import { type CostRates, hasMoney } from './cost.ts';
import { type DesignPicture, priceOf, type RankedDesign } from './designs.ts';
import { errorText } from './precision-words.ts';
import { siteCountOf } from './precision.ts';

export function designTitle({ sample, nights }: RankedDesign): Message {
  return say('picture.design', { sites: siteCountOf(sample), nights });
}

export function priceText(price: number, rates: CostRates, wording: Wording): string {
  return hasMoney(rates)
    ? moneyText(Math.round(price), rates, wording)
    : wording.t('cost.personDays', { count: price });
}

export function designMarks(design: RankedDesign, isOwn: boolean): Message[] {
  const marks = [
    isOwn && say('picture.own'),
    design.isUnbeaten && say('picture.unbeaten'),
    design.isLate && say('picture.late'),
    design.isTooSmall && say('picture.tooSmall'),
  ];
  return marks.filter((mark) => mark !== false);
}

/** The table of the screen and of the command line: its heads, and then a row for each design. */
export function designTable(
  designs: readonly RankedDesign[],
  rates: CostRates,
  wording: Wording,
): string[][] {
  const { t } = wording;
  const cost = hasMoney(rates) ? 'picture.cost' : 'picture.personDays';
  const heads = ['picture.sites', 'picture.nights', 'picture.error', cost, 'picture.end'] as const;
  return [
    heads.map((key) => t(key)),
    ...designs.map(({ sample, nights, hardest, price, end }) => [
      wording.number(siteCountOf(sample)),
      wording.number(nights),
      errorText(hardest.standardError, wording),
      wording.number(price),
      end ? wording.date(end) : '–',
    ]),
  ];
}

export function farthestCost(
  { farthest, rates }: DesignPicture,
  nameOf: (siteId: number) => string,
  wording: Wording,
): Message[] {
  if (!farthest) return [];
  const { siteIds, leastSeconds, siteCount, nights, costWith, costWithout } = farthest;
  const whole = priceOf(costWith, rates);
  const saved = whole - priceOf(costWithout, rates);
  const which = say('picture.farthestSites', {
    count: siteIds.length,
    walk: wording.duration(leastSeconds),
    sites: siteIds.map(nameOf),
  });
  const design = say('picture.design', { sites: siteCount, nights });
  const shares = { share: saved / whole, shareOfSites: siteIds.length / siteCount };
  const amount = priceText(saved, rates, wording);
  return [
    saved > 0
      ? say('picture.farthestCost', { which, design, amount, ...shares })
      : say('picture.farthestFree', { which, design }),
    say('picture.withFarthest', { cost: costText(costWith, rates, wording) }),
    say('picture.withoutFarthest', { cost: costText(costWithout, rates, wording) }),
  ];
}
