import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import {
  HAZARD_DETOUR,
  type WalkingOverrides,
  type WalkingSettings,
} from '../../../src-shared/terrain/walking.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import type { LearnedModel, TimeSpread } from '../../../src-shared/tracks/model.ts';
import { unlearnedSpread } from '../../../src-shared/tracks/ranges.ts';
import { listDatedFeatures } from '../../store/area-features.ts';
import { areaRevision } from '../../store/area-revision.ts';
import type { Project } from '../../store/project.ts';
import { type CacheKey, placeKey } from '../../store/terrain-cache.ts';
import { walkingSettings } from '../../store/terrain-settings.ts';
import { learnedModels } from '../../store/tracks.ts';
import { avoidingHazards } from '../../terrain/walking/hazard-detours.ts';
import { type Land, layOut } from '../../terrain/walking/land.ts';
import type { GroundRules } from '../../terrain/walking/pace.ts';
import { type NetworkTerminal, terminalAt } from '../../terrain/walking/terminal.ts';
import { buildWalkingMap, type WalkingMap } from '../../terrain/walking/walking-map.ts';
import { hasHazard, loadArea } from '../area/load-area.ts';

/** Raise it with any change to how times are worked out, to invalidate older caches. */
const METHOD_VERSION = 3;

/** How one request walks. */
export interface Walker {
  settings: WalkingSettings & GroundRules;
  /** How far real times stray from its own. */
  spread: TimeSpread;
  key: CacheKey;
  /** Loads the ground, which a request that the cache can answer never needs. */
  map(): WalkingMap;
}

/** A plan asks for times and then for paths, on the same ground. */
const lastMaps = new WeakMap<Project, { key: CacheKey; map: WalkingMap }>();

export function loadLand(
  project: Project,
  closedIds: readonly number[] = [],
  area = loadArea(project),
): Land {
  if (!area) throw new Refusal('walking.noElevation');
  return layOut(area, closedIds, walkingSettings.read(project).hardestGrade);
}

/** Gates and waterways close only to riders, so days that differ in those share their walks. */
function closedToWalkers(project: Project, closedIds: readonly number[] = []): number[] {
  if (closedIds.length === 0) return [];
  const ofRiders = listDatedFeatures(project).filter(
    ({ kind }) => kind === 'gate' || kind === 'waterway',
  );
  return closedIds.filter((id) => !ofRiders.some((feature) => feature.id === id));
}

/** None while a command names a published model, or the project has changed to another. */
export function modelInUse(
  project: Project,
  { model }: WalkingOverrides,
): LearnedModel | undefined {
  const learned = model ? undefined : learnedModels.read(project).accepted.at(-1);
  return learned?.model === walkingSettings.read(project).model ? learned : undefined;
}

/** How far real times stray from those of the model in use. */
export function spreadInUse(project: Project, overrides: WalkingOverrides): TimeSpread {
  return modelInUse(project, overrides)?.spread ?? unlearnedSpread(walkingSettings.read(project));
}

export function walkerFor(project: Project, overrides: WalkingOverrides): Walker {
  const saved = walkingSettings.read(project);
  const { model = saved.model, maxSlope = saved.maxSlope } = overrides;
  const corrections = modelInUse(project, overrides)?.corrections;
  const settings = { ...saved, model, maxSlope, corrections };
  const factors = saved.factors.map(({ code, factor }) => [code, factor]);
  const closedIds = closedToWalkers(project, overrides.closedIds);
  const detour = hasHazard(project) ? (saved.hazardDetour ?? HAZARD_DETOUR.usual) : 0;
  const bends = detour > 0 || closedIds.length > 0 ? [detour, closedIds] : [];
  const key = {
    area: areaRevision(project),
    rules: JSON.stringify([
      METHOD_VERSION,
      model,
      maxSlope,
      factors,
      ...bends,
      ...(saved.hardestGrade ? [saved.hardestGrade] : []),
      ...(corrections ? [corrections] : []),
    ]),
  };

  function map(): WalkingMap {
    const last = lastMaps.get(project)?.key;
    if (last?.area !== key.area || last.rules !== key.rules) {
      // Other rules or closures walk on the same layers.
      const area = last?.area === key.area ? lastMaps.get(project)!.map.land.area : undefined;
      lastMaps.delete(project);
      const plain = buildWalkingMap(loadLand(project, closedIds, area), settings);
      lastMaps.set(project, { key, map: { ...plain, network: avoidingHazards(plain, detour) } });
    }
    return lastMaps.get(project)!.map;
  }
  return { settings, spread: spreadInUse(project, overrides), key, map };
}

export function terminalsAt(map: WalkingMap, places: readonly LonLat[]): NetworkTerminal[] {
  return places.map((place) => terminalAt(map, map.land.toPoint(place)));
}

/** Each position once, and for each of `places` its index among them. */
export function distinctPlaces(places: readonly LonLat[]): {
  distinct: LonLat[];
  indexes: number[];
} {
  const found = new Map<string, number>();
  const distinct: LonLat[] = [];
  const indexes = places.map((place) => {
    const key = placeKey(place);
    if (!found.has(key)) found.set(key, distinct.push(place) - 1);
    return found.get(key)!;
  });
  return { distinct, indexes };
}
