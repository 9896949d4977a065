import { designKey, type SurveyDesign } from '../../../src-shared/season/designs.ts';
import type { SpeciesGuess } from '../../../src-shared/season/precision.ts';
import { roundOn, type SiteRule } from '../../../src-shared/season/season.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import type { Project } from '../../store/project.ts';
import { recordsRevision } from '../../store/records/records.ts';
import { balancedOrder } from '../../survey/designs/balanced-order.ts';
import { chooseDesigns } from '../../survey/designs/choose-designs.ts';
import { digestOf } from '../planning/round-facts.ts';
import { restOfSeason, type SeasonRequest } from '../season/rest-of-season.ts';
import { seasonBasis, seasonSites } from '../season/season-facts.ts';

/** The designs that are worth comparing for one season. */
export interface DesignSpace {
  /** With all the sites, those that an earlier design dropped included. */
  request: SeasonRequest;
  sites: Site[];
  /** Those that are not permanent, and have had no camera this season, nor get one in a round under way. */
  optional: Site[];
  designs: SurveyDesign[];
  /** The one that the settings have now. */
  own: SurveyDesign;
  isUnderWay: boolean;
  /** Equal for as long as all that the designs' schedules rest on is. */
  basis: string;
}

/** In the order of the sites, so that the same design has the same settings however it was come by. */
function withRole(
  rules: readonly SiteRule[],
  siteIds: number[],
  role: SiteRule['role'],
): SiteRule[] {
  const byId = new Map(rules.map((rule) => [rule.siteId, rule]));
  for (const siteId of siteIds) {
    const nights = byId.get(siteId)?.nights ?? null;
    if (role === 'rotating' && nights === null) byId.delete(siteId);
    else byId.set(siteId, { siteId, role, nights });
  }
  return [...byId.values()].sort((a, b) => a.siteId - b.siteId);
}

export function settingsFor(
  { request: { settings } }: DesignSpace,
  { nights, droppedIds }: SurveyDesign,
): SeasonRequest['settings'] {
  return { ...settings, nights, siteRules: withRole(settings.siteRules, droppedIds, 'leftOut') };
}

/** Of the sites that are left out, those in `droppedBefore` were left out by a design, and come back. */
export function designSpace(
  project: Project,
  given: SeasonRequest,
  species: readonly SpeciesGuess[],
  droppedBefore: readonly number[] = [],
): DesignSpace {
  const { round, seed = 1 } = given;
  const idsWith = (role: SiteRule['role']): Set<number> =>
    new Set(
      given.settings.siteRules.filter((rule) => rule.role === role).map(({ siteId }) => siteId),
    );
  const [leftOut, permanent] = [idsWith('leftOut'), idsWith('permanent')];
  const back = new Set(droppedBefore.filter((id) => leftOut.has(id)));
  const siteRules = withRole(given.settings.siteRules, [...back], 'rotating');
  const settings = { ...given.settings, siteRules };
  const { nights, cameras, everyDays, until } = settings;

  const sites = seasonSites(project, settings, round);
  const { facts, cadence, pending } = restOfSeason(project, given);
  const begun = new Set([
    ...facts.deploymentsAt.keys(),
    ...(pending?.tasks ?? []).map(({ siteId }) => siteId),
  ]);
  const optional = balancedOrder(sites, seed).filter(
    ({ id }) => !permanent.has(id) && !begun.has(id),
  );
  const own = { nights, droppedIds: sites.map(({ id }) => id).filter((id) => back.has(id)) };
  const designs = chooseDesigns({
    optionalIds: optional.map(({ id }) => id),
    keptCount: sites.length - optional.length,
    permanentCount: sites.filter(({ id }) => permanent.has(id)).length,
    species,
    cameras,
    everyDays,
    roundsAllowed: until === null ? null : roundOn(settings, until),
  });

  const inputs = [
    seasonBasis(project, { ...settings, nights: 1 }, round),
    recordsRevision(project),
    [facts.since, cadence.start, pending?.tasks],
  ];
  return {
    request: { ...given, settings },
    sites,
    optional,
    own,
    designs: [own, ...designs.filter((design) => designKey(design) !== designKey(own))],
    isUnderWay: facts.lastDate !== '' || pending !== undefined,
    basis: digestOf(inputs),
  };
}
