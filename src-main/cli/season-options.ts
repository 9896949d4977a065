import { tidyRound } from '../../src-shared/planning/round-sites.ts';
import { type Round, roundSchema } from '../../src-shared/planning/round.ts';
import { MOST_TEAMS } from '../../src-shared/project/limits.ts';
import { type CostRates, costRatesSchema } from '../../src-shared/season/cost.ts';
import type { SiteRule } from '../../src-shared/season/season.ts';
import { Refusal } from '../../src-shared/text/message.ts';
import type { SeasonRequest } from '../app/season/rest-of-season.ts';
import { type SiteFinder, siteFinder } from '../app/sites/site-finder.ts';
import { savedClosures } from '../app/terrain/closures.ts';
import type { Project } from '../store/project.ts';
import type { PlanFlags } from './plan-options.ts';
import { planOptionsOf, roundSettingsOf } from './round-options.ts';

export interface SiteNights {
  site: string;
  nights: number;
}

export interface ClosedDates {
  /** Undefined for the whole reserve. */
  site: string | undefined;
  from: string;
  to: string;
}

export interface SeasonFlags extends PlanFlags {
  base: string;
  station?: { site: string; teams: number }[];
  cameras: number;
  nights: number;
  start: string;
  every: number;
  until?: string;
  batteryDays?: number;
  permanent?: string[];
  leaveOut?: string[];
  siteNights?: SiteNights[];
  closed?: ClosedDates[];
  spread?: true;
  crew: number;
  dayRate: number;
  nightRate: number;
  walkedKmRate: number;
  riddenKmRate: number;
}

function siteRulesOf(
  { permanent = [], leaveOut = [], siteNights = [] }: SeasonFlags,
  find: SiteFinder,
): SiteRule[] {
  const rules = new Map<number, SiteRule>();
  const set = (name: string, rule: Partial<SiteRule>): void => {
    const siteId = find(name).id;
    rules.set(siteId, { siteId, role: 'rotating', nights: null, ...rules.get(siteId), ...rule });
  };
  for (const { site, nights } of siteNights) set(site, { nights });
  for (const site of permanent) set(site, { role: 'permanent' });
  for (const site of leaveOut) set(site, { role: 'leftOut' });
  return [...rules.values()];
}

function settingsOf(flags: SeasonFlags, find: SiteFinder): SeasonRequest['settings'] {
  const {
    cameras,
    nights,
    start,
    until = null,
    batteryDays = null,
    spread = false,
    closed = [],
  } = flags;
  const closures = closed.map(({ site, from, to }) => ({
    siteIds: site ? [find(site).id] : [],
    from,
    to,
  }));
  const siteRules = siteRulesOf(flags, find);
  return {
    cameras,
    nights,
    start,
    until,
    batteryDays,
    spread,
    closures,
    siteRules,
    everyDays: flags.every,
    searchSeconds: flags.timeLimit,
  };
}

/** `--teams` counts those of the base. Named teams bring their own stations. */
function roundOf(project: Project, flags: SeasonFlags, find: SiteFinder): Round {
  const settings = roundSettingsOf(project, flags);
  const baseId = find(flags.base).id;
  const { station = [], namedTeams } = flags;
  const added = station.flatMap(({ site, teams }) =>
    Array.from({ length: namedTeams ? 0 : teams }, () => ({
      ...settings.teams[0]!,
      stationId: find(site).id,
    })),
  );
  const teams = [...settings.teams, ...added];
  if (teams.length > MOST_TEAMS) throw new Refusal('season.tooManyTeams', { most: MOST_TEAMS });
  const ids = new Set([
    ...station.map(({ site }) => find(site).id),
    ...teams.flatMap(({ stationId }) => stationId ?? []),
  ]);
  const stations = [...ids].filter((id) => id !== baseId).map((siteId) => ({ siteId, spares: 0 }));
  return tidyRound(roundSchema.parse({ ...settings, teams, stations, baseId }));
}

export function seasonRequestOf(project: Project, flags: SeasonFlags): SeasonRequest {
  const find = siteFinder(project);
  const round = roundOf(project, flags, find);
  const settings = settingsOf(flags, find);
  settings.closures.push(...savedClosures(project));
  return { settings, round, ...planOptionsOf(flags) };
}

export function costRatesOf(flags: SeasonFlags): CostRates {
  const { crew: people, dayRate, nightRate, walkedKmRate, riddenKmRate } = flags;
  return costRatesSchema.parse({ people, dayRate, nightRate, walkedKmRate, riddenKmRate });
}
