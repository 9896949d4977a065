import {
  FARTHEST_SITE_METRES,
  type Patrol,
  type PatrolPlace,
} from '../../../src-shared/patrol/patrol.ts';
import {
  type FlightSettings,
  flightSettingsSchema,
  metresPerSecond,
  radiusAt,
  usableSeconds,
} from '../../../src-shared/patrol/settings.ts';
import { closuresOn } from '../../../src-shared/planning/closures.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import { FLIGHT_RANGES } from '../../../src-shared/project/limits.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { linesOf } from '../../../src-shared/terrain/area.ts';
import { isClosedOn } from '../../../src-shared/terrain/closed-dates.ts';
import { distanceMetres, type LonLat } from '../../../src-shared/terrain/geo.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { BASE_POSE, type PatrolProblem, type Sortie, type Target } from '../../flight/model.ts';
import { listFeatures } from '../../store/area-features.ts';
import { areaRevision } from '../../store/area-revision.ts';
import type { Project } from '../../store/project.ts';
import { listSites } from '../../store/sites.ts';
import { NoFlyAreas, type Rings } from '../../terrain/flying/no-fly.ts';
import { type Projection, projectionOf } from '../../terrain/projection.ts';
import { workingGrid } from '../area/load-area.ts';
import { digestOf } from '../planning/round-facts.ts';
import { polygonsOf, savedClosures } from '../terrain/closures.ts';

/** What flights take from a round: its base, and each of its sites once. */
export interface PatrolFacts extends Pick<Patrol, 'basis' | 'settings' | 'base' | 'ignoresRules'> {
  places: PatrolPlace[];
}

export interface PosedPatrol extends PatrolFacts {
  /** Its site `i` is `places[i]`. */
  problem: PatrolProblem;
  /** Sites that are left out of `places`, as too far from the base. */
  distant: PatrolPlace[];
}

export const placeOf = ({ id, name, lon, lat }: Site): PatrolPlace => ({
  siteId: id,
  site: name,
  lon,
  lat,
});

/** Metres east and north of the base. */
export function planeAt({ lon, lat }: LonLat): Projection {
  return projectionOf(
    `+proj=tmerc +lat_0=${lat} +lon_0=${lon} +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m`,
  );
}

export function targetOf(
  { base, settings }: PatrolFacts,
  place: LonLat & { siteId: number },
): Target {
  return { ...planeAt(base).fromLonLat(place), within: radiusAt(settings, place.siteId) };
}

export const isDistant = (base: LonLat, place: LonLat): boolean =>
  distanceMetres(base, place) > FARTHEST_SITE_METRES;

function hasRules({ tasks, siteTimes = [] }: Round): boolean {
  const hasHours = (id: number): boolean =>
    siteTimes.some(({ siteId, opens, closes }) => siteId === id && (opens ?? closes));
  return tasks.some(
    ({ siteId, after, group, priority, earliest, latest }) =>
      after.length > 0 ||
      group !== '' ||
      priority !== 'normal' ||
      (earliest ?? latest) !== null ||
      hasHours(siteId),
  );
}

export function patrolFacts(project: Project, round: Round, given: FlightSettings): PatrolFacts {
  if (round.baseId === null) throw new Refusal('round.noBase');
  const byId = new Map(listSites(project).map((site) => [site.id, placeOf(site)]));
  const siteIds = round.tasks.map(({ siteId }) => siteId).sort((a, b) => a - b);
  const [base, ...places] = [...new Set([round.baseId, ...siteIds])].map((id) => {
    const place = byId.get(id);
    if (!place) throw new Refusal('round.siteGone');
    return place;
  });
  const settings = flightSettingsSchema.parse(given);
  const radii = places.map(({ siteId }) => radiusAt(settings, siteId));
  const inputs = [
    { ...settings, siteRadii: radii },
    base,
    places,
    areaRevision(project),
    round.start,
    ...closedZoneIds(project, round),
  ];
  const basis = digestOf(inputs);
  return { basis, settings, base: base!, places, ignoresRules: hasRules(round) };
}

/** Unlike a walker, an aircraft keeps out of an area with closed dates when the round has no date. */
function closedZoneIds(project: Project, { start }: Round): number[] {
  const closures = savedClosures(project);
  return (start ? closuresOn(closures, start) : closures).flatMap((closure) =>
    polygonsOf(project, closure).map(({ id }) => id),
  );
}

function noFlyAreas(
  project: Project,
  { base, settings }: PatrolFacts,
  round: Round,
): { name: string; rings: Rings }[] {
  const plane = planeAt(base);
  const { start } = round;
  const zones = closedZoneIds(project, round);
  return listFeatures(project)
    .filter(({ id, kind, geometry, closed }) => {
      const isShut =
        zones.includes(id) ||
        (kind === 'closure' && (!closed || !start || isClosedOn(closed, start)));
      return geometry.type === 'Polygon' && (kind === 'noFly' || (isShut && !settings.overClosed));
    })
    .map(({ name, geometry }) => ({
      name,
      rings: linesOf(geometry).map((ring) =>
        ring.map(([lon, lat]) => plane.fromLonLat({ lon, lat })),
      ),
    }))
    .filter(({ rings }) => rings.flat().every(({ x, y }) => Number.isFinite(x + y)));
}

export function posePatrol(project: Project, round: Round, settings: FlightSettings): PosedPatrol {
  const facts = patrolFacts(project, round, settings);
  const { base } = facts;
  if (facts.places.length === 0) throw new Refusal('patrol.noSites');
  if (!workingGrid(project)) throw new Refusal('patrol.noElevation');
  const areas = noFlyAreas(project, facts, round);
  const over = areas.find(({ rings }) => !new NoFlyAreas([rings]).isOpen(BASE_POSE));
  if (over)
    throw new Refusal('patrol.baseInNoFly', {
      site: base.site,
      area: over.name && ` "${over.name}"`,
    });
  const places = facts.places.filter((place) => !isDistant(base, place));
  const problem = {
    turnRadius: settings.turnRadius,
    sites: places.map((place) => targetOf(facts, place)),
    noFly: areas.map(({ rings }) => rings),
    aircraft: settings.aircraft,
    batteries: settings.batteries ?? FLIGHT_RANGES.batteries.max,
    rangeMetres: usableSeconds(settings) * metresPerSecond(settings),
  };
  return {
    ...facts,
    places,
    problem,
    distant: facts.places.filter((place) => isDistant(base, place)),
  };
}

/** The flights of a patrol that was planned from the same facts. */
export function sortiesOf({ places }: PosedPatrol, { flights }: Patrol): Sortie[] {
  const indexes = new Map<number | undefined, number>(
    places.map(({ siteId }, site) => [siteId, site]),
  );
  return flights.map(({ aircraft, turn, metres, passes }) => ({
    aircraft: aircraft - 1,
    turn: turn - 1,
    metres,
    passes: passes.map(({ siteId, ...pose }) => ({ site: indexes.get(siteId), pose })),
  }));
}
