import type { ProposedSites } from '../../../src-shared/api/season.ts';
import { bedIdsOf } from '../../../src-shared/planning/round-sites.ts';
import { LIMITS } from '../../../src-shared/project/limits.ts';
import type { NewSite, Site } from '../../../src-shared/project/site.ts';
import { LEAST_SPACING_METRES, type SiteLayout } from '../../../src-shared/season/design.ts';
import { type AreaFeature, linesOf } from '../../../src-shared/terrain/area.ts';
import { type Bounds, distanceMetres } from '../../../src-shared/terrain/geo.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import { Random } from '../../solver/random.ts';
import { type Project, transact } from '../../store/project.ts';
import { listActiveSites, listSites } from '../../store/sites.ts';
import {
  gridPoints,
  nearestMiddle,
  type Plot,
  type Point,
  randomPoints,
} from '../../survey/season/layout.ts';
import { cellAt } from '../../terrain/grid.ts';
import { metresBetween } from '../../terrain/walking/geometry.ts';
import { coverFactors, hillside } from '../../terrain/walking/ground.ts';
import type { Land } from '../../terrain/walking/land.ts';
import { Obstacles } from '../../terrain/walking/obstacles.ts';
import { gradientLimit } from '../../terrain/walking/pace.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { currentRound } from '../planning/current-round.ts';
import { addSites } from '../sites/add-sites.ts';
import { nameKey } from '../sites/site-finder.ts';
import { timeFields } from '../terrain/time-field.ts';
import { type Walker, walkerFor } from '../terrain/walker.ts';

/** A camera does not stand this near a river or a fence, where its side would be in doubt. */
const BANK_METRES = 10;
const MOST_GRID_POINTS = 1_000_000;
/** A point this near a site is that site. No two of one layout are. */
const SAME_SITE_METRES = LEAST_SPACING_METRES / 2;
/** Shares of a grid's spacing: a site so near stands for a point, or is too near for the design. */
const NEARNESS = { standsIn: 0.25, crowds: 0.9 };

/** The rings of each polygon within which sites may lie. */
function limitsOf(land: Land, { west, south, east, north }: Bounds): Point[][][] {
  const ringsOf = ({ geometry }: AreaFeature): number[][][] =>
    linesOf(geometry).map((line) => (geometry.type === 'Polygon' ? line : [...line, line[0]!]));
  const boundaries = land.area.features.filter(({ kind }) => kind === 'boundary').map(ringsOf);
  const view = [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ];
  return (boundaries.length > 0 ? boundaries : [view]).map((rings) =>
    rings.map((ring) => ring.map(([lon, lat]) => land.toPoint({ lon: lon!, lat: lat! }))),
  );
}

/** By cell, and negative where there is no way. One search at a time, as each fills a whole grid. */
async function secondsFromNearest(
  project: Project,
  beds: readonly Site[],
  job: Job,
): Promise<Int32Array | undefined> {
  let nearest: Int32Array | undefined;
  for (const bed of beds) {
    const { seconds } = (await timeFields(project, [bed], 'from', {}, job))[0]!;
    nearest?.forEach((known, cell) => {
      if (known >= 0 && (seconds[cell]! < 0 || known < seconds[cell]!)) seconds[cell] = known;
    });
    nearest = seconds;
  }
  return nearest;
}

/** `fromBeds` has the seconds to each cell, and is negative where there is no way. */
function groundTest(
  walker: Walker,
  layout: SiteLayout,
  fromBeds: Int32Array | undefined,
): (point: Point) => boolean {
  const { area, barriers, closures } = walker.map().land;
  const { grid } = area;
  const factorOf = coverFactors(area, walker.settings);
  const steepest = gradientLimit(Math.min(layout.maxSlope, walker.settings.maxSlope));
  const longestSeconds = 3_600 * (layout.maxHours ?? Infinity);
  return (point) => {
    const cell = cellAt(grid, { x: point.x / grid.cellWidth, y: point.y / grid.cellHeight });
    if (cell === undefined || Number.isNaN(area.heights[cell]) || factorOf(cell) === 0)
      return false;
    const seconds = fromBeds?.[cell] ?? 0;
    if (seconds < 0 || seconds > longestSeconds) return false;
    if (hillside(area, cell % grid.columns, Math.floor(cell / grid.columns)) > steepest)
      return false;
    return ![barriers, closures].some(
      (obstacles) => obstacles.encloses(point) || obstacles.isWithin(BANK_METRES, point),
    );
  };
}

function plotOf(land: Land, view: Bounds, isGoodGround: (point: Point) => boolean): Plot {
  const { columns, rows, cellWidth, cellHeight } = land.area.grid;
  const limits = limitsOf(land, view);
  const inside = new Obstacles(limits.map((rings) => ({ isPolygon: true, rings })));
  const extent = (axis: 'x' | 'y', most: number): [number, number] => {
    const values = limits
      .flat(2)
      .map((point) => point[axis])
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    return [Math.max(0, values[0] ?? 0), Math.min(most, values.at(-1) ?? 0)];
  };
  const [[left, right], [top, bottom]] = [
    extent('x', columns * cellWidth),
    extent('y', rows * cellHeight),
  ];
  return {
    left,
    right,
    top,
    bottom,
    allows: (point) => inside.encloses(point) && isGoodGround(point),
  };
}

