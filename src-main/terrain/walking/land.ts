import {
  type AreaFeature,
  type FeatureKind,
  isInForce,
  keepsOut,
  linesOf,
} from '../../../src-shared/terrain/area.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { type Grade, USUAL_HARDEST_GRADE } from '../../../src-shared/terrain/grades.ts';
import type { Area } from '../area.ts';
import type { Grid } from '../grid.ts';
import type { PlanePoint } from '../plane.ts';
import { gridProjection } from '../projection.ts';
import { type LaidFeature, passages } from './laid-feature.ts';
import { Obstacles, type Outline } from './obstacles.ts';

/** The features of an area as they are on one day, which need no heights. */
export interface LaidFeatures {
  grid: Grid;
  /** Trails, roads and passages, with those that only riders or nobody may use. */
  ways: LaidFeature[];
  /** Barriers and waterways, with those that stop nobody. */
  obstacles: LaidFeature[];
  /** Gates, and the points that mark fords, bridges and ferries. */
  openings: LaidFeature[];
  barriers: Obstacles;
  closures: Obstacles;
  toPoint(place: LonLat): PlanePoint;
  toLonLat(point: PlanePoint): LonLat;
}

/** An area with its lines and polygons laid out in metres on the grid. */
export interface Land extends LaidFeatures {
  area: Area;
  hardestGrade: Grade;
}

export function outlineOf(
  { geometry }: Pick<AreaFeature, 'geometry'>,
  toPoint: Land['toPoint'],
): Outline {
  const rings = linesOf(geometry).map((ring) =>
    ring.map(([lon, lat]) => toPoint({ lon, lat })).filter(({ x }) => !Number.isNaN(x)),
  );
  return { isPolygon: geometry.type === 'Polygon', rings };
}

/** `closedIds` are the features whose closed dates apply. */
export function layOutFeatures(
  { grid, features }: Pick<Area, 'grid' | 'features'>,
  closedIds: readonly number[] = [],
): LaidFeatures {
  const { cellWidth, cellHeight } = grid;
  const projection = gridProjection(grid);

  function toPoint(place: LonLat): PlanePoint {
    const { x, y } = projection.toGrid(place);
    return { x: x * cellWidth, y: y * cellHeight };
  }

  // The dates of a waterway or a gate concern only riders.
  const isThere = (feature: AreaFeature): boolean =>
    feature.kind === 'waterway' || feature.kind === 'gate' || isInForce(feature, closedIds);
  const lay = (feature: AreaFeature): LaidFeature => ({ feature, ...outlineOf(feature, toPoint) });
  const laid = (...kinds: FeatureKind[]): LaidFeature[] =>
    kinds
      .flatMap((kind) => features.filter((feature) => feature.kind === kind && isThere(feature)))
      .map(lay);

  const ways = laid('trail', 'road');
  const obstacles = laid('barrier', 'waterway');
  const openings = laid('gate', 'ford', 'bridge', 'ferry');
  return {
    grid,
    ways: [...ways, ...passages({ ways, obstacles, openings })],
    obstacles,
    openings,
    barriers: new Obstacles(obstacles.filter(({ feature }) => !feature.passable)),
    closures: new Obstacles(features.filter((each) => keepsOut(each, closedIds)).map(lay)),
    toPoint,
    toLonLat: ({ x, y }) => projection.toLonLat({ x: x / cellWidth, y: y / cellHeight }),
  };
}

export function layOut(
  area: Area,
  closedIds: readonly number[] = [],
  hardestGrade = USUAL_HARDEST_GRADE,
): Land {
  return { ...layOutFeatures(area, closedIds), area, hardestGrade };
}

export function isWalledOff(
  { barriers, closures }: Land,
  from: PlanePoint,
  to: PlanePoint,
): boolean {
  return barriers.touches({ from, to }) || closures.touches({ from, to });
}
