import type { SeasonSettings, SiteRule } from './season.ts';

type Rules = Pick<SeasonSettings, 'siteRules'>;

export type SiteWishes = Pick<SeasonSettings, 'nights' | 'siteRules'>;

/** A design may leave thousands of sites out, and every site is asked about. */
const indexes = new WeakMap<SiteRule[], Map<number, SiteRule>>();

function ruleOf({ siteRules }: Rules, siteId: number): SiteRule | undefined {
  if (!indexes.has(siteRules))
    indexes.set(siteRules, new Map(siteRules.map((rule) => [rule.siteId, rule])));
  return indexes.get(siteRules)!.get(siteId);
}

export function nightsWanted(wishes: SiteWishes, siteId: number): number {
  return ruleOf(wishes, siteId)?.nights ?? wishes.nights;
}

export function roleOf(rules: Rules, siteId: number): SiteRule['role'] {
  return ruleOf(rules, siteId)?.role ?? 'rotating';
}

/** After how many nights a camera there comes down: never, where the site always keeps one. */
export function nightsUntilDue(wishes: SiteWishes, siteId: number): number {
  return roleOf(wishes, siteId) === 'permanent' ? Infinity : nightsWanted(wishes, siteId);
}