/** The sites that a project has. Stations, huts and retired sites are not `surveyed`. */
interface KnownSites {
  surveyed: Point[];
  all: (Site & Point)[];
}

const siteOn = (sites: KnownSites['all'], point: Point): Site | undefined =>
  sites.find((site) => metresBetween(site, point) < SAME_SITE_METRES);

function pointsIn(
  plot: Plot,
  { pattern, spacingMetres, count, seed }: SiteLayout,
  { surveyed, all }: KnownSites,
): Point[] {
  const random = new Random(seed);
  if (pattern === 'random') {
    const points = randomPoints(plot, spacingMetres, random, surveyed);
    return [...points.filter((point) => !siteOn(all, point)).take(count ?? LIMITS.sites + 1)];
  }
  if ((plot.right - plot.left) * (plot.bottom - plot.top) > MOST_GRID_POINTS * spacingMetres ** 2) {
    throw new Refusal('design.tooMany', { limit: LIMITS.sites });
  }
  return nearestMiddle([...gridPoints(plot, spacingMetres, random)], count ?? Infinity);
}

/**
 * Leaves out the points of a grid for which a site already stands: one of `surveyed` close by,
 * or any other, such as a hut or a retired site, on the very spot.
 */
function freePoints(
  points: Point[],
  { spacingMetres }: SiteLayout,
  { surveyed, all }: KnownSites,
): { free: Point[]; notes: Message[] } {
  const metres = NEARNESS.standsIn * spacingMetres;
  const hasSiteWithin = (most: number, point: Point): boolean =>
    surveyed.some((site) => metresBetween(site, point) < most);
  const unserved = points.filter((point) => !hasSiteWithin(metres, point));
  const free = unserved.filter((point) => !siteOn(all, point));
  const retired = unserved
    .flatMap((point) => siteOn(all, point) ?? [])
    .flatMap((site) => (site.retired ? site.name : []));
  const count = points.length - free.length - retired.length;
  const crowded = free.filter((point) => hasSiteWithin(NEARNESS.crowds * spacingMetres, point));
  const notes = [
    ...(count > 0 ? [say('design.taken', { count, distance: { metres } })] : []),
    ...(retired.length > 0 ? [say('design.retired', { sites: retired })] : []),
    ...(crowded.length > 0 ? [say('design.crowded', { count: crowded.length })] : []),
    ...(free.length === 0 ? [say('design.nothingNew')] : []),
  ];
  return { free, notes };
}

function* freeNames(project: Project, prefix: string, count: number): Generator<string, never> {
  const taken = new Set(listSites(project).map(({ name }) => nameKey(name)));
  for (let number = 1; ; number++) {
    const name = prefix + String(number).padStart(Math.max(2, String(count).length), '0');
    if (!taken.has(nameKey(name))) yield name;
  }
}

/** Proposes sites inside the boundary, or else the view, on ground where a camera can stand. Nothing is saved. */
export async function layOutSites(
  project: Project,
  layout: SiteLayout,
  view: Bounds,
  job: Job,
): Promise<ProposedSites> {
  const walker = walkerFor(project, {});
  const { land } = walker.map();
  const bedIds = bedIdsOf(currentRound(project));
  const { beds = [], others = [] } = Object.groupBy(listActiveSites(project), ({ id }) =>
    bedIds.includes(id) ? 'beds' : 'others',
  );
  if (beds.length === 0 && layout.maxHours !== null) throw new Refusal('round.noBase');
  const fromBeds = await secondsFromNearest(project, beds, job);

  const plot = plotOf(land, view, groundTest(walker, layout, fromBeds));
  const surveyed = others.map(land.toPoint);
  const all = listSites(project).map((site) => ({ ...site, ...land.toPoint(site) }));
  const drawn = pointsIn(plot, layout, { surveyed, all });
  throwIfCancelled(job);
  if (drawn.length === 0) throw new Refusal('design.noGround');
  if (drawn.length > LIMITS.sites) throw new Refusal('design.tooMany', { limit: LIMITS.sites });
  const { free: points, notes } = freePoints(drawn, layout, { surveyed, all });
  if (points.length + all.length > LIMITS.sites)
    throw new Refusal('design.tooMany', { limit: LIMITS.sites });

  const names = freeNames(project, layout.prefix, points.length);
  const sites = points
    .toSorted((a, b) => a.y - b.y || a.x - b.x)
    .map(land.toLonLat)
    .map(({ lon, lat }) => ({
      name: names.next().value,
      lon: Number(lon.toFixed(6)),
      lat: Number(lat.toFixed(6)),
    }));
  const wanted = layout.count ?? 0;
  const tooFew =
    drawn.length < wanted ? [say('design.tooFew', { count: drawn.length, wanted })] : [];
  return { sites, warnings: [...notes, ...tooFew] };
}

/** Adds a proposal, but for the spots that have got a site since it was made. */
export function acceptLayout(project: Project, proposed: readonly NewSite[]): Site[] {
  return transact(project, () => {
    const known = listSites(project);
    const free = proposed.filter((site) =>
      known.every((other) => distanceMetres(site, other) >= SAME_SITE_METRES),
    );
    if (free.length === 0 && proposed.length > 0) throw new Refusal('design.addedAlready');
    return addSites(project, free);
  });
}
